import { escapeEnd } from '../cells/escapes.js';

const RESET = '\x1b[0m';
const LINK_END = '\x1b]8;;\x1b\\';
const SGR = /^\x1b\[([\d;:]*)m$/;
const ERASE_TO_END = '\x1b[K';
const ERASERS = [ERASE_TO_END, '\x1b[0K', '\x1b[2K'];
const BACKGROUND = 48;
const LINK = /^\x1b\]8;[^;]*;(.*?)(?:\x07|\x1b\\)$/s;
const EXTENDED_COLOURS = [38, 48, 58];

/** For each SGR code that switches something off, the attributes it ends. */
const ENDED_BY: Readonly<Record<number, readonly number[]>> = {
  10: [11],
  22: [1, 2],
  23: [3, 20],
  24: [4, 21],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [38],
  49: [48],
  54: [51, 52],
  55: [53],
  59: [58],
  75: [73, 74],
};
const LAST_CODE = 107;

/** The reverse: the code that ends each attribute. */
const ENDING_CODES = new Map(
  Object.entries(ENDED_BY).flatMap(([code, attributes]) => attributes.map((attribute) => [attribute, code] as const)),
);

const sgr = (parameters: string): string => `\x1b[${parameters}m`;

/** Codes that replace each other share an attribute, which keeps the state small however long the text is. */
function attributeOf(code: number): number {
  const colour = code >= 90 ? code - 60 : code;
  if (colour >= 30 && colour <= 48 && (code < 90 || code % 10 < 8)) return colour < 40 ? 38 : 48;
  return code > 11 && code < 20 ? 11 : code;
}

/** Whether the escape only ends styles or erases, and so belongs with the text before it. */
export function isCloser(escape: string): boolean {
  const codes = SGR.exec(escape)?.[1].split(';').map(Number);
  return codes
    ? codes.every((code) => code === 0 || code in ENDED_BY)
    : escape === ERASE_TO_END || escape === '\x1b[0K' || LINK.exec(escape)?.[1] === '';
}

/** An attribute with the parameters that set it, or with none if it ends. */
type Change = readonly [attribute: number, parameters: string];
const EVERY_ATTRIBUTE = 0;
const CACHE_SIZE = 1024;
const knownChanges = new Map<string, readonly Change[]>();

function changesOf(escape: string): readonly Change[] {
  let changes = knownChanges.get(escape);
  if (!changes) {
    if (knownChanges.size >= CACHE_SIZE) knownChanges.clear();
    knownChanges.set(escape, (changes = parseChanges(SGR.exec(escape)?.[1].split(';') ?? [])));
  }
  return changes;
}

function parseChanges(parameters: string[]): Change[] {
  const changes: Change[] = [];
  for (let index = 0; index < parameters.length;) {
    const code = Number.parseInt(parameters[index]) || 0;
    const hasOperands = EXTENDED_COLOURS.includes(code) && !parameters[index].includes(':');
    const count = hasOperands ? (Number(parameters[index + 1]) === 2 ? 5 : 3) : 1;
    if (code === 0) changes.push([EVERY_ATTRIBUTE, '']);
    else if (code in ENDED_BY) for (const attribute of ENDED_BY[code]) changes.push([attribute, '']);
    else if (code <= LAST_CODE) changes.push([attributeOf(code), parameters.slice(index, index + count).join(';')]);
    index += count;
  }
  return changes;
}

/** The colours, attributes and hyperlink in force at some place in a text. */
export class Styles {
  /** In the order in which they were set. */
  private readonly attributes: Change[] = [];
  private link = '';
  /** The background that an erase gave to the rest of this row. */
  private paint = '';
  /** Some background has been in force since that erase, so the line's next row is painted too. */
  private isPaintCarried = false;

  /** Moves on past this text. */
  read(text: string): this {
    for (let at = text.indexOf('\x1b'); at >= 0;) {
      const end = escapeEnd(text, at);
      const escape = text.slice(at, end);
      if (escape.endsWith('K') && ERASERS.includes(escape)) this.erase();
      else if (escape[1] === '[') for (const change of changesOf(escape)) this.apply(change);
      else if (LINK.test(escape)) this.link = isCloser(escape) ? '' : escape;
      at = text.indexOf('\x1b', end);
    }
    return this;
  }

  /** An erase acts on its own line only. */
  startLine(): void {
    this.isPaintCarried = false;
  }

  startRow(): void {
    if (!this.isPaintCarried) this.paint = '';
  }

  /** Fill for the end of the row, in the background that an erase left there. */
  painted(fill: string): string {
    return this.paint ? sgr(this.paint) + fill + RESET : fill;
  }

  get opening(): string {
    const set = this.attributes.length > 0 ? sgr(this.attributes.map(([, parameters]) => parameters).join(';')) : '';
    if (!this.isPaintCarried) return set + this.link;
    return (this.paint === this.background ? set + ERASE_TO_END : sgr(this.paint) + ERASE_TO_END + set) + this.link;
  }

  /** Ends what is in force and nothing else, so the styles of a text around this one go on. */
  get closing(): string {
    let closing = '';
    for (const [attribute] of this.attributes) {
      const code = ENDING_CODES.get(attribute);
      if (code === undefined) return this.reset;
      // A separate escape for each, since libraries such as chalk look for these to restore their own styles.
      if (!closing.includes(sgr(code))) closing = sgr(code) + closing;
    }
    return (this.link ? LINK_END : '') + closing;
  }

  /** Ends what is in force with a full reset. */
  get reset(): string {
    return (this.link ? LINK_END : '') + (this.attributes.length > 0 ? RESET : '');
  }

  private get background(): string {
    return this.attributes.find(([attribute]) => attribute === BACKGROUND)?.[1] ?? '';
  }

  private erase(): void {
    this.paint = this.background;
    this.isPaintCarried = this.paint !== '';
  }

  private apply(change: Change): void {
    const { attributes } = this;
    let kept = 0;
    if (change[0] !== EVERY_ATTRIBUTE)
      for (const held of attributes) if (held[0] !== change[0]) attributes[kept++] = held;
    while (attributes.length > kept) attributes.pop();
    if (change[1] !== '') attributes.push(change);
    this.isPaintCarried &&= this.background !== '';
  }
}

/** The text, and an end to the styles that it leaves open. */
export const closed = (text: string): string => text + new Styles().read(text).closing;
