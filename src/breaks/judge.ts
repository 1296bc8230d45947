import { Belief, latticeFor } from './belief.js';
import { filled, type Lattice, normalise, RATES } from './lattice.js';
import { oddsOf } from './mixture.js';
import { fillLikelihoods, placesOf } from './places.js';
import type { Care } from './scorecards.js';
import type { Evidence, Stretch } from './stretch.js';
import { addVerdicts, type Verdict } from './verdicts.js';
import type { WidthPrior } from './width-prior.js';

/** At a glance, so many lines with evidence after a stretch are enough to tell its rate. */
const FEW_LINES_AHEAD = 4;

const isInDoubtAtGlance = ({ isSure, suspect }: Verdict): boolean => !isSure && suspect.atGlance !== undefined;

/** The chances of a line's states, with new evidence for the first width in place of the old. */
function reweighed(chances: readonly number[], old: Evidence, fresh: Evidence): number[] {
  const scaled = chances.map((chance, at) => (at < RATES ? chance * oddsOf(fresh.logs[at] - old.logs[at]) : chance));
  normalise(scaled, 0, scaled.length);
  return scaled;
}

/** Judges one stretch after another, each in the light of those before it and of the next. */
export class Judge {
  private belief: Belief | undefined = undefined;

  constructor(private readonly prior: WidthPrior) {}

  /** The widths that the text so far makes likely. */
  get likelyWidths(): readonly number[] {
    return this.belief?.widths ?? [];
  }

  underGiven(width: number, stretch: Stretch, ahead: Stretch, care: Care): Verdict[] {
    return this.under([width], latticeFor([width], this.prior, true), stretch, ahead, care);
  }

  /** The widths must start with the likely ones. */
  underAny(widths: readonly number[], stretch: Stretch, ahead: Stretch, care: Care): Verdict[] {
    return this.under(widths, latticeFor(widths, this.prior, false), stretch, ahead, care);
  }

  private under(widths: readonly number[], lattice: Lattice, stretch: Stretch, ahead: Stretch, care: Care): Verdict[] {
    const { states } = lattice;
    const most = care === 'full' ? Infinity : FEW_LINES_AHEAD;
    const places = placesOf(
      widths.map((width) => stretch.evidenceFor(width, care).concat(ahead.evidenceFor(width, care).slice(0, most))),
      stretch.from,
    );
    const start = this.belief?.spreadOver(lattice) ?? lattice.prior();
    const last = places.findLastIndex(({ index }) => index < stretch.to);
    if (last < 0) {
      this.carry(widths, lattice, start, stretch.to - stretch.from);
      return [];
    }

    const steps = places.map(({ lineEnds, byWidth }) => {
      const likelihoods = filled(states, 0);
      fillLikelihoods(byWidth, likelihoods);
      return { lineEnds, likelihoods };
    });
    const chances = filled(steps.length * states, 0);
    lattice.forwards(start, steps, chances);
    this.carry(widths, lattice, chances.slice(last * states, (last + 1) * states), stretch.to - places[last].index);
    lattice.backwards(
      steps,
      places.length - 1 - last < most ? ahead.to - 1 - places[places.length - 1].index : 0,
      chances,
    );
    const verdicts: Verdict[] = [];
    for (let rank = 0; rank <= last; rank++) {
      const { byWidth } = places[rank];
      const first = verdicts.length;
      addVerdicts(byWidth, chances, rank * states, verdicts);
      const glanced = care === 'glance' && byWidth[0];
      if (!glanced || !verdicts.slice(first).some(isInDoubtAtGlance)) continue;
      const doubtful = verdicts.splice(first).filter(isInDoubtAtGlance);
      const closer = stretch.lookCloser(
        glanced,
        doubtful.map(({ suspect }) => suspect),
      );
      addVerdicts([closer], reweighed(chances.slice(rank * states, (rank + 1) * states), glanced, closer), 0, verdicts);
    }
    return verdicts;
  }

  private carry(widths: readonly number[], lattice: Lattice, chances: number[], lineEnds: number): void {
    lattice.advance(chances, 0, lineEnds);
    this.belief = new Belief(widths, chances);
  }
}
