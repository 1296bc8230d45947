import { UnpadError } from '../base/errors.js';
import type { Sink } from '../io/pipeline.js';
import { printable } from '../io/terminal.js';
import type { CandidateExplanation, Contribution, Observer, WidthsExplanation } from '../page/explanation.js';
import { counted, type Edit } from '../page/finding.js';
import type { Page } from '../page/page.js';
import type { Settings } from '../page/settings.js';
import { messageOf } from '../repair/describe.js';
import { Positions, type Spot } from '../repair/positions.js';
import type { Batch } from '../repair/scanner.js';

const WIDTHS_SHOWN = 4;
const FEATURES_SHOWN = 6;
/** A smaller weight or chance would be shown as zero. */
const LEAST_WEIGHT = 0.005;
const LEAST_CHANCE = 0.0005;

interface Section extends Spot {
  readonly text: (line: number, column: number) => string;
}

/** Prints what the detectors weighed, for one input: on every line, or on `onlyLine`. */
export class Explainer implements Sink {
  private readonly positions = new Positions();
  private candidates: CandidateExplanation[] = [];
  private widths: WidthsExplanation[] = [];
  private shownWidths = '';
  private hasShownCandidate = false;

  readonly observer: Observer = {
    candidate: (explanation) => this.candidates.push(explanation),
    widths: (explanation) => this.widths.push(explanation),
  };

  constructor(
    private readonly settings: Settings,
    private readonly onlyLine: number | undefined,
    private readonly print: (text: string) => void,
  ) {}

  batch(batch: Batch): void {
    const sections = [...this.widthSections(batch), ...this.candidateSections(batch)]
      .filter(({ index }) => index >= batch.from && index < batch.to)
      .sort((one, other) => one.index - other.index || one.start - other.start);
    for (const { spot, line, column } of this.positions.of(batch, sections))
      if (line === (this.onlyLine ?? line)) this.print(spot.text(line, column));
    this.candidates = [];
    this.widths = [];
  }

  end(): void {
    const { onlyLine, settings } = this;
    const { linesSeen } = this.positions;
    if (onlyLine !== undefined && onlyLine > linesSeen)
      throw new UnpadError(`there is no line ${onlyLine}: the text has ${counted(linesSeen, 'line')}`);
    const place = onlyLine === undefined ? 'in the text' : `on line ${onlyLine}`;
    if (settings.classic) {
      const rule = `${counted(settings.minGap, 'space')} or more before text that starts on a multiple of ${settings.width}`;
      this.print(`--classic has no model, and so no chances or weights. Its one rule is a break at ${rule}.\n`);
    } else if (!this.hasShownCandidate) {
      const widths = settings.width
        ? `the width ${settings.width}.`
        : 'a width that was tried. If you know the width, give it with -w.';
      this.print(`Nothing was weighed ${place}: no gap there reaches a multiple of ${widths}\n`);
    }
  }

  private widthSections({ page }: Batch): Section[] {
    const { width: given } = this.settings;
    return this.widths.map(({ index, widths }) => ({
      index,
      start: page.starts[index],
      text: (line) => {
        const shown = given ? `${given}, as given` : likeliest(widths);
        if (shown === this.shownWidths) return '';
        this.shownWidths = shown;
        return `${given ? 'Width' : 'Likeliest widths'} at line ${line}: ${shown}\n\n`;
      },
    }));
  }

  /** One for each candidate, and one for each finding that was none, since a pattern found it. */
  private candidateSections({ page, edits }: Batch): Section[] {
    const keyOf = ({ index, startColumn }: Edit | CandidateExplanation): string => `${index}:${startColumn}`;
    const editStarts = new Map(edits.map((edit) => [keyOf(edit), edit.start]));
    const candidates = this.candidates.sort(
      (one, other) => one.index - other.index || one.startColumn - other.startColumn,
    );
    const accepted = new Set(candidates.filter(({ outcome }) => outcome !== 'rejected').map(keyOf));
    const byteAt = byteFinder(page);
    const section = (index: number, start: number, rows: () => string[]): Section => ({
      index,
      start,
      text: (line, column) => {
        this.hasShownCandidate = true;
        return `${line}:${column} ${rows().map(printable).join('\n    ')}\n\n`;
      },
    });
    return [
      ...candidates.map((candidate) =>
        section(candidate.index, editStarts.get(keyOf(candidate)) ?? byteAt(candidate), () => candidateRows(candidate)),
      ),
      ...edits
        .filter((edit) => !accepted.has(keyOf(edit)))
        .map((edit) => section(edit.index, edit.start, () => patternRows(edit))),
    ];
  }
}

/** Finds the byte at a display column. Asked in order, it walks each line once. */
function byteFinder(page: Page): (place: CandidateExplanation) => number {
  let reached = { index: -1, at: 0, column: 0 };
  return ({ index, startColumn }) => {
    const ruler = page.line(index).ruler();
    if (index === reached.index) ruler.moveTo(reached.at, reached.column);
    const { at, column } = ruler.advance(startColumn);
    reached = { index, at, column };
    return at;
  };
}

function percent(chance: number): string {
  if (chance < LEAST_CHANCE) return 'under 0.1%';
  return chance > 1 - LEAST_CHANCE ? 'over 99.9%' : `${(100 * chance).toFixed(1)}%`;
}

function likeliest(widths: WidthsExplanation['widths']): string {
  return widths
    .toSorted((one, other) => other.probability - one.probability)
    .filter(({ probability }, index) => index === 0 || (index < WIDTHS_SHOWN && probability >= LEAST_CHANCE))
    .map(({ width, probability }) => `${width} (${percent(probability)})`)
    .join(', ');
}

function candidateRows({ subject, probability, outcome, contributions, override }: CandidateExplanation): string[] {
  const strongest = contributions
    .filter(({ logOdds }) => Math.abs(logOdds) >= LEAST_WEIGHT)
    .sort((one, other) => Math.abs(other.logOdds) - Math.abs(one.logOdds))
    .slice(0, FEATURES_SHOWN);
  return [
    subject,
    `${outcome}, with a chance of ${percent(probability)}`,
    ...(override ? [`A rule overrode that chance: ${override}`] : []),
    ...strongest.map(featureRow),
  ];
}

function featureRow({ feature, value, phrase, logOdds }: Contribution): string {
  const weight = `${logOdds < 0 ? '-' : '+'}${Math.abs(logOdds).toFixed(2)}`;
  return `${weight.padStart(6)}  ${feature}${value ? `: ${value}` : ''}${phrase ? ` (${phrase})` : ''}`;
}

const patternRows = (edit: Edit): string[] => [
  messageOf(edit, edit.reasons()),
  `${edit.sure ? 'sure' : 'possible'}, by a rule that has no weights`,
];
