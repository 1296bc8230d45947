// Whether the characters on the two sides of a seam are parts of one word.
import { bucketed, categorical, matching, type Feature } from '../../model/features.js';
import { type Lexicon, type Pieces, piecesAround } from './lexicon.js';
import type { Seam } from '../candidates/seam.js';

export const piecesAt = ({ row, next }: Seam): Pieces => piecesAround(row.text, next.text);

/** The features are absent at a seam that `applies` turns down. */
export function letterFeatures<Candidate extends Seam>(
  lexicon: Lexicon,
  applies: (candidate: Candidate) => boolean,
): Feature<Candidate>[] {
  return [
    categorical(
      'known words',
      {
        'joined up': 'a word is cut in two',
        'either way': '',
        'both sides': 'the row ends with a word',
        before: '',
        after: '',
        neither: '',
        'before a mark': '',
        'after a mark': '',
      },
      (candidate) => {
        if (!applies(candidate)) return undefined;
        const { left, right } = piecesAt(candidate);
        const [isLeft, isRight] = [lexicon.has(left), lexicon.has(right)];
        if (left === '' || right === '') return isLeft ? 'before a mark' : isRight ? 'after a mark' : undefined;
        if (lexicon.hasFormOf(left + right)) return isLeft && isRight ? 'either way' : 'joined up';
        return isLeft ? (isRight ? 'both sides' : 'before') : isRight ? 'after' : 'neither';
      },
    ),
    bucketed('letters that part words', [0, 5, 7, 9, 11, 13, 15, 18], (candidate) => {
      if (!applies(candidate)) return -1;
      const pieces = piecesAt(candidate);
      return pieces.left === '' || pieces.right === '' ? -1 : lexicon.boundaryScore(pieces);
    }),
    wordAcross(applies),
  ];
}

/** What the two pieces would make if nothing parted them. */
export function wordAcross<Candidate extends Seam>(applies: (candidate: Candidate) => boolean): Feature<Candidate> {
  return matching(
    'word across the seam',
    {
      'hex digits': [/[\da-f]{3}\n[\da-f]*\d[\da-f]*(?![g-z])|\d[\da-f]{4}\n[\da-f]/, 'a number is cut in two'],
      key: [/(?=\w*\d)(?=\w*[a-z][A-Z])\w{16}\n\w/, 'a key is cut in two'],
      digits: [/\d\n\d/, ''],
      'name in capitals': [
        /_[A-Z\d]*\n[A-Z\d]*_|_[A-Z\d]*\n[A-Z\d]+(?![a-z])|[A-Z]\n[A-Z\d]*_/,
        'a name is cut in two',
      ],
      capitals: [/[A-Z]\n[A-Z](?![a-z])/, ''],
      'capital, then small': [/(?:^|[^A-Z])[B-HJ-Z]\n[a-z]/, 'a word is cut in two'],
      'address with a query': [/(?::\/\/|[?&]\w+=)[^\n]*\n.*[%&=]/, 'an address runs on'],
      'new address': [/\n\(?(?:[a-z]+:\/\/|~\/|\.\.?\/|\/(?:usr|home|Users|tmp|etc|var|opt|mnt|dev)\/)/, ''],
      option: [/\n--?[a-zA-Z]/, ''],
      'punctuation next': [/\n(?:[,;:)\]]|\.(?:$|[a-z]{1,4}\b))/, ''],
      'whole file name': [/\.(?:[cm]?[jt]sx?|py|rs|go|md|json|ya?ml|txt|html|sh|toml|css|java)\n/, ''],
      'address goes on': [/:\/\/[^\n]*\n.*[/.]\w/, 'an address runs on'],
      address: [/:\/\//, ''],
      'path goes on': [/[/\\][^\n]*\n.*[/\\.]\w/, 'a path runs on'],
      path: [/[/\\][^\n]*\n/, ''],
      'packed data': [/["',:]{2}[^\n]*\n|\n.*["',:]{3}/, ''],
    },
    (candidate) =>
      applies(candidate) ? `${candidate.row.lastWord.slice(-120)}\n${candidate.next.firstWord.slice(0, 120)}` : '',
  );
}
