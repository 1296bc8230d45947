import { expect, test } from 'vitest';
import * as layout from '../../src/layout.ts';

test.each([
  ['width', ['\x1b[1m文e\u0301👩‍💻\x1b[0m'], 5],
  ['width', ['one\nthree'], 5],
  ['width', ['one\rtwo\u2028three\u2029four'], 5],
  ['expandTabs', ['abc\u2028\td', { tabSize: 4 }], 'abc\u2028    d'],
  ['width', ['\t±', { tabSize: 4, ambiguous: 'wide' }], 6],
  ['padLeft', ['文', 4], '  文'],
  ['padRight', ['\x1b[1ma\x1b[0m', 3, { fill: '.' }], '\x1b[1ma\x1b[0m..'],
  ['padCenter', ['ab', 5], ' ab  '],
  ['padCenter', ['abcdef', 5], 'abcdef'],
  ['repeat', ['-=', 5], '-=-=-'],
  ['repeat', ['文', 5], '文文'],
  ['repeat', ['', 5], ''],
  ['repeat', ['\x1b[2m-=\x1b[22m', 3], '\x1b[2m-=\x1b[22m\x1b[2m-\x1b[22m'],
  ['truncate', ['a文件', 4], 'a文'],
  ['truncate', ['\x1b[31mabc\x1b[0m', 2], '\x1b[31mab\x1b[39m'],
  ['truncate', ['\x1b[31mab', 2], '\x1b[31mab'],
  ['trim', ['\x1b[1m \u3000a b\n\x1b[0m '], '\x1b[1ma b\x1b[0m'],
  ['trimStart', [' \x1b[1m a '], '\x1b[1ma '],
  ['trimEnd', [' a \x1b[0m '], ' a\x1b[0m'],
  ['trimSuffix', ['done..\x1b[0m', '.'], 'done.\x1b[0m'],
  ['trimSuffix', ['e\u0301', '\u0301'], 'e\u0301'],
  ['expandTabs', ['文\tb', { tabSize: 4 }], '文  b'],
])('%s(...%j)', (name, args, result) => {
  expect(layout[name](...args)).toBe(result);
});

test.each([
  ['isEmoji', ['🎉', '👩‍💻', '❤️', '1️⃣', '🇯🇵'], ['1', '©', '文', '']],
  ['isFlag', ['🇯🇵', '🏴󠁧󠁢󠁳󠁣󠁴󠁿'], ['🎉', '🇯']],
  ['isWhitespace', [' ', '\t\n', '\u3000'], ['', 'a ']],
  ['hasNewline', ['\n', '\r\n'], ['\r', 'n']],
])('%s', (name, passing, failing) => {
  expect([...passing, ...failing].filter((text) => layout[name](text))).toEqual(passing);
});
