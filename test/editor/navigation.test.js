// Getting about in a review, and back out of it.
import { describe, expect, test } from 'vitest';
import { padded } from '../support/paste.js';
import { unpad } from '../support/programs.js';
import { EDITORS, look, session } from './session.js';

const WHOAMI = padded(80, '$ whoami', 'alice');
const CHAIN = padded(80, '$ ls', 'notes.txt', '$ pwd', '/home/alice');
const PASTE = [CHAIN, 'between', WHOAMI];
const REVIEW = ':UnpadReview 80\r';
const TO_TEXT = '\x17k';
const STATUS = look('unpad#status()');
const MAPPINGS = {
  setup: [
    'nmap ga <Plug>(unpad-accept)',
    'nmap gs <Plug>(unpad-skip)',
    'nmap gr <Plug>(unpad-review)',
    'nmap ]u <Plug>(unpad-next)',
    'nmap [u <Plug>(unpad-previous)',
  ],
};

describe.each(EDITORS)('a review in %s', (editor) => {
  test.each([
    ['in its gap', '100|', [padded(80, '$ ls', 'notes.txt'), padded(80, '$ pwd', '/home/alice'), 'between', WHOAMI]],
    ['before its gap', '161|', [padded(80, '$ ls', 'notes.txt', '$ pwd'), '/home/alice', 'between', WHOAMI]],
    ['at the end of its line', 'G$', [CHAIN, 'between', '$ whoami', 'alice']],
    ['on a line with none', 'G$k', [CHAIN, 'between', '$ whoami', 'alice']],
  ])('accepts the finding of a cursor %s', async (_, move, wanted) => {
    const keys = [REVIEW, TO_TEXT, ...move.split(/(?=k)/).map((part) => part + look()), ':UnpadAccept\r', look()];
    expect((await session(editor, PASTE, keys)).at(-1).lines).toEqual(wanted);
  });

  test('skips the finding under the cursor', async () => {
    const [state] = await session(editor, PASTE, [REVIEW, TO_TEXT, 'Ggs', look()], MAPPINGS);
    expect(state.entries.map(([line]) => line)).toEqual([1, 1, 1]);
  });

  test('goes to the next and the previous finding from the cursor, and says where it is', async () => {
    const moves = ['gr', TO_TEXT, ']u', '2]u', ']u', '[u', '2G[u', '2G]u', ':set nowrapscan\r]u', '\x17jq'];
    const [before, ...states] = await session(editor, PASTE, [STATUS, ...moves.map((keys) => keys + STATUS)], MAPPINGS);
    expect([before, ...states].map(({ value }) => value)).toEqual([
      '',
      ...[1, 1, 2, 4, 1, 4, 3, 4, 4].map((place) => `unpad ${place}/4`),
      '',
    ]);
    expect([states[2].cursor, states[6].cursor]).toEqual([
      [1, 90],
      [1, 166],
    ]);
    expect(states[8].messages).toEqual(['unpad: no more findings']);
  });

  test('takes counts', async () => {
    const moves = ['2a', 's2u', '9s', ':UnpadUndo\r3ga'];
    const states = await session(editor, PASTE, [REVIEW, ...moves.map((keys) => keys + look())], MAPPINGS);
    expect(states.map(({ lines, entries }) => [lines.length - PASTE.length, entries.length])).toEqual([
      [2, 2],
      [0, 4],
      [0, 0],
      [3, 1],
    ]);
  });

  test('comes back after q by :UnpadUndo, but not by undo', async () => {
    const keys = [REVIEW, 'aq', look(), ':UnpadUndo\r', look(), '\x17jq', 'u', look('winnr("$")')];
    const [quit, back, undone] = await session(editor, PASTE, keys);
    expect([quit.entries, back.entries.length, back.highlights.length, back.lines]).toEqual([[], 3, 3, quit.lines]);
    expect([undone.lines, undone.entries, undone.value]).toEqual([PASTE, [], 1]);
  });

  test('tries another width from the list, on the same lines and with the same options', async () => {
    const line = padded(120, 'one', 'two');
    const keys = [':2,3UnpadReview --classic\r', 'a', ':UnpadReview 120\r', look(), ':UnpadReview 999\r', look()];
    const [again, none] = await session(editor, [line, `${WHOAMI.padEnd(160)}bob`, line, line], keys);
    expect([again.entries, again.isInQuickfix]).toEqual([[[4, 4]], true]);
    expect([none.entries, none.isInQuickfix, none.messages]).toEqual([
      again.entries,
      true,
      ['unpad: nothing to review with those options; the list stays'],
    ]);
  });

  test.each([
    ['q', 'q'],
    ['its last accept', 'A'],
    [':cdo', ':cdo UnpadSkip\r'],
    ['a filtered list', ':Cfilter /./\rq'],
    ['another review', `${TO_TEXT}${REVIEW}q`],
    ['an undo', 'Au\x17jq'],
  ])("gives back the user's quickfix list and window after %s", async (_, ending) => {
    const mine = ":cgetexpr ['paste.txt:2:a', 'paste.txt:2:b'] | cgetexpr ['paste.txt:3:newer'] | colder | cc 2\r";
    const list = look(
      '[map(getqflist(), "v:val.text"), getqflist({"idx": 0}).idx, getqflist({"nr": 2, "items": 0}).items[0].text, winnr("$") > 1 ? winheight(2) : 0]',
    );
    const keys = [
      ':packadd cfilter\r',
      mine,
      REVIEW,
      ending,
      list,
      ':edit! | copen 6\r',
      TO_TEXT,
      REVIEW,
      ending,
      list,
    ];
    const [closed, open, keysThere] = await session(editor, PASTE, [...keys, '\x17j', look('maparg("a", "n")')]);
    expect([closed.value, open.value]).toEqual([0, 6].map((height) => [['a', 'b'], 2, 'newer', height]));
    expect([open.isInQuickfix, keysThere.isInQuickfix, keysThere.value]).toEqual([false, true, '']);
  });

  test('leaves no pile of old lists', async () => {
    const [state] = await session(editor, PASTE, [`${REVIEW}q`.repeat(3), look('getqflist({"nr": "$"}).nr')]);
    expect(state.value).toBe(1);
  });

  test('opens the help for its keys', async () => {
    const [state] = await session(editor, PASTE, [REVIEW, 'g?', look('[&buftype, getline(".")]')]);
    expect(state.value).toEqual(['help', expect.stringContaining('*unpad-keys*')]);
  });

  test('explains a finding as the filter does, also after accepts have moved it', async () => {
    const keys = [REVIEW, 'aG', look('winheight(0)'), 'K', look('getline(1, "$")'), 'q', look('winheight(0)')];
    const [before, shown, closed] = await session(editor, PASTE, keys);
    const { status, out } = unpad(['--explain=3', '-w80'], `${PASTE.join('\n')}\n`);
    expect([status, `${shown.value.join('\n')}\n`]).toEqual([0, out]);
    expect([closed.isInQuickfix, closed.entries.length, closed.value]).toEqual([true, 3, before.value]);
  });
});

test.each(EDITORS)('%s tells of each repair with a User event, in the buffer of the text', async (editor) => {
  const setup = [
    'let g:heard = []',
    `autocmd User UnpadRepaired call add(g:heard, [bufname(''), line("'["), line("']")])`,
  ];
  const steps = [':2Unpad 80\r', ':3Unpad 80\r', ':1yank | $UnpadPut 80\r', `${REVIEW}s`, 'a'];
  const keys = steps.map((step) => `:let g:heard = []\r${step}${look('g:heard')}`);
  const states = await session(editor, PASTE, keys, { setup });
  expect(states.map(({ value }) => value)).toEqual([
    [],
    [['paste.txt', 3, 4]],
    [['paste.txt', 5, 8]],
    [],
    [['paste.txt', 1, 2]],
  ]);
});
