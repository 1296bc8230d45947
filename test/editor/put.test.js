// The mappings that put a register.
import { describe, expect, test } from 'vitest';
import { padded } from '../support/paste.js';
import { EDITORS, look, session } from './session.js';

const ROWS = ['$ whoami', 'alice'];
const LINE = padded(80, ...ROWS);
const MAPPINGS = [
  'let g:unpad_width = 80',
  'nmap gp <Plug>(unpad-put)',
  'nmap gP <Plug>(unpad-put-above)',
  'map ,p <Plug>(unpad-p)',
  'map ,P <Plug>(unpad-P)',
];

describe.each(EDITORS)('in %s', (editor) => {
  const setup = [...MAPPINGS, `let @a = '${LINE}'`];

  test('<Plug>(unpad-put) takes a count, and . repeats it in place of the change before', async () => {
    const keys = ['dd', '"agp', '.', look(), '3.', look(), 'u', look(), 'gg"a2gP', '.', look()];
    const [twice, counted, undone, above] = await session(editor, ['gone', '', 'end'], keys, { setup });
    const put = (count) => ['', ...Array(count).fill(ROWS).flat(), 'end'];
    expect([twice.lines, counted.lines, undone.lines]).toEqual([put(2), put(5), put(2)]);
    expect(above.lines).toHaveLength(undone.lines.length + 4 * ROWS.length);
  });

  test.each(['v', 'V', 'b'])(
    '<Plug>(unpad-p) and its twin do what p and P do with the repaired text, of type %s',
    async (type) => {
      const places = ['w', '$', 'j', 'wve', 'wv$', 'Vj', 'wvjj', 'jj\x16jl', 'G$'];
      const cases = ['', 'set selection=exclusive virtualedit=onemore'].flatMap((setting) =>
        places.flatMap((place) => ['p', 'P', '2p'].map((key) => [setting, place, key])),
      );
      const state = look(`[getpos("'["), getpos("']"), getreg('"'), getreg('z'), getregtype('z'), getreg('a')]`);
      const keys = cases.flatMap(([setting, place, key]) =>
        [`"b${key}`, `"a${key.replace(/p/i, ',$&')}`].map((put) => `:${setting}\rgg0yl${place}${put}${state}u`),
      );
      const registers = [
        `call setreg('a', ['${LINE}'], '${type}')`,
        `call setreg('b', ${JSON.stringify(ROWS)}, '${type}')`,
        "call setreg('z', ['mine'], 'V')",
      ];
      const text = ['say é now', '', 'three more', 'and the last'];
      const states = await session(editor, text, keys, { setup: [...MAPPINGS, ...registers] });
      const seen = states.map(({ lines, cursor, value }, index) => [cases[index >> 1], lines, cursor, value]);
      expect(seen.filter((_, index) => index % 2)).toEqual(seen.filter((_, index) => index % 2 === 0));
      expect(states[1].lines.join('\n')).toMatch(/whoami.*\n *alice/);
    },
  );

  test('. repeats <Plug>(unpad-p), also over a selection', async () => {
    const keys = ['x"a,p', 'G0.', look(), 'uugg0ve"a,p', 'G0.', look()];
    const [put, replaced] = await session(editor, ['-one.', 'two.'], keys, { setup });
    expect(put.lines).toEqual(['o$ whoami', 'alicene.', 't$ whoami', 'alicewo.']);
    expect(replaced.lines).toEqual(['$ whoami', 'alice.', '$ whoami', 'alice.']);
  });

  test('<Plug>(unpad-p) keeps the selected text if it fails', async () => {
    const [state] = await session(editor, ['one'], ['ve"q,p', look()], { setup });
    expect([state.lines, state.messages]).toEqual([['one'], ['unpad: nothing in register q']]);
  });

  test('the expression register gives its value', async () => {
    const [state] = await session(editor, ['top'], ['"=@a\rgp', look()], { setup });
    expect(state.lines).toEqual(['top', ...ROWS]);
  });
});
