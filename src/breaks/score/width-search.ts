import { isPlausible } from '../../page/stated-widths.js';
import { SOME_LOST } from '../hmm/chain.js';
import type { Block } from './block.js';

/** A search takes on no more widths once it has scored this many gaps. Reading `BYTES_PER_GAP` costs as much as one. */
const MOST_WORK = 8000;
const BYTES_PER_GAP = 500;
const FEWEST_WIDTHS = 2;
/** The log likelihood from which a width's neighbours and multiples are tried too. */
const LEAST_WITH_RIVALS = 4;
const RIVAL_STEPS = [-1, 1, -2, 2, -3, 3, -4, 4];

/** The shortlist is rough. If one of its widths has much for it, those that are close to it or a multiple may have more. */
function rivalsOf(widths: readonly number[], block: Block): number[] {
  const totals = widths.map((width) =>
    block.emissionsUnder(width, 'search').reduce((sum, { logs }) => sum + logs[SOME_LOST], 0),
  );
  const most = Math.max(...totals);
  if (most < LEAST_WITH_RIVALS) return [];
  const best = widths[totals.indexOf(most)];
  return [2 * best, ...RIVAL_STEPS.map((step) => best + step), 3 * best].filter(isPlausible);
}

/** The widths to try on a block: the known ones, and then those that it and the next suggest, while the work allows. */
export function searchWidths(known: readonly number[], block: Block, ahead: Block): number[] {
  const { starts } = block.page;
  const reading = (starts[ahead.to] - starts[block.from]) / BYTES_PER_GAP;
  const widths = [...known];
  let work = 0;
  const tryEach = (offered: readonly number[]): void => {
    for (const width of offered) {
      if (widths.includes(width) || (work > MOST_WORK && widths.length >= known.length + FEWEST_WIDTHS)) continue;
      widths.push(width);
      work += reading + block.candidatesUnder(width, 'search') + ahead.candidatesUnder(width, 'search');
    }
  };
  tryEach([...block.widths.slice(0, 1), ...ahead.widths.slice(0, 1), ...block.widths]);
  tryEach([...rivalsOf(widths, block), ...ahead.widths]);
  return widths;
}
