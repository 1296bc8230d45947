import type { Sample } from '../generate/sample.js';
import type { Model } from '../model.js';
import { type Outcome, outcomeOf, totalsOf } from './score.js';

/** One way to run on one sample. */
export interface Trial {
  readonly sample: Sample;
  readonly run: string;
  readonly outcome: Outcome;
}

const MOST_ERRORS_SHOWN = 4;

export function trialsOf(model: Model, weights: unknown, samples: readonly Sample[]): Trial[] {
  const repair = model.repairerWith(weights);
  return samples.flatMap((sample) =>
    Object.entries(model.runs(sample)).map(([run, options]) => ({
      sample,
      run,
      outcome: outcomeOf(sample, repair(sample.input, options), model.comparison),
    })),
  );
}

/** A Markdown table with a row for each corpus and each way to run. */
export function scoreTable(trials: readonly Trial[]): string {
  const groups = new Map<string, Outcome[]>();
  for (const { sample, run, outcome } of trials) {
    const name = `${sample.corpus} | \`${run}\``;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(outcome);
  }
  const head = ['Corpus', 'Run', 'Texts', 'Exact', 'Harmed', 'Faults', 'Recall', 'Precision'];
  const rows = [...groups].map(([name, outcomes]) => {
    const { texts, exact, harmed, faults, recall, precision } = totalsOf(outcomes);
    return [
      name,
      texts,
      exact,
      harmed,
      faults,
      ...[recall, precision].map((share) => (faults ? share.toFixed(3) : '')),
    ];
  });
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const stateOf = ({ isExact, isHarmed }: Outcome): string => (isHarmed ? 'harmed' : isExact ? 'exact' : 'inexact');

function entry(
  { sample: { corpus, id, source, widths }, run }: Trial,
  state: string,
  errors: readonly string[],
): string {
  const heading = `${corpus}/${id} (${[source, ...widths].join(', ')}) ${run}: ${state}`;
  return [heading, ...errors.slice(0, MOST_ERRORS_SHOWN)].join('\n    ');
}

/** Each text that did not come out as wanted, with its wrong places. */
export const wrongTexts = (trials: readonly Trial[]): string[] =>
  trials
    .filter(({ outcome }) => !outcome.isExact)
    .map((trial) => entry(trial, stateOf(trial.outcome), trial.outcome.errors));

/** Each text that two weights files leave in different states, and how many got better and worse. */
export function comparison(before: readonly Trial[], after: readonly Trial[]): string[] {
  const order = ['harmed', 'inexact', 'exact'];
  let better = 0;
  const entries = after.flatMap((trial, index) => {
    const [was, is] = [before[index].outcome, trial.outcome];
    const step = order.indexOf(stateOf(is)) - order.indexOf(stateOf(was));
    if (step > 0) better++;
    return step === 0 ? [] : entry(trial, `${stateOf(was)} → ${stateOf(is)}`, (step > 0 ? was : is).errors);
  });
  return [...entries, `${better} better, ${entries.length - better} worse`];
}
