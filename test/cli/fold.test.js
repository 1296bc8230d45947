import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/files.js';
import { run, UNPAD_FOLD, unpadFold } from '../support/programs.js';
import { seeded } from '../support/random.js';
import { inTerminal } from '../support/terminal.js';

const RED = '\x1b[31m';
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

describe('on ASCII it agrees with', () => {
  const random = seeded(6);
  const textOf = (pieces) =>
    random.times(300, 300, () => `${random.times(0, 25, () => random.pick(pieces)).join('')}\n`).join('');
  const plain = textOf(['a', 'word', 'longer-word', ' ', '  ', '.']);
  const tabbed = textOf(['a', 'word', ' ', '\t']);
  test.each([
    ['fold -w 1', '-w1', plain],
    ['fold -w 17', '-w17', plain],
    ['fold -w 5', '-w5', tabbed],
    ['fold -w 20', '-w20', tabbed],
    ['cut -c 3-9,20-', '-nc 3-9,20-', plain],
    ['cut -c 9,-4,3-5', '-nc 9,-4,3-5', plain],
    ['colrm 5 12', '-n --colrm 5 12', plain],
    ['colrm 7', '-n --colrm 7', plain],
    ['expand', '-xw-1', tabbed],
    ['expand -t 3', '-x3 -w-1', tabbed],
  ])('%s', (theirs, ours, text) => {
    const [program, ...args] = theirs.split(' ');
    expect(unpadFold(ours.split(' '), text).out).toBe(run(program, args, text).out);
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
  ['--tabhead=SPACE', 'a single character'],
  ['-w2 --prefix=>>', 'leaves no room'],
  ['missing', 'no such file'],
])('%s is refused in one line', (args, cause) => {
  const { status, out, err } = unpadFold(args.split(' '), 'text\n');
  expect([status, out, err.split('\n')]).toEqual([2, '', [expect.stringContaining(cause), '']]);
});
