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

  test('a join takes the borders between its rows with it, and the rest of the frame stays an entry', async () => {
    const text = framed(...PROSE);
    const keys = [REVIEW, 'sa', look(), 'u', look(), 'auu', 'ja', look(), ':%UnpadAccept\r', look()];
    const [joined, undone, again, all] = await session(editor, text, keys);
    expect(joined.lines).toEqual([text[0], `│ ${PROSE[0]} ${text[2].slice(2)}`, ...text.slice(3)]);
    expect([undone.lines, again.lines, all.lines]).toEqual([text, joined.lines, [PROSE.join(' ')]]);
  });

  test('--clean takes a range as the copy, whatever text is around it', async () => {
    const rows = [
      'The build failed because the cache folder was missing when the second job',
      'started to write its files, so I have made the first job create that folder',
      'before anything else runs.',
    ];
    const copy = [...rows, '', ...rows].map((row) => row && `  ${row}`);
    const [state] = await session(editor, ['It said:', ...copy, 'That was all.'], [':2,8Unpad --clean\r', look()]);
    expect(state.lines).toEqual(['It said:', rows.join(' '), '', rows.join(' '), 'That was all.']);
  });

  test(':cdo goes on past decoration that a join has taken with it', async () => {
    const line = `    rows = read(path, columns=[${'"harbour", '.repeat(6)}"height"], skip_blank=True)`;
    const text = ['def load(path):', line.slice(0, 72), `↪ ${line.slice(72)}`, '    return rows'];
    const [start, done] = await session(editor, text, [':UnpadReview --clean\r', look(), ':cdo UnpadAccept\r', look()]);
    expect([start.entries.length, done.lines]).toEqual([2, [text[0], line, text[3]]]);
    expect(done.messages).toEqual(['unpad: 2 accepted; the review is over']);
  });

  test('--pane keeps one pane', async () => {
    const files = ['a.txt', 'b.txt', 'c.txt', 'd.txt'];
    const text = ['one', 'two words', 'three', 'the end'].map((row, index) => `${row.padEnd(30)}│${files[index]}`);
    const [state] = await session(editor, text, [':UnpadReview --pane 2\r', 'A', look()]);
    expect(state.lines).toEqual(files);
  });

  test('a command that changes nothing says what --clean would find', async () => {
    const commands = ['Unpad', 'UnpadReview', '%yank | $UnpadPut', '1,5Unpad --clean', '1,3Unpad'];
    const keys = commands.map((command) => `:${command}\r${look()}`);
    const states = await session(editor, framed(...NOTE), keys);
    expect(states.flatMap(({ messages }) => messages)).toEqual([
      'unpad: nothing to repair; --clean would find 1 frame',
      'unpad: nothing to review; --clean would find 1 frame',
      'unpad: 5 lines put; nothing to repair; --clean would find 1 frame',
      'unpad: 1 frame removed',
      'unpad: nothing to repair',
    ]);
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
