import { expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith } from '../support/files.js';
import { padded } from '../support/paste.js';
import { ROOT, run, UNPAD, UNPAD_FOLD } from '../support/programs.js';
import { inTerminal } from '../support/terminal.js';
import { condaNode, npmNode } from './fetch.js';

test.each(['4.5.0', '12.22.6', '18.20.5', '20.18.1'])('Node %s is refused in one line', (version) => {
  const node = condaNode(version, { onEnd: onTestFinished });
  for (const [name, program] of Object.entries({ unpad: UNPAD, 'unpad-fold': UNPAD_FOLD })) {
    const err = `${name}: needs Node 20.19 or later, but this is Node ${version}\n`;
    expect(run(node, [program], 'text')).toMatchObject({ status: 2, out: '', err });
  }
});

// The oldest of each line, and the last that lack process.getBuiltinModule.
test.each(['20.19.0', '21.0.0', '21.7.3', '22.0.0', '22.2.0'])(
  'Node %s runs the commands and the libraries',
  (version) => {
    const node = npmNode(version, { onEnd: onTestFinished });
    const damaged = `${padded(97, '$ whoami', 'alice')}\n`;
    const cwd = folderWith({ log: damaged, large: damaged.repeat(5000) });
    expect(inTerminal(97, [node, UNPAD, '-w', 'term', 'log'], { cwd })).toEqual({
      status: 0,
      out: '$ whoami\nalice\n',
    });
    expect(inTerminal(8, [node, UNPAD_FOLD, '-w=2/,', 'log'], { cwd })).toEqual({ status: 0, out: '$ wh\n' });
    expect(run(node, [UNPAD, '-i', '--classic', '-w97', 'large'], '', { cwd })).toMatchObject({ status: 0, err: '' });
    expect(filesIn(cwd).large).toBe('$ whoami\nalice\n'.repeat(5000));
    expect(run(node, [UNPAD, '--help'])).toMatchObject({
      status: 0,
      out: expect.stringContaining('--in-place'),
      err: '',
    });
    for (const load of ['require', 'await import']) {
      const script = `(async () => {
      const [index, layout] = [${load}('vim-unpad'), ${load}('vim-unpad/layout')];
      console.log(index.UnpadError === layout.UnpadError, layout.width('👩‍💻'), index.repair('text'));
    })()`;
      expect(run(node, ['-e', script], '', { cwd: ROOT, env: {} }).out).toBe('true 2 text\n');
    }
  },
);
