import { describe, expect, test } from 'vitest';
import { padded, spaces } from '../support/paste.js';
import { seeded } from '../support/random.js';
import { doubtfulLine } from './pastes.js';
import { EDITORS, HOSTS, look, session } from './session.js';

const WHOAMI = padded(80, '$ whoami', 'alice');
const CHAIN = padded(80, '$ ls', 'notes.txt', '$ pwd', '/home/alice');
const PASTE = [CHAIN, 'between', WHOAMI];
const REPAIRED = ['$ ls', 'notes.txt', '$ pwd', '/home/alice', 'between', '$ whoami', 'alice'];
const ENTRIES = [
  [1, 5],
  [1, 90],
  [1, 166],
  [3, 9],
];
const REVIEW = ':UnpadReview 80\r';
const ACCEPT = ':UnpadAccept\r';
const SKIP = ':UnpadSkip\r';
const TO_TEXT = '\x17k';
const REFUSAL = 'unpad: 1 finding refused: the text has changed';
const starts = ({ highlights }) => highlights.map(([line, column]) => [line, column]);

test.each(HOSTS)('a review in %s lists and highlights every finding, and changes nothing', async (editor) => {
  const text = [WHOAMI, ...doubtfulLine()];
  const [state] = await session(editor, text, [REVIEW, look('[getbufvar(g:text, "&modified")] + getline(1, "$")')]);
  expect(state.value).toEqual([
    0,
    expect.stringMatching(/^ +1 {2}sure +break +\$ whoami ↵ alice$/),
    expect.stringMatching(/^302 {2}possible break .*\w ↵ \w/),
  ]);
  const { index, 0: gap } = / {2,}/.exec(text.at(-1));
  expect(state.highlights).toEqual([
    [1, 9, 72, 'UnpadSure'],
    [302, index + 1, gap.length, 'UnpadPossible'],
  ]);
  expect(state.messages).toEqual(['unpad: 1 sure and 1 possible to review']);
});

describe.each(EDITORS)('a review in %s', (editor) => {
  test('says when there is nothing to review', async () => {
    const [state] = await session(editor, REPAIRED, [REVIEW, look('winnr("$")')]);
    expect([state.messages, state.value]).toEqual([['unpad: nothing to review'], 1]);
  });

  test.each(['', 'setlocal buftype=nofile'])(
    ':cnext lands on the byte, in a multibyte line of an unnamed buffer (%s)',
    async (setting) => {
      const line = `$ cat 文件${spaces(70)}café${spaces(76)}$ ls`;
      const keys = [
        `yy:enew | ${setting}\r`,
        'Vp',
        ":let g:text = bufnr('')\r",
        REVIEW,
        TO_TEXT,
        look(),
        ':cnext\r',
        look(),
        ACCEPT,
        look('len(filter(range(1, winnr("$")), "win_gettype(v:val) !=# \'popup\'"))'),
      ];
      const [first, second, accepted] = await session(editor, [line], keys);
      expect([first.cursor, second.cursor]).toEqual([
        [1, 13],
        [1, 88],
      ]);
      expect([accepted.lines.at(-1), accepted.value]).toEqual(['$ ls', 2]);
    },
  );

  test('accept and skip step through it from the text window', async () => {
    const keys = [REVIEW, TO_TEXT, ACCEPT, look(), 'gs', look(), 'ga', look(), ACCEPT, look('winnr("$")')];
    const [one, two, three, four] = await session(editor, PASTE, keys, {
      setup: ['nmap ga <Plug>(unpad-accept)', 'nmap gs <Plug>(unpad-skip)'],
    });
    expect([one.entries, starts(one), one.cursor]).toEqual([
      [
        [2, 10],
        [2, 86],
        [4, 9],
      ],
      one.entries,
      [2, 10],
    ]);
    expect([two.entries, starts(two), two.cursor]).toEqual([
      [
        [2, 86],
        [4, 9],
      ],
      two.entries,
      [2, 86],
    ]);
    expect([three.entries, three.cursor]).toEqual([[[5, 9]], [5, 9]]);
    expect(four.lines).toEqual(['$ ls', padded(80, 'notes.txt', '$ pwd'), ...REPAIRED.slice(3)]);
    expect([four.highlights, four.entries, four.value]).toEqual([[], [], 1]);
    expect(four.messages).toEqual(['unpad: 1 accepted; the review is over']);
  });

  test('the keys of the quickfix window take the entry under the cursor, or a range', async () => {
    const [one, two, undone, quit] = await session(editor, PASTE, [
      REVIEW,
      'ja',
      look(),
      'ggVja',
      look(),
      `${TO_TEXT}u\x17j`,
      look(),
      'q',
      look(),
    ]);
    expect([one.entries, one.isInQuickfix, one.cursor[0]]).toEqual([
      [
        [1, 5],
        [2, 6],
        [4, 9],
      ],
      true,
      2,
    ]);
    expect(two.lines).toEqual([...REPAIRED.slice(0, 5), WHOAMI]);
    expect(undone.lines).toEqual(one.lines);
    expect([quit.highlights, quit.isInQuickfix, quit.lines]).toEqual([[], false, one.lines]);
  });

  test('opens the fold around the next finding', async () => {
    const [state] = await session(editor, PASTE, [
      ':2,3fold\r',
      REVIEW,
      ':1,3UnpadSkip\r',
      TO_TEXT,
      look('foldclosed(3)'),
    ]);
    expect([state.cursor, state.value]).toEqual([[3, 9], -1]);
  });

  test('goes on after its buffer was unloaded, and after its window was closed', async () => {
    const keys = [
      ':set nohidden\r',
      REVIEW,
      TO_TEXT,
      ':enew\r',
      ACCEPT,
      look(),
      ':write | new | wincmd p | quit\r',
      ':copen\r',
      'a',
      look(),
    ];
    const [unloaded, closed] = await session(editor, PASTE, keys);
    expect([unloaded.lines[0], starts(unloaded)]).toEqual(['$ ls', unloaded.entries]);
    expect([closed.lines[1], starts(closed)]).toEqual(['notes.txt', closed.entries]);
  });

  test('a range in the text window takes the findings of those lines', async () => {
    const [state] = await session(editor, PASTE, [REVIEW, TO_TEXT, ':1UnpadAccept\r', look()]);
    expect(state.lines).toEqual([...REPAIRED.slice(0, 5), WHOAMI]);
  });

  test.each([
    [
      'a new line above',
      'ggOtop\x1b',
      [
        [2, 5],
        [2, 90],
        [2, 166],
        [4, 9],
      ],
    ],
    [
      'text typed before a gap',
      'gg0iあ\x1b',
      [
        [1, 8],
        [1, 93],
        [1, 169],
        [3, 9],
      ],
    ],
    [
      'a line set by a script',
      ":call setline(3, 'x' . getline(3))\r",
      [
        [1, 5],
        [1, 90],
        [1, 166],
        [3, 10],
      ],
    ],
    [
      'a line split by hand',
      'gg0fpi\r\x1b',
      [
        [1, 5],
        [1, 90],
        [2, 4],
        [4, 9],
      ],
    ],
    [
      'a deleted line',
      '2Gdd',
      [
        [1, 5],
        [1, 90],
        [1, 166],
        [2, 9],
      ],
    ],
    [
      'joined lines',
      '2GJ',
      [
        [1, 5],
        [1, 90],
        [1, 166],
        [2, 17],
      ],
    ],
    ['a deletion that is undone', 'ggddu', ENTRIES],
    ['a reload', ':edit!\r', ENTRIES],
  ])('entries follow %s', async (_, edit, entries) => {
    const [edited, done] = await session(editor, PASTE, [
      REVIEW,
      TO_TEXT,
      edit,
      look(),
      '\x17j:%UnpadAccept\r',
      look(),
    ]);
    expect([edited.entries, starts(edited)]).toEqual([entries, entries]);
    expect(done.lines.length).toBe(edited.lines.length + 4);
    expect(done.lines.join('\n')).not.toContain('  ');
  });

  test('undo in the text brings an entry back, and redo takes it away again', async () => {
    const keys = [REVIEW, TO_TEXT, ACCEPT, look(), ACCEPT, look(), 'u', look(), 'u', look(), '2\x12', look()];
    const [one, two, once, twice, redone] = await session(editor, PASTE, keys);
    const seen = (state) => [state.lines, state.entries, starts(state)];
    expect(seen(once)).toEqual(seen(one));
    expect(seen(twice)).toEqual([PASTE, ENTRIES, ENTRIES]);
    expect(seen(redone)).toEqual(seen(two));
  });

  test('undo brings back a review that its last accept ended', async () => {
    const [over, back, again] = await session(editor, PASTE, [
      REVIEW,
      'A',
      look('winnr("$")'),
      'u',
      look('getqflist({"winid": 0}).winid > 0'),
      ACCEPT,
      look(),
    ]);
    expect([over.lines, over.value]).toEqual([REPAIRED, 1]);
    expect([back.entries, starts(back), back.value]).toEqual([ENTRIES, ENTRIES, 1]);
    expect(again.entries).toHaveLength(3);
  });

  test('u in the list takes back accepts and skips, the last first', async () => {
    const keys = [REVIEW, 'a', look(), 's', look(), 'a', 'u', look(), 'u', look(), 'u', look(), 'u', look()];
    const [accepted, skipped, one, two, three, none] = await session(editor, PASTE, keys);
    const seen = (state) => [state.lines, state.entries, starts(state), state.cursor[0], state.isInQuickfix];
    expect([seen(one), one.messages.at(-1)]).toEqual([seen(skipped), 'unpad: accept undone; 2 left']);
    expect([seen(two), two.messages]).toEqual([seen(accepted), ['unpad: skip undone; 3 left']]);
    expect(seen(three)).toEqual([PASTE, ENTRIES, ENTRIES, 1, true]);
    expect(none.messages).toEqual(['unpad: no accept or skip to undo']);
  });

  test('u in the list keeps an edit that came after the accept', async () => {
    const [state] = await session(editor, PASTE, [REVIEW, 'a', TO_TEXT, 'GA!\x1b', '\x17j', 'u', look()]);
    expect([state.lines, state.entries]).toEqual([PASTE.with(2, `${WHOAMI}!`), ENTRIES]);
  });

  test.each(['A', ':UnpadAcceptSure\r'])(
    '%j accepts the sure findings as one step, and leaves the doubtful',
    async (keys) => {
      const rest = doubtfulLine();
      const [done, again, undone] = await session(
        editor,
        [WHOAMI, ...rest],
        [REVIEW, 'G', keys, look(), keys, look(), 'u', look()],
      );
      expect([done.lines, done.highlights.map((place) => place[3])]).toEqual([
        ['$ whoami', 'alice', ...rest],
        ['UnpadPossible'],
      ]);
      expect(again.messages).toEqual(['unpad: nothing sure is left']);
      expect(undone.lines).toEqual([WHOAMI, ...rest]);
    },
  );

  test(':cdo settles every entry, in one undo step', async () => {
    const keys = [REVIEW, ':cdo UnpadAccept\r', look(), 'u', look(), ':2,3cdo UnpadSkip\r', look()];
    const [accepted, undone, skipped] = await session(editor, PASTE, keys);
    expect([accepted.lines, accepted.entries, accepted.messages.at(-1)]).toEqual([
      REPAIRED,
      [],
      'unpad: 4 accepted; the review is over',
    ]);
    expect([undone.lines, undone.entries]).toEqual([PASTE, ENTRIES]);
    expect(skipped.entries).toEqual([ENTRIES[0], ENTRIES[3]]);
  });

  test.each(['aa', 'A', ':cdo UnpadAccept\r'])('%j works in a list that :Cfilter has narrowed', async (keys) => {
    const [narrowed, done, whole] = await session(editor, PASTE, [
      ':packadd cfilter\r',
      REVIEW,
      ':Cfilter /alice/\r',
      look(),
      keys,
      look(),
      ':colder\r',
      look(),
    ]);
    expect(narrowed.entries).toEqual(ENTRIES.slice(2));
    expect(done.lines).toEqual([padded(80, '$ ls', 'notes.txt', '$ pwd'), ...REPAIRED.slice(3)]);
    expect([whole.entries, starts(whole)]).toEqual([ENTRIES.slice(0, 2), ENTRIES.slice(0, 2)]);
  });

  test('an accept from another tab page leaves the windows there alone', async () => {
    const layout = look('[tabpagenr(), map(range(1, winnr("$")), "bufname(winbufnr(v:val))")]');
    const [state] = await session(editor, PASTE, [REVIEW, ':tabnew other\r', ACCEPT, layout]);
    expect([state.lines[0], state.value]).toEqual(['$ ls', [2, ['other']]]);
  });

  test('the rows of the list follow the text', async () => {
    const rows = look('getbufline(getqflist({"qfbufnr": 0}).qfbufnr, 1, "$")');
    const [moved, stale] = await session(
      editor,
      ['top', WHOAMI],
      [REVIEW, TO_TEXT, 'ggOnew\x1b', 'GA and bob\x1b', rows, '20|x', rows],
    );
    expect(moved.value).toEqual([expect.stringMatching(/^ +3 .*whoami ↵ alice and bob$/)]);
    expect(stale.value).toEqual([expect.stringMatching(/^ +3 {2}\[text changed] /)]);
  });

  test('the hint and the keys go when the review ends', async () => {
    const hint = look('[w:quickfix_title, maparg("a", "n") != "", &wrap]');
    const [during, after] = await session(editor, PASTE, [REVIEW, 'as', hint, 'q', ':copen\r', hint]);
    expect(during.value).toEqual(['unpad review: a accept, s skip, A all sure, u undo, q quit, g? help', 1, 0]);
    expect(after.value).toEqual(['unpad review: over', 0, 1]);
  });

  test.each([
    ['a shorter gap', 'x'],
    ['a longer gap', 'i \x1b'],
    ['a word in the gap', '20|rx'],
    ['other text around the same gap', `:call setline(1, '${padded(80, 'a   cell', 'other')}')\r`],
  ])('refuses a finding after %s, until that is undone', async (_, edit) => {
    const [edited, refused, undone] = await session(
      editor,
      [WHOAMI],
      [REVIEW, TO_TEXT, edit, look(), ACCEPT, look(), 'u', ACCEPT, look()],
    );
    expect([refused.lines, refused.messages, refused.highlights]).toEqual([edited.lines, [REFUSAL], []]);
    expect(undone.lines).toEqual(['$ whoami', 'alice']);
  });

  test('does not take a skipped line for its deleted twin', async () => {
    const [state] = await session(
      editor,
      [WHOAMI, WHOAMI],
      [':UnpadReview --classic\r', 'js', TO_TEXT, 'ggdd', ACCEPT, look()],
    );
    expect([state.lines, state.messages.at(-1)]).toEqual([[WHOAMI], REFUSAL]);
  });

  test('refuses trailing padding that now has text after it', async () => {
    const text = ['$ ls'.padEnd(80), 'notes'.padEnd(80), '$ pwd'.padEnd(80)];
    const [state] = await session(editor, text, [REVIEW, TO_TEXT, 'Amore\x1b', ':%UnpadAccept\r', look()]);
    expect(state.lines).toEqual([`${text[0]}more`, 'notes', '$ pwd']);
  });

  test('steps through joins', async () => {
    const command =
      '$ curl https://example.org/downloads/releases/stable/linux/archive/packages/tools/compression/latest.tar.gz';
    const rows = [command.slice(0, 40), command.slice(40, 80), command.slice(80), '$ ls'];
    const [start, one, undone, done] = await session(editor, rows, [
      ':UnpadReview 40 --join\r',
      look(),
      'a',
      look(),
      `${TO_TEXT}u`,
      look(),
      '\x12',
      ACCEPT,
      look(),
    ]);
    expect(starts(start)).toEqual([
      [1, 40],
      [2, 40],
    ]);
    expect([one.entries, undone.entries]).toEqual([[[1, 81]], start.entries]);
    expect(done.lines).toEqual([command, '$ ls']);
  });

  test(':Unpad during a review takes its findings off the list', async () => {
    const [part, all] = await session(editor, PASTE, [
      REVIEW,
      TO_TEXT,
      ':1Unpad\r',
      look(),
      ':Unpad 80\r',
      look('winnr("$")'),
    ]);
    expect([part.entries, starts(part)]).toEqual([[[6, 9]], [[6, 9]]]);
    expect([all.lines, all.highlights, all.value]).toEqual([REPAIRED, [], 1]);
  });

  test(':Unpad under other options leaves the rest of a review right', async () => {
    const text = [`$ curl https://example.org/${'x'.repeat(13)}`, 'yz/downloads/latest.tar.gz'];
    const keys = [
      ':UnpadReview 40 --join\r',
      TO_TEXT,
      `:call setline(2, getline(2) . '${spaces(14)}$ ls')\r`,
      ':2Unpad 40\r',
      look(),
      ACCEPT,
      look(),
    ];
    const [repaired, accepted] = await session(editor, text, keys);
    expect(repaired.entries).toEqual([[1, 41]]);
    expect(accepted.lines).toEqual([text.join(''), '$ ls']);
  });

  test('closing the window hides the highlights, and the review can go on', async () => {
    const [closed, opened, accepted] = await session(editor, PASTE, [
      REVIEW,
      ':cclose\r',
      look(),
      ':copen\r',
      look(),
      ':cclose\r',
      ACCEPT,
      look(),
    ]);
    expect([closed.highlights, starts(opened)]).toEqual([[], ENTRIES]);
    expect([accepted.lines[0], accepted.highlights.length]).toEqual(['$ ls', 3]);
  });

  test('leaves another quickfix list alone', async () => {
    const keys = [
      REVIEW,
      ":cgetexpr ['paste.txt:2:other']\r",
      look('maparg("a", "n")'),
      SKIP,
      look(),
      ':colder\r',
      'a',
      look(),
    ];
    const [other, refused, back] = await session(editor, PASTE, keys);
    expect([other.value, other.highlights]).toEqual(['', []]);
    expect([refused.entries, refused.messages]).toEqual([[[2, 0]], [expect.stringContaining('is not the review')]]);
    expect(back.lines[0]).toBe('$ ls');
  });

  test('brings back a hidden buffer, and ends when the buffer is wiped out', async () => {
    const keys = [
      ':set hidden\r',
      REVIEW,
      TO_TEXT,
      ':enew\r',
      ACCEPT,
      look(),
      ":bwipeout! paste.txt | let g:text = bufnr('')\r",
      ACCEPT,
      look(),
    ];
    const [hidden, wiped] = await session(editor, PASTE, keys);
    expect(hidden.lines[0]).toBe('$ ls');
    expect(wiped.messages).toEqual(['unpad: no review is in progress; start one with :UnpadReview']);
  });

  test('shows a buffer that cannot be modified, but accepts nothing in it', async () => {
    const [state] = await session(editor, PASTE, [':setlocal nomodifiable\r', REVIEW, 'a', look()]);
    expect([state.entries, state.messages.at(-1)]).toEqual([
      ENTRIES,
      "unpad: cannot make changes, 'modifiable' is off",
    ]);
  });
});

describe.each(EDITORS)('a review in %s under random steps', (editor) => {
  const rows = Array.from({ length: 24 }, (_, rank) => (rank % 2 ? `文${rank}` : `$ job${rank}`));
  const lineOf = (part) =>
    part
      .map((row, rank) => row + (rank < part.length - 1 ? spaces(80 - row.length - row.startsWith('文')) : ''))
      .join('');
  const text = [0, 6, 8, 14, 20].map((from, rank, starts) => lineOf(rows.slice(from, starts[rank + 1])));

  test.each([1, 2, 3, 4, 5, 6])('keeps every entry on its gap (seed %i)', async (seed) => {
    const random = seeded(seed);
    const steps = [
      () => ACCEPT,
      () => ACCEPT,
      () => SKIP,
      () => 'u',
      () => ':silent! UnpadUndo\r',
      () => ':silent! redo\r',
      () => `:cc ${random.int(1, 19)}\r`,
      () => `:${random.int(1, 5)}put _\r`,
      () => `${random.int(1, 5)}GI \x1b`,
    ];
    const keys = random.times(30, 30, () => random.pick(steps)() + look());
    const states = await session(editor, text, [REVIEW, TO_TEXT, ...keys]);
    for (const { latin1, entries, highlights, messages } of states) {
      expect(
        messages.filter((message) => !/^unpad: 1\d* (accepted|skipped|sure)|^unpad: \w+ undone/.test(message)),
      ).toEqual([]);
      expect(entries.filter(([line, column]) => !/^\d {70}/.test(latin1[line - 1].slice(column - 2)))).toEqual([]);
      expect(starts({ highlights })).toEqual(entries);
    }
    expect(states.at(-1).lines.join('').replaceAll(' ', '')).toBe(rows.join('').replaceAll(' ', ''));
  });
});
