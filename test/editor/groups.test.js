// --unwrap and --nbsp, whose findings span lines, touch each other and come in groups.
import { describe, expect, test } from 'vitest';
import { find, repair } from '../../dist/index.js';
import { seeded } from '../support/random.js';
import { EDITORS, HOSTS, look, session } from './session.js';

const framed = (...rows) => [
  `╭${'─'.repeat(38)}╮`,
  ...rows.map((row) => `│ ${row.padEnd(37)}│`),
  `╰${'─'.repeat(38)}╯`,
];
const NOTE = ['Build done.', '', 'No errors.'];
const PROSE = [
  'The build failed because the cache',
  'folder was missing when the second',
  'job started to write its files.',
];
const GUTTER = ['  Build done.', '', '  No errors.', '    Two warnings.'];
const NO_BREAK = ['a\xa0b c\xa0d', 'x\xa0\xa0y'];
const REVIEW = ':UnpadReview --unwrap --nbsp\r';
const TO_TEXT = '\x17k';

const filtered = (lines, options) =>
  repair(`${lines.join('\n')}\n`, options)
    .split('\n')
    .slice(0, -1);

test.each(HOSTS)('%s removes a frame and a gutter, and replaces no-break spaces', async (editor) => {
  const step = (lines, flags) => [`:%delete | call setline(1, ${JSON.stringify(lines)}) | Unpad ${flags}\r`, look()];
  const keys = [step(framed(...NOTE), '--unwrap'), step(GUTTER, '--unwrap'), step(NO_BREAK, '--nbsp')].flat();
  expect((await session(editor, [''], keys)).map(({ lines, messages }) => [lines, messages])).toEqual([
    [NOTE, ['unpad: 1 frame removed']],
    [GUTTER.map((line) => line.slice(2)), ['unpad: 1 gutter removed']],
    [['a b c d', 'x  y'], ['unpad: 1 block of no-break spaces replaced']],
  ]);
});

describe.each(EDITORS)('in %s', (editor) => {
  test('a frame goes whole from a selection and from a register', async () => {
    const keys = [':2,6yank | 2,6Unpad --unwrap\r', look(), ':$UnpadPut --unwrap\r', look()];
    const [selected, put] = await session(editor, ['top', ...framed(...NOTE), 'end'], keys);
    expect([selected.lines, put.lines]).toEqual([
      ['top', ...NOTE, 'end'],
      ['top', ...NOTE, 'end', ...NOTE],
    ]);
  });

  test.each([
    ['frame', framed(...NOTE)],
    ['frame', ['top', ...framed(...NOTE), 'end']],
    ['gutter', GUTTER],
    ['nbsp', NO_BREAK],
  ])('a %s is one entry, which is accepted, skipped and undone whole (%#)', async (kind, text) => {
    const keys = [
      REVIEW,
      look('getline(1, "$")'),
      's',
      look(),
      ':UnpadUndo\r',
      look(),
      ':UnpadAccept\r',
      look(),
      'u',
      look(),
    ];
    const [start, skipped, unskipped, accepted, undone] = await session(editor, text, keys);
    expect(start.value).toEqual([expect.stringMatching(new RegExp(`^ +\\d +sure +${kind} \\(\\d+\\) .*× (Build|b)`))]);
    expect([skipped.lines, skipped.entries, skipped.highlights]).toEqual([text, [], []]);
    expect([accepted.lines, accepted.entries]).toEqual([filtered(text, { unwrap: true, nbsp: true }), []]);
    for (const state of [unskipped, undone])
      expect([state.lines, state.entries, state.highlights]).toEqual([text, start.entries, start.highlights]);
  });

  test('a frame goes whole although its joins are skipped, and each join is one entry', async () => {
    const item = PROSE.map((row, rank) => (rank === 0 ? '- ' : '  ') + row);
    const keys = [REVIEW, look(), 'a', 's', look(), 'a', look()];
    const [start, skipped, joined] = await session(editor, framed(...item), keys);
    expect(start.entries).toHaveLength(3);
    expect([skipped.lines, joined.lines]).toEqual([item, [item[0], `${item[1]} ${PROSE[2]}`]]);
  });

  test('a group is refused whole once a part of it has changed', async () => {
    const [edited, refused] = await session(editor, GUTTER, [
      REVIEW,
      TO_TEXT,
      '3G0rx',
      look(),
      ':UnpadAccept\r',
      look(),
    ]);
    expect([refused.lines, refused.messages]).toEqual([
      edited.lines,
      ['unpad: 1 finding refused: the text has changed'],
    ]);
  });

  test.each([1, 2, 3, 4, 5, 6])('random accepts and undos end in the same text (seed %i)', async (seed) => {
    const text = [...framed(...PROSE, '', 'a\xa0b'), '', ...NO_BREAK, '', ...framed(...PROSE)].map(
      (line) => line && `  ${line}`,
    );
    const random = seeded(seed);
    const accept = () => `:silent! cc ${random.int(1, 6)} | silent! UnpadAccept\r`;
    const steps = [accept, accept, accept, () => ':silent! UnpadUndo\r', () => 'u', () => ':silent! redo\r'];
    const keys = random.times(
      25,
      25,
      () => random.pick(steps)() + look('filter(map(getqflist(), "v:val.text"), "v:val =~# \'changed\'")'),
    );
    const states = await session(editor, text, [REVIEW, TO_TEXT, ...keys, ':silent! %UnpadAccept\r', look('[]')]);
    expect(states.flatMap(({ value }) => value)).toEqual([]);
    const bytes = (lines, { line, column }) =>
      Buffer.byteLength(
        lines
          .slice(0, line - 1)
          .map((row) => `${row}\n`)
          .join(''),
      ) +
      column -
      1;
    const wanted = find(`${text.join('\n')}\n`, { unwrap: true, nbsp: true }).reduceRight(
      (rest, finding) => {
        const at = bytes(text, finding);
        return Buffer.concat([
          rest.subarray(0, at),
          Buffer.from(finding.replacement),
          rest.subarray(at + Buffer.byteLength(finding.blanks)),
        ]);
      },
      Buffer.from(`${text.join('\n')}\n`),
    );
    expect(`${states.at(-1).lines.join('\n')}\n`).toBe(String(wanted));
  });
});
