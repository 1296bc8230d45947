import { counted } from '../page/finding.js';
import type { Cut } from './candidates/cut.js';
import { isBeforeFigure, isTight, runOfOneMark } from './features/cut.js';
import { piecesAt } from './features/letters.js';
import { Margin } from './candidates/margin.js';
import type { WrapModel } from './model.js';
import type { Row } from './row.js';
import { mayBeWordWrap, type Seam } from './candidates/seam.js';
import { endsInSpacer } from './spacers.js';

/** The probability, that the join and its seam are both right, from which it is made and from which it is offered. */
const SURE = 0.7;
const POSSIBLE = 0.15;
/** No margin makes up for wording with lower log odds. */
export const HOPELESS_WORDING = -5;
/** Nor do the other signs for a glance with lower log odds. */
const HOPELESS_GLANCE = -3.5;

/** Words of prose, with the marks that may cling to them. */
const ENDS_WORD = /^[("']?[a-zà-ÿа-я\d'’-]*[a-zà-ÿа-я\d][)"']?[,.:;?!]?$/i;
const STARTS_WORD = /^[("']?[a-zà-ÿа-я\d][a-zà-ÿа-я\d'’-]*[)"']?[,.:;?!]?$/i;

const probability = (logOdds: number): number => 1 / (1 + Math.exp(-logOdds));

/** Two rows that belong on one line. */
export interface Join extends Seam {
  readonly sure: boolean;
  readonly width: number;
  /** Whether the blanks after the first row's text, and those before the second's, are part of the line. */
  readonly keepsTrailing: boolean;
  readonly keepsIndent: boolean;
  readonly addsSpace: boolean;
  readonly reasons: () => string[];
}

/** Weighs seams. */
export class Decider {
  constructor(private readonly model: WrapModel) {}

  isWorthReading(seam: Seam): boolean {
    return mayBeWordWrap(seam) && this.model.glance.logOdds(seam) >= HOPELESS_GLANCE;
  }

  isWorthWeighing(cut: Cut): boolean {
    return cut.form === 'padded' || this.model.cutGlance.logOdds(cut) >= HOPELESS_GLANCE;
  }

  /** The log odds, by wording alone, that the row below goes on from this one. */
  readonly wordingOdds = (row: Row): number => {
    if (Number.isNaN(row.wordingOdds)) {
      const next = row.below;
      const seam = next && { row, next };
      row.wordingOdds = seam && this.isWorthReading(seam) ? this.model.wording.logOdds(seam) : -Infinity;
    }
    return row.wordingOdds;
  };

  /** A program's wrap, at a space or within a word. */
  wordWrap(seam: Seam): Join | undefined {
    const { model } = this;
    const wording = this.wordingOdds(seam.row);
    if (wording < HOPELESS_WORDING) return undefined;
    const margin = new Margin(seam, this.wordingOdds);
    const isWrap = probability(wording + model.margin.logOdds(margin));
    if (isWrap < POSSIBLE) return undefined;
    const space = model.space.logOdds(margin);
    const isSeamInDoubt = isWrap * probability(Math.abs(space)) < SURE;
    return {
      row: seam.row,
      next: seam.next,
      sure: !isSeamInDoubt,
      width: margin.edge,
      keepsTrailing: false,
      keepsIndent: false,
      addsSpace: space > 0,
      reasons: () =>
        inOrder(space > 0 ? 'wrapped at a space' : 'wrapped within a word', [
          model.margin.reasons(margin),
          model.wording.reasons(seam),
          isSeamInDoubt && isWrap >= SURE ? ['but the space is in doubt'] : [],
        ]),
    };
  }

  /** A terminal's wrap, at the likeliest of these widths. */
  bestCut(cuts: readonly Cut[]): Join | undefined {
    let best: Cut | undefined;
    let bestOdds = -Infinity;
    for (const cut of cuts) {
      // The width is all that tells a cut run from two rules, and here it is known.
      if (cut.isStated && cut.form === 'full' && runOfOneMark(cut) === 'ends') return this.joinAt(cut, true);
      if (isCutAtRule(cut)) return this.joinAt(cut, true);
      const odds = this.isWorthWeighing(cut) ? this.model.cardFor(cut).logOdds(cut) : -Infinity;
      if (odds > bestOdds) [best, bestOdds] = [cut, odds];
    }
    return best && probability(bestOdds) >= POSSIBLE ? this.joinAt(best, probability(bestOdds) >= SURE) : undefined;
  }

  private joinAt(cut: Cut, isLikely: boolean): Join {
    const { row, next, width, form } = cut;
    const partsWords = this.partsWords(cut);
    const opening =
      form === 'padded' ? `${counted(row.cells - row.right, 'space')} cut the text` : 'the row fills the width';
    return {
      row,
      next,
      sure: isLikely && !partsWords && !mayBeFigureApart(cut),
      width,
      keepsTrailing: form !== 'padded' && !endsInSpacer(cut),
      keepsIndent: true,
      addsSpace: partsWords || form === 'last space trimmed',
      reasons: () =>
        inOrder(opening, [this.model.cardFor(cut).reasons(cut), partsWords ? ['but it may end with a word'] : []]),
    };
  }

  /** Whether a join with nothing between could fuse two words. A terminal would have kept their space; a program does not. */
  private partsWords(cut: Cut): boolean {
    const { row, next, wordWraps, peers, twins } = cut;
    if (!isTight(cut) || !ENDS_WORD.test(row.lastWord) || !STARTS_WORD.test(next.firstWord)) return false;
    const { lexicon } = this.model;
    const pieces = piecesAt(cut);
    if (lexicon.areOneWord(pieces)) return false;
    const endsWord =
      pieces.right === '' ? pieces.left.length > 2 && lexicon.has(row.lastWord) : lexicon.areTwoWords(pieces);
    return endsWord || (wordWraps > 0 && 2 * wordWraps >= peers + twins);
  }
}

/** A figure may be a count that was aligned to the right or, where nothing confirms the width, a command's answer. */
const mayBeFigureApart = (cut: Cut): boolean =>
  isBeforeFigure(cut) && (cut.form === 'padded' || (!cut.isConfirmed && cut.row.lastKind !== 'digit'));

/** Padding starts in several lines just where a rule ends. No table has columns beyond its rule, so that is the width. */
const isCutAtRule = ({ row, next, isWall, rules, peers, twins }: Cut): boolean =>
  row.index === next.index && isWall && rules > 0 && peers + twins > rules;

/** Several scorecards' reasons as one list: those in favour, and after one "but" those against. */
function inOrder(first: string, lists: readonly string[][]): string[] {
  const inFavour = new Set([first]);
  const against = new Set<string>();
  for (const list of lists) {
    const turn = list.findIndex((reason) => reason.startsWith('but '));
    list.forEach((reason, rank) => (turn >= 0 && rank >= turn ? against : inFavour).add(reason.replace(/^but /, '')));
  }
  // Two signs may share a phrase, and it cannot speak both ways.
  for (const reason of inFavour) against.delete(reason);
  return [...inFavour, ...[...against].map((reason, rank) => (rank === 0 ? `but ${reason}` : reason))];
}
