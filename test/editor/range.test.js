// What a range makes of the text before it on its line, and of the lines around it.
import { describe, expect, test } from 'vitest';
import { padded } from '../support/paste.js';
import { EDITORS, look, session } from './session.js';

const ROWS = ['dev@box:~/app$ git status --short', ' M src/server.ts', 'dev@box:~/app$ ls'];
const CLIP = padded(80, ...ROWS);
const CODE = ['    if ready:', '        start()', '    return 0', 'main()'];
const LEAD = 'Output was: ';
const WANTED = ROWS.with(0, LEAD + ROWS[0]);
const SETUP = { setup: ['map gy <Plug>(unpad)', 'map gr <Plug>(unpad-review)', `let @a = '${CLIP}'`] };
const TO_CLIP = `${LEAD.length + 1}|`;

describe.each(EDITORS)('a paste in mid-line in %s', (editor) => {
  test.each([
    ['a selection', `${TO_CLIP}v$:Unpad\r`],
    ['a selection, with a width', `${TO_CLIP}v$:Unpad 80\r`],
    ['a selection for the operator', `${TO_CLIP}v$gy`],
    ['a motion', `${TO_CLIP}gy$`],
    ['a put', `${TO_CLIP}D"ap:'[,']Unpad\r`],
    ['a put, with a width and an older selection on its line', `0wve\x1b${TO_CLIP}D"ap:'[,']Unpad 80\r`],
    ['a selection to review', `${TO_CLIP}v$grA`],
  ])('is measured from the start of %s', async (_, keys) => {
    const [state] = await session(editor, ['top', LEAD + CLIP, 'end'], ['j', keys, look()], SETUP);
    expect(state.lines).toEqual(['top', ...WANTED, 'end']);
  });

  test('of several lines is repaired on all of them', async () => {
    const keys = [':let @a .= "\\n" . @a\r', `$"ap:'[,']Unpad\r`, look()];
    const [state] = await session(editor, [LEAD], keys, SETUP);
    expect(state.lines).toEqual([...WANTED, ...ROWS]);
  });

  test.each([
    ['starts within a row', CLIP, '20|v$:Unpad 80\r', ROWS],
    ['starts after the indent', padded(80, ...CODE), '^v$:Unpad 80\r', CODE],
    [
      'starts under the indent of the next row',
      padded(80, 'def main():', '    return 0'),
      'wv$:Unpad 80\r',
      ['def main():', '    return 0'],
    ],
    ['is of lines, after an edit', padded(80, '$ make', '    done'), '5|rkV:Unpad 80\r', ['$ make', '    done']],
  ])('is not assumed where the selection %s', async (_, line, keys, wanted) => {
    const [state] = await session(editor, [line], [keys, look()]);
    expect([[line], wanted]).toContainEqual(state.lines);
  });
});

describe.each(EDITORS)('another paste near a range in %s', (editor) => {
  const OTHER = Array(6).fill(padded(80, '$ whoami', 'alice', '$ pwd', '/home/alice'));

  // At width 80, each of these gaps reaches a boundary and leaves the next row indented.
  test.each([82, 84, 85, 88, 170])('lends no width to a range from a window %i wide', async (width) => {
    const rows = ['C:\\Users\\dev> hostname', 'build-7'];
    const text = [padded(width, ...rows), '', ...OTHER];
    const [state] = await session(editor, text, [':1Unpad\r', look()]);
    expect([text, [...rows, '', ...OTHER]]).toContainEqual(state.lines);
    expect(state.messages).toEqual([expect.stringMatching(/restored|1 to review/)]);
  });

  test('leaves the range its own repair', async () => {
    const rows = ['$ ls', 'notes.txt', '$ pwd', '/home/alice'];
    const [state] = await session(editor, [...OTHER, padded(97, ...rows), ...OTHER], [':7Unpad\r', look()]);
    expect(state.lines).toEqual([...OTHER, ...rows, ...OTHER]);
  });
});
