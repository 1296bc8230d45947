// From probabilities to decisions: the thresholds, and every rule that overrides them, each with its reason.

import { promptAt, rowHead } from '../page/prompts.js';
import type { Candidate } from './candidates/candidate.js';
import { weighedLength } from './features/gap.js';
import { paddedLinesAround } from './features/line-end.js';
import type { Posterior } from './hmm/posteriors.js';
import { BLOCK_LINES } from './score/block.js';
import type { SecondLook } from './score/second-look.js';

/** An edit is made unasked if it is this likely, indentation included, and some break there is likelier still. */
const SURE = 0.9;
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
  return doubtingSlight(posteriors.map(decideGap));
}

function decideGap(posterior: Posterior): Decision {
  const { candidate, probability, underItsWidth, ofAnyEdit } = posterior;
  const decision = { candidate, probability, underItsWidth, ofAnyEdit, outcome: outcomeOf(posterior) };
  if (decision.outcome === 'rejected')
    return isClassicAfterPrompt(candidate)
      ? overridden(decision, 'possible', 'the classic rule would break here, after a prompt')
      : decision;
  return sparingErasures(decision);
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

const isSlight = (c: Candidate): boolean => weighedLength(c) <= SLIGHT_GAP && !isByPrompt(c);

/** A few blanks are too easily typed to prove a width, even on line after line. A longer gap or a prompt must show it. */
function doubtingSlight(decisions: Decision[]): Decision[] {
  if (!decisions.some((decision) => isSure(decision) && isSlight(decision.candidate))) return decisions;
  const proofs = decisions.filter((decision) => isSure(decision) && !isSlight(decision.candidate));
  const proven = new Set(proofs.map(({ candidate }) => candidate.grid.width));
  return decisions.map((decision) =>
    isSure(decision) && !proven.has(decision.candidate.grid.width)
      ? overridden(decision, 'possible', 'but no longer gap nearby is padded to this width')
      : decision,
  );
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
    if (odds < CLEAR_ODDS || odds < CLEAR_LEAD * rivalOdds) continue;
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
  return [...byStart.values()].sort((a, b) => a.candidate.gap.start - b.candidate.gap.start);
}

/** A sure finding, as far as it shows how its terminal copies. It outlives its page. */
export interface Padding {
  readonly index: number;
  readonly isTrailing: boolean;
  readonly isByPrompt: boolean;
}

export const paddingsOf = (decisions: readonly Decision[]): Padding[] =>
  decisions.filter(isSure).map(({ candidate }) => ({
    index: candidate.line.index,
    isTrailing: candidate.isTrailing,
    isByPrompt: isByPrompt(candidate),
  }));

/** So many lines on each side are taken for the same paste. Only one block on each side is known, so no more than that. */
const PASTE_REACH = BLOCK_LINES;

function paddingsInPasteOf({ page, line }: Candidate, paddings: readonly Padding[]): Padding[] {
  const reach = (step: number): number => {
    const isInPaste = (index: number): boolean => page.has(index) && !page.isFence(index);
    let index = line.index;
    while (Math.abs(index - line.index) < PASTE_REACH && isInPaste(index + step)) index += step;
    return index;
  };
  const [first, last] = [reach(-1), reach(1)];
  return paddings.filter(({ index }) => index >= first && index <= last);
}

function mayPrecedeEmptyRow({ page, line, head }: Candidate): boolean {
  if (!page.has(line.index + 1) || /[$#%>]$/.test(head)) return false;
  const next = page.line(line.index + 1);
  return promptAt(next, next.start, next.end) === 'none' && !rowHead(next, next.start, next.end).startsWith('```');
}

/**
 * In a shell session whose terminal pads only the rows whose breaks it loses, padding before a line end is a lost
 * break too, and the row after it was empty. Elsewhere it is only padding.
 */
export function hidesEmptyRow(candidate: Candidate, paddingsAround: () => readonly Padding[]): boolean {
  const { isLeading } = candidate.gap;
  if (paddedLinesAround(candidate, true, 2) > 0 || !(isLeading || mayPrecedeEmptyRow(candidate))) return false;
  const paddings = paddingsInPasteOf(candidate, paddingsAround());
  const paddedEnds = paddings.filter(({ isTrailing }) => isTrailing).length;
  const breaks = paddings.length - paddedEnds;
  if (breaks < paddedEnds) return false;
  // A line of nothing but padding shows no prompt, so it counts only where no other line end is padded.
  if (isLeading) return paddedEnds === 1;
  return paddings.some((padding) => padding.isByPrompt) && breaks >= (candidate.promptBefore === 'certain' ? 2 : 4);
}
