// The kinds of character that tell how a row ends and how the next one starts.

const MEMBERS = {
  'small letter': '',
  capital: '',
  digit: '0123456789',
  /** Of a script that puts no spaces between words. */
  ideograph: '',
  hangul: '',
  comma: ',',
  'full stop': '.',
  'question mark': '?!',
  colon: ':',
  semicolon: ';',
  'opening bracket': '([',
  'closing bracket': ')]',
  'opening brace': '{',
  'closing brace': '}',
  quote: '"\'`“”‘’«»',
  hyphen: '-‐',
  slash: '/',
  backslash: '\\',
  operator: '&|+=*',
  angle: '<>',
  'name mark': '_%@~$#^',
  dash: '—–→⇒≈×·',
  ellipsis: '…',
  'wide comma': '，、；',
  'wide stop': '。！？',
  'wide colon': '：',
  'wide opening bracket': '（「『【《',
  'wide closing bracket': '）」』】》',
  symbol: '',
};

export type Kind = keyof typeof MEMBERS;
export const KINDS = Object.keys(MEMBERS) as Kind[];

let known: Uint8Array | undefined;

/** The kind of a UTF-16 code unit. */
export function kindOf(unit: number): Kind {
  known ??= new Uint8Array(0x10000);
  // One more than the kind's rank, so that zero stands for one not yet known.
  return KINDS[(known[unit] ||= KINDS.indexOf(classify(unit)) + 1) - 1];
}

function classify(unit: number): Kind {
  const character = String.fromCharCode(unit);
  const listed = KINDS.find((kind) => MEMBERS[kind].includes(character));
  if (listed) return listed;
  if (/[\u0e00-\u0eff\u3005\u3040-\u30ff\u3400-\u9fff\uf900-\ufaff\uff66-\uff9f]/.test(character)) return 'ideograph';
  if (/[\u1100-\u11ff\uac00-\ud7a3]/.test(character)) return 'hangul';
  if (character !== character.toLowerCase()) return 'capital';
  // Scripts without capitals, from Hebrew to Sinhala, read as small letters.
  return character !== character.toUpperCase() || (unit >= 0x5d0 && unit < 0xe00) ? 'small letter' : 'symbol';
}

export const isLetter = (kind: Kind): boolean => kind === 'small letter' || kind === 'capital';
export const isUnspaced = (kind: Kind): boolean => kind === 'ideograph' || kind.startsWith('wide');
export const isBoxDrawing = (codePoint: number): boolean => codePoint >= 0x2500 && codePoint <= 0x257f;
