import { expect } from 'vitest';

/** The classic rule repairs it, so it does not depend on the fitted weights. */
export const REPAIR = ['--clipboard', '--classic', '-w', '40'];
export const DAMAGED = `${'$ echo Привет'.padEnd(40)}Привет 世界 🎉\n\n`;
export const REPAIRED = '$ echo Привет\nПривет 世界 🎉\n\n';

/** Its last bytes would be repaired if they were taken for text. */
export const IMAGE = Buffer.concat([
  Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x02\x08\x06\n', 'latin1'),
  Buffer.from(DAMAGED),
]);

export const says = (line) => ({ status: 0, out: `${line}\n`, err: '' });
export const fails = (words) => ({ status: 2, out: '', err: expect.stringContaining(words) });
