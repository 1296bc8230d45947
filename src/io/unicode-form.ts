import { isUtf8 } from 'node:buffer';
import { UnpadError } from '../base/errors.js';
import { CR, LF, SPACE, TAB } from '../cells/ascii.js';
import { NO_BREAK_SPACE } from '../cells/code-points.js';

/** `bytes` is UTF-8 or a code page, which pass through as they are. */
export type Form = 'bytes' | 'utf-16le' | 'utf-16be';

export interface Recognised {
  readonly form: Form;
  readonly byteOrderMark: Buffer;
}

/** Enough to tell ordinary UTF-8. */
const SHORT_SAMPLE = 256;
/** Enough to get past a rule or a paragraph of Chinese to the first line ends. */
const LONG_SAMPLE = 8192;
const BLANKS = [SPACE, LF, CR, TAB, NO_BREAK_SPACE];
/** Controls that text does not use. In UTF-16 they are halves of characters. */
const FOREIGN = /[\0-\x06\x0e-\x1a\x1c-\x1f]/g;
const LAST_CODE_POINT = 0x10ffff;

const MARKED: readonly Recognised[] = [
  { form: 'bytes', byteOrderMark: Buffer.of(0xef, 0xbb, 0xbf) },
  { form: 'utf-16le', byteOrderMark: Buffer.of(0xff, 0xfe) },
  { form: 'utf-16be', byteOrderMark: Buffer.of(0xfe, 0xff) },
];

/**
 * The form of a file, from its first bytes and the standard name of its encoding, if that was given.
 * Nothing if it takes more bytes to tell, and `mayWait` for them.
 */
export function recognise(head: Buffer, encoding: string | undefined, mayWait: boolean): Recognised | undefined {
  if (mayWait && head.length < SHORT_SAMPLE) return undefined;
  const marked = MARKED.find(({ byteOrderMark }) => byteOrderMark.every((byte, at) => head[at] === byte));
  if (encoding === 'utf-16le' || encoding === 'utf-16be') return marked ?? unmarked(encoding);
  if (encoding !== undefined) return encoding === 'utf-8' && marked?.form === 'bytes' ? marked : unmarked('bytes');

  const start = head.subarray(0, SHORT_SAMPLE);
  if (start.includes(0)) refuseUtf32(start);
  if (marked) return marked;
  if (isPlainUtf8(start)) return unmarked('bytes');
  if (mayWait && head.length < LONG_SAMPLE) return undefined;
  const sample = head.subarray(0, LONG_SAMPLE);
  return unmarked(sample.includes(0) ? formWithZeros(sample) : 'bytes');
}

const unmarked = (form: Form): Recognised => ({ form, byteOrderMark: Buffer.alloc(0) });

function isPlainUtf8(sample: Buffer): boolean {
  const lastEnd = sample.subarray(0, -1).lastIndexOf(LF);
  return lastEnd >= 0 && sample.toString('latin1').search(FOREIGN) < 0 && isUtf8(sample.subarray(0, lastEnd));
}

function refuseUtf32(sample: Buffer): void {
  for (const order of ['LE', 'BE'] as const) {
    const units = Array.from({ length: sample.length >> 2 }, (_, index) => sample[`readUInt32${order}`](4 * index));
    const isText = units.length > 1 && units.filter((unit) => unit >= TAB).length > 0.9 * units.length;
    if ((units[0] === 0xfeff || isText) && units.every((unit) => unit <= LAST_CODE_POINT))
      throw new UnpadError(`UTF-32${order} is not supported; convert the text to UTF-8 with iconv first`);
  }
}

/** What the bytes hold if they are read as UTF-16 in one byte order. */
interface Tally {
  readonly form: Form;
  readonly units: number;
  readonly blanks: number;
  /** Characters that hold a zero byte, and are no control. */
  readonly latin1: number;
  /** Other characters that hold the byte of a space or an LF, as all of those do in a text that is not UTF-16. */
  readonly strays: number;
}

/**
 * Blanks and line ends tell the byte order. Zero bytes alone do not: `─` in one order is `%` in the other.
 * Nor do they prove UTF-16, since terminal logs have them too.
 */
function formWithZeros(sample: Buffer): Form {
  const [little, big] = [tally(sample, 'utf-16le'), tally(sample, 'utf-16be')];
  const isLittle = (little.blanks - big.blanks || little.latin1 - big.latin1) >= 0;
  const { form, units, blanks, latin1, strays } = isLittle ? little : big;
  const isLatin = latin1 >= Math.max(4, 0.4 * units);
  const hasOnlyWideBlanks = blanks > 2 * strays;
  return isLatin || hasOnlyWideBlanks || (blanks > 0 && isOtherScript(sample, form)) ? form : 'bytes';
}

function tally(sample: Buffer, form: Form): Tally {
  const units = sample.length >> 1;
  const lowOffset = form === 'utf-16le' ? 0 : 1;
  let [blanks, latin1, strays] = [0, 0, 0];
  for (let at = 0; at < 2 * units; at += 2) {
    const [low, high] = [sample[at + lowOffset], sample[at + 1 - lowOffset]];
    const isBlank = high === 0 && BLANKS.includes(low);
    if (isBlank) blanks++;
    else if (low === SPACE || low === LF || high === SPACE || high === LF) strays++;
    if (isBlank || (high === 0 && low > SPACE)) latin1++;
  }
  return { form, units, blanks, latin1, strays };
}

/** Chinese, Japanese and Thai have few blanks. But many halves of their characters look like controls. */
function isOtherScript(sample: Buffer, form: Form): boolean {
  const bytes = sample.toString('latin1');
  const controls = bytes.replaceAll('\0', '').match(FOREIGN)?.length ?? 0;
  // A terminal's log does use some.
  if (controls < bytes.length / 64 || bytes.includes('\x1b[')) return false;
  const units = Buffer.from(sample.subarray(0, sample.length & ~1));
  const text = (form === 'utf-16be' ? units.swap16() : units).toString('utf16le');
  // The sample may end within a pair of surrogates.
  return !/[\0-\x06]/.test(text) && text.replace(/[\ud800-\udbff]$/, '').isWellFormed();
}
