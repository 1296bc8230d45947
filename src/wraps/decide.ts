// Turns the classifiers' scores into joins. Every hand rule of this detector is here, with its reason.
import { sigmoid } from '../model/classifier.js';
import { formatReasons, phrasesOf } from '../model/reasons.js';
import type { CandidateExplanation, Contribution, Observer } from '../page/explanation.js';
import { counted } from '../page/finding.js';
import { isArmoured } from './candidates/armour.js';
import type { Cut } from './candidates/cut.js';
import { Margin } from './candidates/margin.js';
import { type Seam, whyNoWordWrap, widestMargin } from './candidates/seam.js';
import { isBeforeFigure, isTight, runOfOneMark } from './features/cut.js';
import { piecesAt } from './features/letters.js';
import type { Lexicon } from './features/lexicon.js';
import type { WrapModel } from './model.js';
import { endsInSpacer } from './spacers.js';

/** The probability, that the join and its seam are both right, from which it is made and from which it is offered. */
const SURE = 0.7;
const POSSIBLE = 0.15;
/** The share of a settled window that a program's row fills. */
const LEAST_FILLED = 0.85;

/** Two rows that belong on one line. */
export interface Join extends Seam {
  readonly sure: boolean;
  readonly probability: number;
  readonly width: number;
  /** Whether the blanks after the first row's text, and those before the second's, are part of the line. */
  readonly keepsTrailing: boolean;
  readonly keepsIndent: boolean;
  readonly addsSpace: boolean;
  readonly reasons: () => string[];
}

type Outcome = CandidateExplanation['outcome'];

/** What a hand rule makes of a candidate, whatever its probability. */
interface Override {
  readonly outcome: Outcome;
  readonly reason: string;
}

const rejected = (reason: string): Override => ({ outcome: 'rejected', reason });
const possible = (reason: string): Override => ({ outcome: 'possible', reason });
const sure = (reason: string): Override => ({ outcome: 'sure', reason });

const ARMOUR = rejected('the format of a key or a certificate prescribes its line ends');
const SHORT_OF_WINDOW = rejected("lost breaks have settled the width, and this is no program's row of that width");
const CUT_RUN = sure('a run of one mark goes on past the known width');
const CUT_AT_RULE = sure('padding starts in several lines just where a rule ends');
const TWO_WORDS = possible('it may end with a word');
const FIGURE_APART = possible('the figure may stand apart');

/** `window` is the width, if lost breaks have settled it. The text is then a long session, whose commands keep their lines. */
function wordWrapOverride(seam: Seam, window: number | undefined): Override | undefined {
  const { row, next } = seam;
  if (window && (row.right > window || widestMargin(seam) < LEAST_FILLED * window || row.isInShell))
    return SHORT_OF_WINDOW;
  return isArmoured(row) || isArmoured(next) ? ARMOUR : undefined;
}

function cutOverride(cut: Cut): Override | undefined {
  const { row, next, isWall, rules, peers, twins } = cut;
  if (row.index !== next.index && (isArmoured(row) || isArmoured(next))) return ARMOUR;
  // The width is all that tells a cut run from two rules.
  if (cut.isStated && cut.form === 'full' && runOfOneMark(cut) === 'ends') return CUT_RUN;
  // No table has columns beyond its rule, so that is the width.
  return row.index === next.index && isWall && rules > 0 && peers + twins > rules ? CUT_AT_RULE : undefined;
}

/** Words of prose, with the marks that may cling to them. */
const ENDS_WORD = /^[("']?[a-zà-ÿа-я\d'’-]*[a-zà-ÿа-я\d][)"']?[,.:;?!]?$/i;
const STARTS_WORD = /^[("']?[a-zà-ÿа-я\d][a-zà-ÿа-я\d'’-]*[)"']?[,.:;?!]?$/i;

/** Whether a join with nothing between could fuse two words. A terminal would have kept their space; a program does not. */
function partsWords(cut: Cut, lexicon: Lexicon): boolean {
  const { row, next, wordWraps, peers, twins } = cut;
  if (!isTight(cut) || !ENDS_WORD.test(row.lastWord) || !STARTS_WORD.test(next.firstWord)) return false;
  const pieces = piecesAt(cut);
  if (lexicon.areOneWord(pieces)) return false;
  const endsWord =
    pieces.right === '' ? pieces.left.length > 2 && lexicon.has(row.lastWord) : lexicon.areTwoWords(pieces);
  return endsWord || (wordWraps > 0 && 2 * wordWraps >= peers + twins);
}

/** A figure may be a count that was aligned to the right or, where nothing confirms the width, a command's answer. */
const mayBeFigureApart = (cut: Cut): boolean =>
  isBeforeFigure(cut) && (cut.form === 'padded' || (!cut.isConfirmed && cut.row.lastKind !== 'digit'));

/** Decides on candidates, and tells the observer of each, if there is one. */
export class Decider {
  constructor(
    private readonly model: WrapModel,
    private readonly observer?: Observer,
  ) {}

  /** A program's wrap, at a space or within a word. */
  wordWrap(seam: Seam, window: number | undefined): Join | undefined {
    const { model } = this;
    const override = wordWrapOverride(seam, window);
    if (override || !model.isWorthSurveying(seam.row)) return this.rejectWordWrap(seam, override);
    const margin = new Margin(seam, model.wordingOdds);
    const isWrap = sigmoid(model.wordingOdds(seam.row) + model.margin.score(margin));
    const contributions = (): Contribution[] => [...model.margin.explain(margin), ...model.wording.explain(seam)];
    if (isWrap < POSSIBLE) return this.report(seam, WORD_WRAP, isWrap, 'rejected', contributions);
    const space = model.space.score(margin);
    const probability = isWrap * sigmoid(Math.abs(space));
    const opening = space > 0 ? 'wrapped at a space' : 'wrapped within a word';
    const outcome = probability >= SURE ? 'sure' : 'possible';
    const doubt = outcome === 'possible' && isWrap >= SURE ? 'the space is in doubt' : undefined;
    this.report(seam, `${WORD_WRAP} ${space > 0 ? 'at a space' : 'in a word'}`, probability, outcome, contributions);
    return {
      row: seam.row,
      next: seam.next,
      sure: outcome === 'sure',
      probability,
      width: margin.edge,
      keepsTrailing: false,
      keepsIndent: false,
      addsSpace: space > 0,
      reasons: () => reasonsFrom(opening, contributions(), doubt),
    };
  }

  /** Reports a seam that did not get as far as its margin. */
  private rejectWordWrap(seam: Seam, override: Override | undefined): undefined {
    if (!this.observer || seam.row.isBlank || seam.next.isBlank) return;
    const reason = override?.reason ?? whyNoWordWrap(seam);
    if (reason) return this.report(seam, WORD_WRAP, 0, 'rejected', () => [], reason);
    const { prefilter, wording } = this.model;
    const last = this.model.isWorthReading(seam) ? wording : prefilter;
    return this.report(seam, WORD_WRAP, sigmoid(last.score(seam)), 'rejected', () => last.explain(seam));
  }

  /** A terminal's wrap, at the likeliest of these widths. */
  bestCut(cuts: readonly Cut[]): Join | undefined {
    let best: Join | undefined;
    for (const cut of cuts) {
      const ruling = cutOverride(cut);
      const join = this.cut(cut, ruling);
      if (ruling) return join;
      if (join && (!best || join.probability > best.probability)) best = join;
    }
    return best;
  }

  private cut(cut: Cut, ruling: Override | undefined): Join | undefined {
    const { row, next, width, form } = cut;
    const isWeighed = ruling !== undefined || this.model.isWorthWeighing(cut);
    if (!isWeighed && !this.observer) return undefined;
    const classifier = isWeighed ? this.model.classifierFor(cut) : this.model.cutPrefilter;
    const probability = sigmoid(classifier.score(cut));
    const contributions = (): Contribution[] => classifier.explain(cut);
    const subject = `a terminal's cut at width ${width}`;
    let outcome = ruling?.outcome ?? outcomeOf(probability);
    if (outcome === 'rejected') return this.report(cut, subject, probability, outcome, contributions, ruling?.reason);

    const doubt = partsWords(cut, this.model.lexicon) ? TWO_WORDS : mayBeFigureApart(cut) ? FIGURE_APART : undefined;
    outcome = doubt?.outcome ?? outcome;
    this.report(cut, subject, probability, outcome, contributions, (doubt ?? ruling)?.reason);
    const opening =
      form === 'padded' ? `${counted(row.cells - row.right, 'space')} cut the text` : 'the row fills the width';
    return {
      row,
      next,
      sure: outcome === 'sure',
      probability,
      width,
      keepsTrailing: form !== 'padded' && !endsInSpacer(cut),
      keepsIndent: true,
      addsSpace: doubt === TWO_WORDS || form === 'last space trimmed',
      reasons: () => reasonsFrom(opening, contributions(), doubt?.reason),
    };
  }

  private report(
    { row }: Seam,
    subject: string,
    probability: number,
    outcome: Outcome,
    contributions: () => Contribution[],
    override?: string,
  ): undefined {
    this.observer?.candidate({
      index: row.index,
      startColumn: row.column + row.right,
      subject: `the row's end as ${subject}`,
      probability,
      outcome,
      contributions: contributions(),
      override,
    });
  }
}

const WORD_WRAP = "a program's wrap";

const outcomeOf = (probability: number): Outcome =>
  probability >= SURE ? 'sure' : probability >= POSSIBLE ? 'possible' : 'rejected';

function reasonsFrom(opening: string, contributions: readonly Contribution[], doubt: string | undefined): string[] {
  const { inFavour, against } = phrasesOf(contributions);
  return formatReasons([opening, ...inFavour], doubt ? [...against, doubt] : against);
}
