// From probabilities to decisions: the thresholds, and every rule that overrides them, each with its reason.

import { isLetter } from '../cells/ascii.js';
import { promptAt, rowHead } from '../page/prompts.js';
import type { Candidate } from './candidates/candidate.js';
import { weighedLength } from './features/gap.js';
import { paddedLinesAround } from './features/line-end.js';
import { followsShellMark } from './features/words.js';
import type { Posterior } from './hmm/posteriors.js';
import type { SecondLook } from './score/second-look.js';

/** An edit is made unasked if it is this likely, indentation included, and some break there is likelier still. */
const SURE = 0.8;
const SURE_OF_A_BREAK = 0.95;
/** A break this likely, with any indentation, is offered for review. */
const POSSIBLE = 0.08;
/** The same for a gap that the fast classifier took for typed. Below this, the full one nearly always agrees. */
const POSSIBLE_IF_FAST = 0.5;

export interface Decision extends Posterior {
  readonly outcome: 'sure' | 'possible' | 'rejected';
  /** The reason of the rule that changed the outcome. It starts with "but" if the rule speaks against the edit. */
  readonly override?: string;
}

function outcomeOf({ candidate, probability, ofAnyEdit }: Posterior): Decision['outcome'] {
  if (probability >= SURE && ofAnyEdit >= SURE_OF_A_BREAK) return 'sure';
  return ofAnyEdit >= (candidate.fastLabel === 'typed' ? POSSIBLE_IF_FAST : POSSIBLE) ? 'possible' : 'rejected';
}

/** Whether the fast classifier left a gap that would be listed, so that the full one should score it. */
export const isInDoubt = (posterior: Posterior): boolean =>
  posterior.candidate.fastLabel !== undefined && outcomeOf(posterior) === 'possible';

export const isSure = ({ outcome }: Decision): boolean => outcome === 'sure';
export const doubtsIndent = ({ probability, ofAnyEdit }: Decision): boolean =>
  probability < SURE && ofAnyEdit >= SURE_OF_A_BREAK;

const overridden = (decision: Decision, outcome: Decision['outcome'], override: string): Decision =>
  decision.outcome === outcome ? decision : { ...decision, outcome, override };

/** In order, for the gaps of one block. */
export function decide(posteriors: readonly Posterior[]): Decision[] {
  return doubtingSlight(doubtingColumns(posteriors.map(decideGap)));
}

function decideGap(posterior: Posterior): Decision {
  const { candidate, probability, underItsWidth, ofAnyEdit } = posterior;
  const decision = { candidate, probability, underItsWidth, ofAnyEdit, outcome: outcomeOf(posterior) };
  if (decision.outcome === 'rejected')
    return isClassicAfterPrompt(candidate)
      ? overridden(decision, 'possible', 'the classic rule would break here, after a prompt')
      : decision;
  if (probability >= SURE && isMostlyPadding(candidate))
    return sparingErasures(overridden(decision, 'sure', 'the gap takes most of a row of the given width'));
  return sparingErasures(decision);
}

function isMostlyPadding({ page: { settings, bytes }, gap }: Candidate): boolean {
  if (!settings.width || gap.indent > 0 || gap.slip !== 0 || !isLetter(bytes[gap.end])) return false;
  return gap.length > 0.75 * settings.width;
}

/** Whoever names the width expects to see at least what the classic rule would find after a command. */
export function isClassicAfterPrompt(candidate: Candidate): boolean {
  const { page, grid, gap } = candidate;
  if (!page.settings.width || gap.isTrailing || gap.length < page.settings.minGap) return false;
  const isExact = (grid.origin === 0 && gap.indent === 0 && gap.slip === 0) || candidate.column % grid.width === 0;
  return isExact && candidate.promptBefore === 'certain';
}

/** Blanks that wipe out a progress line were printed. Without them, a typescript would replay wrongly. */
function sparingErasures(decision: Decision): Decision {
  const { page, line, gap } = decision.candidate;
  const reason = 'but the blanks erase text that a carriage return went back over';
  if (gap.isTrailing && page.endsInErasure(line.index)) return overridden(decision, 'rejected', reason);
  return page.overwritesText(line.index, gap.startColumn) ? overridden(decision, 'possible', reason) : decision;
}

const isByPrompt = (c: Candidate): boolean => c.promptBefore === 'certain' || c.promptAfter === 'certain';

const SLIGHT_GAP = 3;

/** A gap of a few blanks is too easily typed to be sure with no prompt beside it, and no other padding around. */
function doubtingSlight(decisions: Decision[]): Decision[] {
  const only = decisions.findIndex(isSure);
  if (only < 0 || only !== decisions.findLastIndex(isSure)) return decisions;
  const { candidate } = decisions[only];
  if (weighedLength(candidate) > SLIGHT_GAP || isByPrompt(candidate)) return decisions;
  return decisions.with(
    only,
    overridden(decisions[only], 'possible', 'but it is the only padding, and a few blanks long'),
  );
}

const LINES_OF_A_COLUMN = 5;

const mayPartColumns = (c: Candidate): boolean =>
  !c.isTrailing && !c.before && !c.after && !isByPrompt(c) && !followsShellMark(c);

/** The model scores each gap by itself. It cannot know that chance seldom loses just every second break. */
function doubtingColumns(decisions: Decision[]): Decision[] {
  if (decisions.length < LINES_OF_A_COLUMN) return decisions;
  const listed = [...decisions.keys()].filter((index) => decisions[index].outcome !== 'rejected');
  const candidateAt = (position: number): Candidate => decisions[listed[position]].candidate;
  for (let first = 0, end = 1; first < listed.length; first = end++) {
    const top = candidateAt(first);
    const isBelow = (c: Candidate): boolean =>
      c.line.index === top.line.index + end - first && c.column === top.column && mayPartColumns(c);
    while (end < listed.length && isBelow(candidateAt(end))) end++;
    if (end - first < LINES_OF_A_COLUMN || !mayPartColumns(top)) continue;
    for (const index of listed.slice(first, end))
      decisions[index] = overridden(
        decisions[index],
        'possible',
        'but line after line has one gap, ending in this column',
      );
  }
  return decisions;
}

/** The odds from which a gap is sure in the repaired text. It must also be so many times as likely as any other indentation. */
const CLEAR_ODDS = 15;
const CLEAR_LEAD = 4;
/** The probability of one width from which the rest of a block gets a second look under it. */
const SETTLED_WIDTH = 0.9;

/** The width of all the sure decisions, if they leave no doubt about it. */
export function settledWidth(decisions: readonly Decision[]): number | undefined {
  const sure = decisions.filter(isSure);
  const width = sure.find(({ underItsWidth }) => underItsWidth >= SETTLED_WIDTH)?.candidate.grid.width;
  return sure.every(({ candidate }) => candidate.grid.width === width) ? width : undefined;
}

/** The decisions, with the gaps made sure that are clear once the sure repairs are made. */
export function withSecondLooks(decisions: Decision[], looks: readonly SecondLook[]): Decision[] {
  const byStart = new Map(decisions.map((decision) => [decision.candidate.gap.start, decision]));
  for (const { candidate, odds, rivalOdds } of looks) {
    if (odds < CLEAR_ODDS || odds < CLEAR_LEAD * rivalOdds || byStart.get(candidate.gap.start)?.override) continue;
    const probability = odds / (1 + odds + rivalOdds);
    const override = 'it stands out once the lines around are repaired';
    byStart.set(
      candidate.gap.start,
      sparingErasures({
        candidate,
        probability,
        underItsWidth: probability,
        ofAnyEdit: probability,
        outcome: 'sure',
        override,
      }),
    );
  }
  return doubtingColumns([...byStart.values()].sort((a, b) => a.candidate.gap.start - b.candidate.gap.start));
}

/** What the sure findings of a block show of how its terminal copies. */
export class Habits {
  private breaks = 0;
  private paddedEnds = 0;
  private isSession = false;

  constructor(decisions: readonly Decision[]) {
    for (const { candidate } of decisions.filter(isSure)) {
      if (candidate.isTrailing) this.paddedEnds++;
      else this.breaks++;
      this.isSession ||= isByPrompt(candidate);
    }
  }

  /**
   * In a shell session whose terminal pads only the rows whose breaks it loses, padding before a line end is a lost
   * break too, and the row after it was empty. Elsewhere it is only padding.
   */
  hidesEmptyRow(candidate: Candidate): boolean {
    const { page, line } = candidate;
    if (!this.isSession || this.breaks < this.paddedEnds || paddedLinesAround(candidate, true, 2) > 0) return false;
    if (this.breaks < (candidate.promptBefore === 'certain' ? 2 : 4)) return false;
    if (!page.has(line.index + 1) || /[$#%>]$/.test(candidate.head)) return false;
    const next = page.line(line.index + 1);
    return promptAt(next, next.start, next.end) === 'none' && !rowHead(next, next.start, next.end).startsWith('```');
  }
}
