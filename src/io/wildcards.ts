import { existsSync, readdirSync, statSync } from 'node:fs';
import { parse } from 'node:path';

// Windows knows only * and ?. Glob libraries also read brackets, braces and backslashes, which its paths are full of.

const WILDCARD = /[*?]/;

/** The files that a Windows pattern matches, in order. A pattern that names a file, or matches none, stays. */
export function expanded(pattern: string): string[] {
  // The root may be \\?\C:\ or a network share.
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (!WILDCARD.test(rest) || existsSync(pattern)) return [pattern];
  let paths = [root];
  for (const [, name, separator] of rest.matchAll(/([^\\/]+)([\\/]*)/g))
    paths = paths.flatMap((folder) => namesIn(folder, name).map((found) => folder + found + separator));
  const files = paths.filter((path) => existsSync(path) && !statSync(path).isDirectory());
  return files.length > 0 ? files : [pattern];
}

function namesIn(folder: string, pattern: string): string[] {
  if (!WILDCARD.test(pattern)) return [pattern];
  const matcher = matcherOf(pattern);
  try {
    return readdirSync(folder || '.')
      .filter((name) => matcher.test(name))
      .sort((a, b) => (a.toUpperCase() < b.toUpperCase() ? -1 : 1));
  } catch {
    // As in a shell, what cannot be listed holds no match.
    return [];
  }
}

function matcherOf(pattern: string): RegExp {
  const source = pattern
    .replace(/[$()+.[\]^{|}]/g, '\\$&')
    .replace(/\*+|\?/g, (wildcard) => (wildcard === '?' ? '.' : '.*'))
    // As in cmd, *.* also matches a name with no dot.
    .replace(/\\\.\.\*$/, '(?:$&)?');
  return new RegExp(`^${source}$`, 'isu');
}
