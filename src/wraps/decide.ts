// Turns the classifiers' scores into joins. Every hand rule of this detector is here, with its reason.
import { sigmoid } from '../model/classifier.js';
import { formatReasons, phrasesOf } from '../model/reasons.js';
import type { CandidateExplanation, Contribution, Observer } from '../page/explanation.js';
import { counted } from '../page/finding.js';
import { VERY_NARROW } from '../page/norms.js';
import { isArmoured } from './candidates/armour.js';
import type { Cut } from './candidates/cut.js';
import { Margin } from './candidates/margin.js';
import { type Seam, whyNoWordWrap } from './candidates/seam.js';
import { proseTenths } from './candidates/shapes.js';
import { isBeforeFigure, isTight } from './features/cut.js';
import { piecesAt } from './features/letters.js';
import type { Lexicon } from './features/lexicon.js';
import type { WrapModel } from './model.js';
import { endsHereDocument, endsInBackslash, lineEndAt } from './shell/line-end.js';
import { couldBeCommand, couldBeRun, isProse, openingOf, startsNoCommand } from './shell/opening.js';
import { endsInSpacer } from './spacers.js';

/** The probability, that the join and its seam are both right, from which it is made and from which it is offered. */
const SURE = 0.7;
const POSSIBLE = 0.15;
/** A wrong join costs more in commands, code and output than in prose. Under an assistant's mark it is less likely. */
const SURE_IN_CODE = 0.93;
/** In tenths of a row. */
const LEAST_PROSE = 7;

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
const CUT_AT_RULE = sure('padding starts in several lines just where a rule ends');
const TWO_WORDS = possible('it may end with a word');
const FIGURE_APART = possible('the figure may stand apart');

const BACKSLASH = rejected('a backslash escapes the line end');
const HERE_DOCUMENT = rejected('a here-document starts or ends here');
const AFTER_COMMENT = rejected('a command follows the comment');
const RESERVED_WORD = rejected("the shell's reserved words start a line");
const TWO_COMMANDS = possible('the next row could be a command');
const RUNS_ON = sure('the command cannot end here');

/**
 * What the shell's grammar settles. A wrong join of two commands can destroy data, and a missed one only fails to run.
 * Where a word was cut, the next row opens with any piece of it, so only a program's name or a script counts.
 */
function shellOverride(seam: Seam, isInWord: boolean): Override | undefined {
  const { row, next } = seam;
  if (endsHereDocument(next) || endsHereDocument(row)) return HERE_DOCUMENT;
  const { kind, ending, opening, isIncomplete, isDestructive } = lineEndAt(seam);
  if (endsInBackslash(row) && (!isInWord || couldBeRun(opening) || startsNoCommand(opening))) return BACKSLASH;
  if (ending === 'a pipe or a list' || ending === 'a quotation') return undefined;
  const isScript = kind !== undefined || /^(?:do|then|fi|esac)$/.test(next.text) || !isProse(row);
  if (opening === 'a reserved word') return isScript && ending !== 'a terminator' ? RESERVED_WORD : undefined;
  // A program that is on no list, and has no options, shows only in that its row is no prose.
  if (isIncomplete || !(kind || couldBeRun(openingOf(row)))) return undefined;
  if (ending === 'a here-document' && !startsNoCommand(opening)) return HERE_DOCUMENT;
  const hasArguments = next.text !== next.firstWord;
  const isCommand =
    (isInWord ? opening === 'a program' || /^\.\/|^[A-Z_]+=\S* [a-z]+ /.test(next.text) : couldBeCommand(opening)) ||
    (opening === 'a variable' && ending === 'a word' && hasArguments);
  if (ending === 'a comment') return isCommand ? AFTER_COMMENT : undefined;
  const addsOperands = isDestructive && couldBeRun(opening) && (hasArguments || !isInWord);
  return isCommand || addsOperands ? TWO_COMMANDS : undefined;
}

/** Whether the grammar leaves nothing but a wrap, and the next word would not have fitted under any row nearby. */
function runsOn(margin: Margin): boolean {
  const { kind, ending, opening } = lineEndAt(margin);
  if (kind !== 'a command' || margin.longerInBlock > 0 || margin.most < VERY_NARROW) return false;
  if (margin.windowSource && margin.most < margin.window) return false;
  if (ending === 'a redirection' || ending === 'a missing operand') return true;
  // Rules for a firewall, and other lists, start each line with the same option.
  const isListed = margin.row.firstWord === margin.next.firstWord;
  return startsNoCommand(opening) && !isListed && (ending === 'a word' || ending.startsWith('an option'));
}

const isInArmour = ({ row, next }: Seam): boolean => isArmoured(row) || isArmoured(next);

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

/** No table has columns beyond its rule, so that is the width. */
const isCutAtRule = ({ row, next, isWall, rules, peers, twins }: Cut): boolean =>
  row.index === next.index && isWall && rules > 0 && peers + twins > rules;

function cutOverride(cut: Cut, lexicon: Lexicon): Override | undefined {
  const isLineEnd = cut.row.index !== cut.next.index;
  if (isLineEnd && isInArmour(cut)) return ARMOUR;
  // A blank that a terminal kept at the seam shows the cut, whatever follows.
  const showsNoBlank = isLineEnd && (isTight(cut) || cut.form === 'last space trimmed');
  const veto = showsNoBlank ? shellOverride(cut, true) : undefined;
  if (veto?.outcome === 'rejected') return veto;
  return partsWords(cut, lexicon) ? TWO_WORDS : (veto ?? (mayBeFigureApart(cut) ? FIGURE_APART : undefined));
}

function sureFrom(seam: Seam): number {
  const isText = !lineEndAt(seam).kind && proseTenths(seam.row) >= LEAST_PROSE;
  return isText || seam.row.head?.lead.voice ? SURE : SURE_IN_CODE;
}

const WORD_WRAP = "a program's wrap";

/** Decides on candidates, and tells the observer of each, if there is one. */
export class Decider {
  constructor(
    private readonly model: WrapModel,
    private readonly observer?: Observer,
  ) {}

  /** A program's wrap, at a space or within a word. */
  wordWrap(seam: Seam): Join | undefined {
    const { model } = this;
    const override = isInArmour(seam) ? ARMOUR : undefined;
    if (override || !model.isWorthSurveying(seam.row)) return this.rejectWordWrap(seam, override);
    const margin = new Margin(seam, model.wordingOdds);
    const isWrap = sigmoid(model.wordingOdds(seam.row) + model.margin.score(margin));
    const contributions = (): Contribution[] => [...model.margin.explain(margin), ...model.wording.explain(seam)];
    if (isWrap < POSSIBLE) return this.report(seam, WORD_WRAP, isWrap, 'rejected', contributions);

    const ruling = runsOn(margin) ? RUNS_ON : undefined;
    const space = model.space.score(margin);
    const isSeamRight = sigmoid(Math.abs(space));
    const probability = isWrap * isSeamRight;
    const least = sureFrom(seam);
    const veto = shellOverride(seam, space <= 0);
    const outcome = veto?.outcome ?? ((ruling ? isSeamRight : probability) >= least ? 'sure' : 'possible');
    const opening = space > 0 ? 'wrapped at a space' : 'wrapped within a word';
    const subject = `${WORD_WRAP} ${space > 0 ? 'at a space' : 'within a word'}`;
    this.report(seam, subject, probability, outcome, contributions, (veto ?? ruling)?.reason);
    if (outcome === 'rejected') return undefined;
    const isSeamInDoubt = outcome === 'possible' && (ruling !== undefined || isWrap >= least);
    const doubt = veto?.reason ?? (isSeamInDoubt ? 'the space is in doubt' : undefined);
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
      const join = this.cut(cut);
      if (join && (!best || join.probability > best.probability)) best = join;
    }
    return best;
  }

  private cut(cut: Cut): Join | undefined {
    const { row, next, width, form } = cut;
    const isWeighed = this.model.isWorthWeighing(cut);
    if (!isWeighed && !this.observer) return undefined;
    const classifier = isWeighed ? this.model.classifierFor(cut) : this.model.cutPrefilter;
    const probability = sigmoid(classifier.score(cut));
    const contributions = (): Contribution[] => classifier.explain(cut);
    const subject = `a terminal's cut at width ${width}`;
    const ruling = isCutAtRule(cut) ? CUT_AT_RULE : undefined;
    let outcome = ruling?.outcome ?? outcomeOf(probability);
    if (outcome === 'rejected') return this.report(cut, subject, probability, outcome, contributions);

    const doubt = cutOverride(cut, this.model.lexicon);
    outcome = doubt?.outcome ?? outcome;
    this.report(cut, subject, probability, outcome, contributions, (doubt ?? ruling)?.reason);
    if (outcome === 'rejected') return undefined;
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

const outcomeOf = (probability: number): Outcome =>
  probability >= SURE ? 'sure' : probability >= POSSIBLE ? 'possible' : 'rejected';

function reasonsFrom(opening: string, contributions: readonly Contribution[], doubt: string | undefined): string[] {
  const { inFavour, against } = phrasesOf(contributions);
  return formatReasons([opening, ...inFavour], doubt ? [...against, doubt] : against);
}
