import type stringWidth from 'string-width';

/** No real cluster is longer, in code points. string-width is quadratic, so it never sees more. */
export const LONGEST_CLUSTER = 32;
const CACHE_SIZE = 4096;

const narrowCache = new Map<string, number>();
const wideCache = new Map<string, number>();
let measure: typeof stringWidth | undefined;

/** The cells that a terminal which knows grapheme clusters gives a short piece of text. */
export function clusterCells(cluster: string, ambiguousIsWide: boolean): number {
  const cache = ambiguousIsWide ? wideCache : narrowCache;
  let cells = cache.get(cluster);
  if (cells === undefined) {
    // Loaded on first use: its emoji pattern alone takes longer than the rest of start-up.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    measure ??= (require('string-width') as { default: typeof stringWidth }).default;
    cells = measure(cluster, { ambiguousIsNarrow: !ambiguousIsWide });
    if (cache.size >= CACHE_SIZE) cache.clear();
    cache.set(cluster, cells);
  }
  return cells;
}
