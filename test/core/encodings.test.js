import { describe, expect, test } from 'vitest';
import { find, repair, UnpadError } from '../../src/index.ts';
import { padded, spaces } from '../support/paste.js';

const DAMAGED = `$ cat 文件${spaces(70)}café 🎉${spaces(73)}$ ls\nend\n`;
const REPAIRED = '$ cat 文件\ncafé 🎉\n$ ls\nend\n';
const places = (text, options) =>
  find(text, options).map(({ line, displayColumn, confidence, width }) => [line, displayColumn, confidence, width]);
const latin1 = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16 without a BOM', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16 cut in mid-character', (text) => Buffer.from(`\ufeff${text}x`, 'utf16le').subarray(0, -1)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['no final newline', (text) => Buffer.from(text.trimEnd())],
  ['decomposed accents', (text) => Buffer.from(text.normalize('NFD'))],
  [
    'a log from script',
    (text) =>
      Buffer.from(text.replaceAll('$ ', '\x1b[?2004h\x1b]0;dev: ~\x07\x1b[32m$\x1b[0m \0').replace('cat', 'cx\bat')),
  ],
])('%s gives the same findings, and keeps its form', (_, save) => {
  expect(places(save(DAMAGED))).toEqual([
    [1, 11, 'sure', 80],
    [1, 88, 'sure', 80],
  ]);
  expect(Buffer.from(repair(save(DAMAGED)))).toEqual(save(REPAIRED));
});

const UTF_16 = [
  ['LE', (text) => Buffer.from(text, 'utf16le')],
  ['BE', (text) => Buffer.from(text, 'utf16le').swap16()],
];

describe.each(UTF_16)('UTF-16 %s without a BOM', (_, save) => {
  test.each([
    ['a rule, whose zero bytes are on the other side', '─'.repeat(60)],
    ['a rule that fills the first bytes', '─'.repeat(300)],
    ['a rule with no zero byte', '═'.repeat(300)],
    ['the same bytes in the other order', '%'.repeat(300)],
    ['Chinese', '以上内容一律加上《说明》，“张三”最后一次检查。'.repeat(60)],
    ['Japanese with wide spaces', '　一覧を開く　　言語'.repeat(40)],
    ['Russian', 'Работа завершена без ошибок. '.repeat(20)],
    ['Thai', 'ชื่อภาษาที่ใช้ในระบบ'.repeat(20)],
    ['emoji', '😀🌀'.repeat(100)],
  ])('is known after %s', (_, first) => {
    const [damaged, repaired] = [padded(80, '$ ls', 'a'), '$ ls\na'].map((text) => save(`${first}\n${text}\n`));
    expect(Buffer.from(repair(damaged, { classic: true }))).toEqual(repaired);
  });

  test('loses its frame', () => {
    const rule = '─'.repeat(43);
    const frame = `╭${rule}╮\n│ ${'echo one'.padEnd(42)}│\n╰${rule}╯\n`;
    expect(Buffer.from(repair(save(frame), { unwrap: true }))).toEqual(save('echo one\n'));
  });

  test('is known by the one line end of a paragraph of Chinese', () => {
    const text = `${'以上内容，“张三”最后一次检查。'.repeat(20)}\u00a0完\n`;
    expect(Buffer.from(repair(save(text), { nbsp: true }))).toEqual(save(text.replace('\u00a0', ' ')));
  });
});

test.each([
  ['a NUL after each line', 'one\n\0three\n\0'.repeat(30)],
  ['a NUL after each CR', 'a row\r\0'.repeat(30)],
  ['the NULs and shifts of a VT100', '\x1b[m\x0frow\n\0'.repeat(30)],
  ['a hole', '\0'.repeat(5000)],
  ['Chinese and a NUL', `${'没有那个文件'.repeat(30)} \0 \0`],
])('UTF-8 with %s is not taken for UTF-16 or UTF-32', (_, first) => {
  const damaged = Buffer.from(`${first}\n${padded(80, '$ ls', 'a')}\n`);
  expect(Buffer.from(repair(damaged, { classic: true })).toString()).toBe(`${first}\n$ ls\na\n`);
});

describe.each(['LE', 'BE'])('UTF-32%s', (order) => {
  test.each([
    ['with a BOM', `\ufeff${DAMAGED}`],
    ['with a BOM alone', '\ufeff'],
    ['without a BOM', DAMAGED],
    ['that starts with a rule', `${'─'.repeat(100)}\n${DAMAGED}`],
  ])('%s is refused by name', (_, text) => {
    const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
    expect(() => repair(order === 'BE' ? bytes.swap32() : bytes)).toThrow(`UTF-32${order} is not supported`);
  });
});

describe.each([
  ['windows-1252', 'd\xe9j\xe0 \x80\x93', 7],
  ['windows-1251', '\xef\xf0\xe8\xe2\xe5\xf2', 6],
  ['shift_jis', '\x95\x5c\x8e\xa6\x82\xa0\xb1', 7],
  ['gbk', '\xce\xc4\xbc\xfe\xc4\xbf\xc2\xbc', 8],
])('%s', (name, word, cells) => {
  test.each(['auto', name])('is measured and kept with the encoding %s', (encoding) => {
    const bytes = latin1(`$ cat ${word}${spaces(74 - cells)}${word}\n`);
    expect(Buffer.from(repair(bytes, { classic: true, encoding }))).toEqual(latin1(`$ cat ${word}\n${word}\n`));
  });
});

test('the encoding settles bytes that read as UTF-8 too', () => {
  const bytes = latin1(`\xc3\xa9\xc3\xa9${spaces(76)}x`);
  expect([find(bytes, { classic: true }).length, find(bytes, { classic: true, encoding: 'gbk' }).length]).toEqual([
    0, 1,
  ]);
});

test('a stray byte in UTF-8 takes one cell', () => {
  const save = (gap) => Buffer.concat([Buffer.from('文件'), Buffer.of(0xff), Buffer.from(`${gap}x`)]);
  expect(Buffer.from(repair(save(spaces(75)), { classic: true }))).toEqual(save('\n'));
});

test("a restored break takes its own line's ending", () => {
  const line = padded(80, '$ ls', 'notes');
  expect(repair(`${line}\r\n${line}\n${line}\r\n${line}`)).toBe(
    '$ ls\r\nnotes\r\n$ ls\nnotes\n$ ls\r\nnotes\r\n$ ls\r\nnotes',
  );
});

test('a carriage return inside a line goes back to column 0', () => {
  const text = `top\n 50%\r${padded(80, '$ ls', 'notes')}\n`;
  expect([repair(text, { width: 80 }), find(text, { width: 80 })[0]]).toEqual([
    'top\n 50%\r$ ls\nnotes\n',
    expect.objectContaining({ line: 2, column: 10 }),
  ]);
});

test('an empty text stays empty', () => {
  expect([repair(''), repair(new Uint8Array()).length, find('')]).toEqual(['', 0, []]);
});

test.each([
  [null, {}],
  ['', { width: 1.5 }],
  ['', { prompt: '(' }],
  [Buffer.of(), { encoding: 'klingon' }],
])('the library refuses %j with %j', (text, options) => {
  expect(() => repair(text, options)).toThrow(UnpadError);
});
