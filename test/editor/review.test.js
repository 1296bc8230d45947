import { describe, expect, test } from 'vitest';
import { padded, spaces } from '../support/paste.js';
import { seeded } from '../support/random.js';
import { EDITORS, look, session } from './session.js';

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
const REFUSAL = 'unpad: 1 finding refused, since the text has changed; skip, or run :UnpadReview again';
const starts = ({ highlights }) => highlights.map(([line, column]) => [line, column]);

describe.each(EDITORS)('a review in %s', (editor) => {
  test('lists and highlights every finding, and changes nothing', async () => {
    const text = [WHOAMI, ...Array(300).fill(''), `${'word '.repeat(15)}ab   next one`];
    const [state] = await session(editor, text, [
      REVIEW,
      look('[w:quickfix_title, getbufvar(g:text, "&modified")] + map(getqflist(), "v:val.text")'),
    ]);
    expect(state.value).toEqual([
      'unpad review: a accept, s skip, q quit',
      0,
      'sure lost line break at column 80 (72 spaces, follows a prompt)',
      expect.stringMatching(/^possible lost line break at column 80 \(3 spaces/),
    ]);
    expect(state.highlights).toEqual([
      [1, 9, 72, 'UnpadSure'],
      [302, 78, 3, 'UnpadPossible'],
    ]);
    expect(state.messages).toEqual(['unpad: 1 sure and 1 possible to review']);
  });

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
        look('winnr("$")'),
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

  test('entries stay right through undo and redo', async () => {
    const keys = [REVIEW, TO_TEXT, ACCEPT, ACCEPT, 'u', look(), 'u', look(), '2\x12', look(), '2u', ACCEPT, look()];
    const [once, twice, redone, accepted] = await session(editor, PASTE, keys);
    expect([once.entries, starts(once)]).toEqual([
      [
        [2, 86],
        [4, 9],
      ],
      once.entries,
    ]);
    expect([twice.lines, twice.entries]).toEqual([PASTE, ENTRIES.slice(2)]);
    expect([redone.entries, starts(redone)]).toEqual([
      [
        [3, 6],
        [5, 9],
      ],
      redone.entries,
    ]);
    expect(accepted.lines).toEqual([padded(80, '$ ls', 'notes.txt', '$ pwd'), '/home/alice', ...PASTE.slice(1)]);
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
    const [state] = await session(editor, [WHOAMI, WHOAMI], [REVIEW, 'js', TO_TEXT, 'ggdd', ACCEPT, look()]);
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
    expect([one.entries, undone.entries]).toEqual([[[1, 81]], [[2, 41]]]);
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

describe.each(['Vim', 'Neovim'])('a review in %s under random steps', (editor) => {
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
      () => ':silent! redo\r',
      () => `:cc ${random.int(1, 19)}\r`,
      () => `:${random.int(1, 5)}put _\r`,
      () => `${random.int(1, 5)}GI \x1b`,
    ];
    const keys = random.times(30, 30, () => random.pick(steps)() + look());
    const states = await session(editor, text, [REVIEW, TO_TEXT, ...keys]);
    for (const { latin1, entries, highlights, messages } of states) {
      expect(messages.filter((message) => !/^unpad: 1\d* (accepted|skipped|sure)/.test(message))).toEqual([]);
      expect(entries.filter(([line, column]) => !/^\d {70}/.test(latin1[line - 1].slice(column - 2)))).toEqual([]);
      expect(starts({ highlights })).toEqual(entries);
    }
    expect(states.at(-1).lines.join('').replaceAll(' ', '')).toBe(rows.join('').replaceAll(' ', ''));
  });
});
