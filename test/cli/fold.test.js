import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/files.js';
import { run, runOpen, UNPAD_FOLD, unpadFold } from '../support/programs.js';
import { seeded } from '../support/random.js';
import { inTerminal } from '../support/terminal.js';

const RED = '\x1b[31m';
const ON_BLUE = '\x1b[44m';
const ERASE = '\x1b[K';
const RESET = '\x1b[0m';
const LINK = '\x1b]8;;https://example.org\x1b\\';
const UNLINK = '\x1b]8;;\x1b\\';

test.each([
  ['', 'x'.repeat(73), `${'x'.repeat(72)}\nx`],
  ['-w2,1,3', 'abcdefgh', 'ab\nc\ndef'],
  ['-w3,', 'abcdefgh', 'abc'],
  ['-w2,-3,2', 'abcdefgh', 'ab\nfg'],
  ['-nw2,-3,-1', 'abcdefgh', 'abfgh'],
  ['-w1:5:2', 'abcdefghijk', 'a\nbcd\nefghi'],
  ['--separate=| -w2,0,1,-1', 'abcdef', 'ab||c|def'],
  ['-w2,2,2 --padding=.', 'abc', 'ab\nc.\n..'],
  ['-w3 --padding --padchar=_', '文件', '文_\n件_'],
  ['-w3 --splitwide', '文件x', '文◖\n◗x'],
  ['-w3 --splitwide=<>', '文件x', '文<\n>x'],
  ['-w2 --ambiguous=wide', '±±', '±\n±'],
  ['-w8 --boundary=word', 'one two/three', 'one two/\nthree'],
  ['-w9 --boundary=space', 'one two/three', 'one \ntwo/three'],
  ['-sw7', 'one two, three', 'one two, \nthree'],
  ['-w6 --linebreak=runin', 'あいう。え', 'あいう。\nえ'],
  ['-w6 --lb=runout', 'あい「うえ', 'あい\n「うえ'],
  ['-w6 --linebreak=all --runlen=1', 'あいう。え', 'あいう\n。え'],
  ['-w6 --linebreak=all --runin=2 --runout=0', 'あい「うえお」', 'あい「\nうえお」'],
  ['-w4 --prefix=>', 'abcdefghi', 'abcd\n>efg\n>hi'],
  ['-w6 --autoindent=\\d\\.', '1.abcdefgh', '1.abcd\n  efgh'],
  ['-w4 --autoindent=#+ --keepindent', '#abcdef', '#abc\n#def'],
  ['-w2 -pp', 'abc', 'ab\nc\n\n'],
  ['-rw-1', 'one\n  two\n\nthree', 'one two\n\nthree'],
  ['-rw-1', '日本語の\n文章', '日本語の文章'],
  ['-rw-1', '한국어\n문장', '한국어 문장'],
  ['-x4w-1', 'a\tb', 'a   b'],
  ['-xw-1 --tabstop=3 --tabhead=> --tabspace=-', '\tb', '>--b'],
  ['-x4 --tabstyle=shade', 'a\tb', 'a▒░░b'],
  ['-n --colrm 2 3 6 7', 'abcdefgh', 'adeh'],
  ['-nc 3-4,7-', '甲乙丙丁', '乙丁'],
  ['-w2', `${RED}abc${RESET}d`, `${RED}ab${RESET}\n${RED}c${RESET}d`],
  ['-w2', `${LINK}abc${UNLINK}`, `${LINK}ab${UNLINK}\n${LINK}c${UNLINK}`],
  ['-nc 2', `${RED}abc${RESET}`, `${RED}b${RESET}`],
  // The margin.
  ['-w80 --margin 10', 'x'.repeat(75), `${'x'.repeat(70)}\nxxxxx`],
  ['-w6 --margin=2 --padding=.', 'abcdef', 'abcd..\nef....'],
  ['-w8 --margin=4 --lb=runin --padding=.', 'あい。うえ', 'あい。..\nうえ....'],
  ['-w10 --margin=8 --lb=runin', 'あ。」」う', 'あ。」\n」\nう'],
  ['-w10 --margin=8 --lb=runin --runin=8', 'あ。」」う', 'あ。」」\nう'],
  ['-w5 --margin=1 --prefix=> --padding=.', 'abcdefgh', 'abcd.\n>efg.\n>h...'],
  ['-w3,-2,0,3,-1 --margin=1 --padding=.', 'abcdefg', 'ab.\n\nde.\nfg'],
  // Overstrikes.
  ['-w4', '文\b文件\b件夹\b夹', '文\b文件\b件\n夹\b夹'],
  ['-w4', '文\b\b文件\b\b件夹\b\b夹', '文\b\b文件\b\b件\n夹\b\b夹'],
  ['-w3', 'xy_\b文_\b件', 'xy\n_\b文\n_\b件'],
  ['-w3', 'xy__\b\b文z', 'xy\n__\b\b文z'],
  ['-w4 --boundary=word', 'a _\bo_\bn_\be', 'a \n_\bo_\bn_\be'],
  ['-w2 --lb=runin', 'ab.\b.c', 'ab.\b.\nc'],
  ['-nc 2', 'a\bab\bbc\bc', 'b\bb'],
  ['-w3', 'abc\b\b\bxyzw', 'abc\b\b\bxyz\nw'],
  // Optional values as the next word.
  ['-x 2 -w-1', 'a\tb', 'a b'],
  ['--expand 3 -w-1 -', 'a\tb', 'a  b'],
  ['-w3 --padding *', 'a', 'a**'],
  ['-w3 --padding .', 'a', 'a..'],
  ['-w3 --padding MIDDLE_DOT', 'a', 'a··'],
  ['-w3 --padding -', 'a', 'a  '],
  ['-w3 --splitwide []', '文件', '文[\n]'],
  ['--colrm -n 2 4', 'abcdef', 'aef'],
  ['--colrm 2 -n 4', 'abcdef', 'aef'],
  // Escapes and names.
  ['-w1 --separate \\t\\e\\\\n', 'ab', 'a\t\x1b\\nb'],
  ['-w1 --separate \\x7c\\174\\x{2502}\\N{U+2502}\\N{COMMA}', 'ab', 'a||││,b'],
  ['-w1 --separate \\|\\', 'ab', 'a\\|\\b'],
  ['-w3 --prefix \\t', 'abcd', 'abc\n\\td'],
  ['-w3 --padding \\x2e', 'a', 'a..'],
  ['-w3 --padding --padchar \\', 'a', 'a\\\\'],
  ['-x3 --tabhead=RIGHTWARDS_ARROW --tabspace=middle_dot', '\tb', '→··b'],
  // The later flag wins.
  ['-w1 -n --separate /', 'ab', 'a/b'],
  ['-w1 --separate / -n', 'ab', 'ab'],
  ['-w1 --crmode --separate /', 'a\rb', 'a/ /b'],
  ['-w9 --boundary=space -s', 'one two/three', 'one two/\nthree'],
  ['-w9 -s --boundary=space', 'one two/three', 'one \ntwo/three'],
  ['-w5 -s --no-smart', 'one two', 'one t\nwo'],
  ['-sw2 --runin=0 --run=1', 'ab,c', 'ab,\nc'],
  ['-sw2 --runlen=1 --runin=0', 'ab,c', 'ab\n,c'],
  ['-w2 --padding=x --padchar=y --padding', 'a', 'ay'],
  ['-w2 --padchar=y --padding=x', 'a', 'ax'],
  ['-x3 --tabhead=> --tabstyle=dot', '\tb', '>..b'],
  ['-w3 --autoindent=# --keepindent --no-keepindent', '#abc', '#ab\n c'],
  // Ranges.
  ['-w1:3::3', 'abcdefgh', 'a\nbc\ndef'],
  ['-w1:4:3:2', 'abcdefghijklm', 'a\nbc\ndefg\nhijkl'],
  ['-w1:2:1:2', 'abcdefgh', 'a\nbc'],
  ['-w2{3}', 'abcdefgh', 'ab\ncd\nef'],
  ['-w1:2{2}', 'abcdefgh', 'a\nbc\nd\nef'],
  ['-w:2', 'abcdefgh', '\na\nbc'],
  // Signs that stay with their number, and spaces of any kind.
  ['-sw6', '気温25℃です', '気温25℃\nです'],
  ['-sw4', '割合％です', '割合％\nです'],
  ['-sw6', 'pay $100', 'pay \n$100'],
  ['-sw6', '番号＃12', '番号\n＃12'],
  ['-sw4', '日本\u3000語', '日本\u3000\n語'],
  // Seams.
  ['-rw-1', '终端，\nterminal\n终端', '终端，terminal 终端'],
  ['-rw-1', '価格は\n￥５', '価格は￥５'],
  ['-rw-1', '葛\u{e0100}\n飾', '葛\u{e0100}飾'],
  ['-rw-1', '🎉\n🎉', '🎉 🎉'],
  ['--crmode -w8', 'one \r two\r\r文\r件', 'one two \r文件'],
  ['--crmode --no-crmode -w2', 'a\rbcd', 'a\rbc\nd'],
  ['-w3', 'ab\u2028cdef', 'ab\u2028cde\nf'],
  // A background that an erase spreads.
  ['-w2', `${ON_BLUE}${ERASE}abc${RESET}`, `${ON_BLUE}${ERASE}ab${RESET}\n${ON_BLUE}${ERASE}c${RESET}`],
  ['-w2', `${ON_BLUE}${ERASE}a${RESET}bc`, `${ON_BLUE}${ERASE}a${RESET}b\nc`],
  ['-w2', `${ON_BLUE}${ERASE}\x1b[42mabc`, `${ON_BLUE}${ERASE}\x1b[42mab${RESET}\n${ON_BLUE}${ERASE}\x1b[42mc`],
  ['-w2', `${ON_BLUE}${ERASE}\nabc`, `${ON_BLUE}${ERASE}\nab${RESET}\n${ON_BLUE}c`],
  ['-w3 --padding', `${ON_BLUE}a${ERASE}${RESET}\nb`, `${ON_BLUE}a${ERASE}${RESET}${ON_BLUE}  ${RESET}\nb  `],
  ['-w3 --padding', `${ON_BLUE}${ERASE}a${RESET}${ERASE}`, `${ON_BLUE}${ERASE}a${RESET}${ERASE}  `],
])('unpad-fold %s on %j', (args, input, output) => {
  expect(unpadFold(args.split(' ').filter(Boolean), `${input}\n`)).toMatchObject({
    status: 0,
    out: `${output}\n`,
    err: '',
  });
});

test.each([
  ['=', 20],
  ['=2/', 10],
  ['=5-', 15],
])("-w%s works from the terminal's width", (expression, cells) => {
  const { out } = inTerminal(20, [UNPAD_FOLD, `-w${expression}`, 'text'], {
    cwd: folderWith({ text: `${'x'.repeat(50)}\n` }),
  });
  expect(out.indexOf('\n')).toBe(cells);
});

test.each([
  ['', 40],
  ['30', 15],
])('with no terminal and COLUMNS=%s, -w=2/ is %i', async (COLUMNS, cells) => {
  const cwd = folderWith({ text: 'x'.repeat(50) });
  // Detached, it has no controlling terminal either.
  const options = { cwd, detached: true, env: { COLUMNS } };
  const { status, output } = await runOpen(process.execPath, [UNPAD_FOLD, '-w=2/', 'text'], options);
  expect([status, output.indexOf('\n')]).toEqual([0, cells]);
});

test.each([
  ['-w-1 -x 4', 'four    b\n'],
  ['-w3 --padding _', 'a  \n'],
  ['--splitwide _', 'a\n'],
  ['--colrm 2 -n 4', 'f\n'],
])('in %s, a word that names a file is that file', (args, out) => {
  const cwd = folderWith({ 4: 'four\tb\n', _: 'a\n' });
  expect(unpadFold(args.split(' '), 'input\n', { cwd })).toMatchObject({ status: 0, out });
});

test('--crmode joins a text that has no other line end', () => {
  expect(unpadFold(['--crmode'], 'one\rtwo\r').out).toBe('one two\r');
});

describe('it agrees with', () => {
  const random = seeded(6);
  const textOf = (pieces) =>
    random.times(300, 300, () => `${random.times(0, 25, () => random.pick(pieces)).join('')}\n`).join('');
  const plain = textOf(['a', 'word', 'longer-word', ' ', '  ', '.']);
  const tabbed = textOf(['a', 'word', ' ', '\t']);
  const wide = textOf(['a', 'word', ' ', '\t', '文', '件']);
  test.each([
    ['fold -w 1', '-w1', plain],
    ['fold -w 17', '-w17', plain],
    ['fold -w 5', '-w5', tabbed],
    ['fold -w 20', '-w20', tabbed],
    ['cut -c 3-9,20-', '-nc 3-9,20-', plain],
    ['cut -c 9,-4,3-5', '-nc 9,-4,3-5', plain],
    ['colrm 5 12', '-n --colrm 5 12', plain],
    ['colrm 7', '-n --colrm 7', plain],
    ['colrm', '-n --colrm', wide],
    ['colrm 6', '-n --colrm 6', wide],
    ['colrm 1 3', '-n --colrm 1 3', wide],
    ['colrm 2 5', '-n --colrm 2 5', wide],
    ['colrm 4 4', '-n --colrm 4 4', wide],
    ['colrm 4 11', '-n --colrm 4 11', wide],
    ['expand', '-xw-1', tabbed],
    ['expand -t 3', '-x3 -w-1', tabbed],
  ])('%s', (theirs, ours, text) => {
    const [program, ...args] = theirs.split(' ');
    expect(unpadFold(ours.split(' '), text).out).toBe(
      run(program, args, text, { env: { ...process.env, LC_ALL: 'C.UTF-8' } }).out,
    );
  });
});

test.each([
  ['CRLF', [], Buffer.from('abc\r\nd'), Buffer.from('ab\r\nc\r\nd')],
  ['UTF-16', [], Buffer.from('\ufeff文件\n', 'utf16le'), Buffer.from('\ufeff文\n件\n', 'utf16le')],
  ['Latin-1', [], Buffer.from('\xe9\xe8\xff\n', 'latin1'), Buffer.from('\xe9\xe8\n\xff\n', 'latin1')],
  ['Shift_JIS', ['--encoding=shift_jis'], Buffer.from('a\x95\x5c\n', 'latin1'), Buffer.from('a\n\x95\x5c\n', 'latin1')],
])('%s keeps its form', (_, args, input, output) => {
  expect(unpadFold(['-w2', ...args], input).bytes).toEqual(output);
});

test.each([
  ['-w0', 'width must be'],
  ['-wx', 'a width must be'],
  ['-c0', 'a column of --cut'],
  ['--colrm=x', '--colrm needs column numbers'],
  ['-w5 -c1', 'cannot be used together'],
  ['--boundary=line', 'boundary must be'],
  ['--tabhead=NOTHING', 'a single character or its name'],
  ['--separate=\\N{NOTHING}', 'an unknown character'],
  ['--separate=\\x{110000}', 'an unknown character'],
  ['-w1{0}', 'must give from 1'],
  ['--padding missing', 'no such file'],
  ['--colrm -- 2', 'no such file'],
  ['-w2 --prefix=>>', 'leaves no room'],
  ['-w10 --margin=10', '--margin leaves no room in a width of 10'],
  ['-w10,2 --margin=3', '--margin leaves no room in a width of 2'],
  ['--margin=-1', 'must be a whole number'],
  ['-c1-9 --margin=1', 'cannot be used together'],
  ['missing', 'no such file'],
])('%s is refused in one line', (args, cause) => {
  const { status, out, err } = unpadFold(args.split(' '), 'text\n');
  expect([status, out, err.split('\n')]).toEqual([2, '', [expect.stringContaining(cause), '']]);
});
