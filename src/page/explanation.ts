// What the detectors report for `--explain`.

/** What one feature adds to a candidate's log odds. */
export interface Contribution {
  readonly feature: string;
  readonly value: string;
  readonly phrase: string;
  readonly logOdds: number;
}

/** How one candidate was judged, whether or not it became a finding. */
export interface CandidateExplanation {
  /** The index of its line in the page. */
  readonly index: number;
  /** Cells from the line's start. */
  readonly startColumn: number;
  /** What was weighed, such as "72 blanks as a lost break at width 80". */
  readonly subject: string;
  readonly probability: number;
  readonly outcome: 'sure' | 'possible' | 'rejected';
  readonly contributions: readonly Contribution[];
  /** The reason of the rule that overrode the probability, if one did. */
  readonly override?: string | undefined;
}

/** The posterior of the likeliest widths at one line. */
export interface WidthsExplanation {
  readonly index: number;
  readonly widths: readonly { readonly width: number; readonly probability: number }[];
}

/** Hears of the lines of a batch before the batch is delivered. */
export interface Observer {
  candidate(explanation: CandidateExplanation): void;
  widths(explanation: WidthsExplanation): void;
}
