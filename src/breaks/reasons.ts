// Decisions in words. A feature's phrase speaks against a break if it starts with "but", and is told only where its weights agree.

import { formatReasons, phrasesOf } from '../model/reasons.js';
import type { CandidateExplanation } from '../page/explanation.js';
import { counted } from '../page/finding.js';
import type { Candidate } from './candidates/candidate.js';
import { type Decision, doubtsIndent, isSure } from './decide.js';
import type { BreakModel } from './score/model.js';

const BUT = 'but ';
/** How many findings away another line's is still named as a reason. */
const FINDINGS_AROUND = 8;

function isBackedNearby(findings: readonly Decision[], index: number): boolean {
  const { line, grid } = findings[index].candidate;
  const backs = (other: Candidate): boolean => other.line !== line && other.grid.width === grid.width;
  return findings
    .slice(Math.max(0, index - FINDINGS_AROUND), index + FINDINGS_AROUND + 1)
    .some((decision) => isSure(decision) && backs(decision.candidate));
}

/** What speaks for one of a block's findings, and then what speaks against it. */
export function reasonsFor(
  findings: readonly Decision[],
  index: number,
  hidesRow: boolean,
  model: BreakModel,
): string[] {
  const decision = findings[index];
  const { candidate, override } = decision;
  const phrases = phrasesOf(model.classifierFor(candidate).explain(candidate));
  const inFavour = [
    // Many features share a prompt's weight, so it is named whatever its own is.
    ...(candidate.promptBefore === 'certain' ? ['follows a prompt'] : []),
    ...(candidate.promptAfter === 'certain' ? ['a prompt comes next'] : []),
    ...phrases.inFavour.filter((phrase) => !phrase.startsWith(BUT)),
    ...(isBackedNearby(findings, index) ? ['lines nearby are padded to the same width'] : []),
    ...(hidesRow ? ['an empty row followed'] : []),
  ];
  const against = [
    ...phrases.against.filter((phrase) => phrase.startsWith(BUT)).map((phrase) => phrase.slice(BUT.length)),
    ...(doubtsIndent(decision) ? ['its indentation is in doubt'] : []),
  ];
  if (override) (override.startsWith(BUT) ? against : inFavour).push(override.replace(/^but /, ''));
  return formatReasons(inFavour, against);
}

export function explanationOf(
  { candidate, probability, outcome, override }: Decision,
  model: BreakModel,
): CandidateExplanation {
  const { line, grid, gap } = candidate;
  const edit = gap.isTrailing ? 'padding before the line end' : 'a lost break';
  const indent = gap.indent > 0 ? ` and an indent of ${gap.indent}` : '';
  const origin = grid.origin === 0 ? '' : `, on a line that starts at column ${grid.origin}`;
  return {
    index: line.index,
    startColumn: gap.startColumn,
    subject: `${counted(gap.length, 'blank')} as ${edit}${indent} at width ${grid.width}${origin}`,
    probability,
    outcome,
    contributions: (candidate.fastLabel ? model.fast : model.classifierFor(candidate)).explain(candidate),
    override: override?.replace(/^but /, ''),
  };
}
