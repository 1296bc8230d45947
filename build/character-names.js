import { unicodeName } from 'unicode-name';

/** The characters that make sense in a tab or between fields, by name. All of Unicode would double the package. */
export function characterNames() {
  const characters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  return characters
    .filter((character) => /[\0-\x7f\p{P}\p{S}\p{Z}]/u.test(character))
    .map((character) => [unicodeName(character), character]);
}
