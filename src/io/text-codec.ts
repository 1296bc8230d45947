import { isUtf8 } from 'node:buffer';
import { type Charset, codePointOf, guessCharset, sizeOf, utf8 } from '../cells/charsets.js';
import { INVALID } from '../cells/code-points.js';
import { UnpadError } from '../base/errors.js';

/** A byte that is no character travels as this plus its value: half a surrogate pair, which no text decodes to. */
const RAW_BYTE = 0xdc00;
/** Unassigned wide characters, which stand in where a code page has two spellings for one character. */
const FIRST_STAND_IN = 0x3e000;

/** Turns bytes into a string for measuring and cutting, and that string back into the same bytes. */
export class TextCodec {
  /** Of a code page: the bytes of each character, as Latin-1, and the reverse. */
  private readonly spellings = new Map<string, string>();
  private readonly characters = new Map<string, string>();
  private standIns = 0;
  private hasReadCodePage = false;

  constructor(private readonly charset: Charset | undefined) {}

  private get codePage(): Charset | undefined {
    return this.charset === utf8 ? undefined : this.charset;
  }

  /** Whether these bytes can be decoded in one piece, with no guess made for each line. */
  isPlain(bytes: Buffer): boolean {
    return this.charset !== undefined || isUtf8(bytes);
  }

  decode(bytes: Buffer): string {
    const { codePage } = this;
    if (!codePage && isUtf8(bytes)) return bytes.toString();
    const charset = this.charset ?? (guessCharset(bytes, 0, bytes.length) === utf8 ? utf8 : undefined);
    const characters: string[] = [];
    for (let at = 0, size; at < bytes.length; at += size) {
      const read = bytes[at] >= 0x80 ? charset?.read(bytes, at, bytes.length) : undefined;
      if (read === undefined || codePointOf(read) === INVALID) {
        size = 1;
        characters.push(String.fromCharCode(bytes[at] < 0x80 ? bytes[at] : RAW_BYTE + bytes[at]));
      } else {
        size = sizeOf(read);
        const character = String.fromCodePoint(codePointOf(read));
        characters.push(codePage ? this.learn(character, bytes.toString('latin1', at, at + size)) : character);
      }
    }
    return characters.join('');
  }

  encode(text: string): Buffer {
    if (!this.codePage && text.isWellFormed()) return Buffer.from(text);
    return Buffer.from(
      text.replace(/[^\0-\x7f]/gu, (character) => this.spell(character)),
      'latin1',
    );
  }

  private learn(character: string, spelling: string): string {
    let known = this.characters.get(spelling);
    if (known === undefined) {
      known = this.spellings.has(character) ? String.fromCodePoint(FIRST_STAND_IN + this.standIns++) : character;
      this.characters.set(spelling, known);
      this.spellings.set(known, spelling);
    }
    return known;
  }

  private spell(character: string): string {
    if (!character.isWellFormed()) return String.fromCharCode(character.charCodeAt(0) & 0xff);
    if (!this.codePage) return Buffer.from(character).toString('latin1');
    if (!this.spellings.has(character)) this.readCodePage();
    const spelling = this.spellings.get(character);
    if (spelling === undefined) throw new UnpadError(`its encoding has no '${character}'`);
    return spelling;
  }

  /** Node has no encoders for code pages, so a character from an option is found by decoding them all. */
  private readCodePage(): void {
    if (this.hasReadCodePage) return;
    this.hasReadCodePage = true;
    for (let pair = 0x8000; pair <= 0xffff; pair++) this.decode(Buffer.of(pair >> 8, pair & 0xff));
  }
}
