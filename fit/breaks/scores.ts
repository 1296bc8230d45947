import { PaddingFinder } from '../../src/breaks/finder.js';
import type { Scorecards } from '../../src/breaks/scorecards.js';
import { Repairer } from '../../src/repair/apply.js';
import { type RepairOptions, toSettings } from '../../src/repair/options.js';
import { Scanner } from '../../src/repair/scanner.js';
import { isSetAside, type Sample } from '../corpus.js';
import { indentOf, partsOf } from './blanks.js';
import { USUAL_WIDTH } from './examples.js';

const RUNS: Record<string, (width: number) => RepairOptions> = {
  unpad: () => ({}),
  'unpad -w N': (width) => ({ width }),
  'unpad -w N --all': (width) => ({ width, all: true }),
};

function repaired(input: Buffer, options: RepairOptions, cards: Scorecards): Buffer {
  const repairer = new Repairer();
  const scanner = new Scanner(toSettings(options), (batch) => repairer.add(batch), new PaddingFinder(cards));
  scanner.push(input);
  scanner.end();
  return repairer.take();
}

function scoreRow(
  samples: readonly Sample[],
  optionsFor: (width: number) => RepairOptions,
  cards: Scorecards,
): string[] {
  let [exact, harmed, unsettled, lost, found, wrong] = [0, 0, 0, 0, 0, 0];
  for (const { input, wanted, widths } of samples) {
    const options = optionsFor(widths.at(0) ?? USUAL_WIDTH);
    const output = repaired(input, options, cards);
    const [before, after, result] = [input, wanted, output].map((bytes) => partsOf(bytes).blanks);
    let isHarmed = false;
    before.forEach((blanks, rank) => {
      if (blanks.includes('\n')) return;
      const [isLost, isSplit] = [after[rank], result[rank]].map((other) => other.includes('\n'));
      if (isLost) lost++;
      if (isSplit && isLost) found++;
      if (isSplit && !isLost) wrong++;
      isHarmed ||= isSplit && (!isLost || indentOf(result[rank]) !== indentOf(after[rank]));
    });
    if (output.equals(wanted)) exact++;
    if (isHarmed) harmed++;
    if (!repaired(output, options, cards).equals(output)) unsettled++;
  }
  const share = (part: number, whole: number): string => (lost > 0 ? (part / whole).toFixed(3) : '');
  return [samples.length, exact, harmed, share(found, lost), share(found, found + wrong), unsettled].map(String);
}

/** A Markdown table of the sources that are set aside, with a row for each corpus and each way to run. */
export function scoreTable(all: readonly Sample[], cards: Scorecards): string {
  const samples = all.filter(({ source }) => isSetAside(source));
  const head = ['Corpus', 'Run', 'Pastes', 'Exactly right', 'Harmed', 'Recall', 'Precision', 'Changed by a second run'];
  const rows = [...new Set(samples.map(({ corpus }) => corpus))].flatMap((name) =>
    Object.entries(RUNS).map(([run, optionsFor]) => {
      const fitting = samples.filter(
        ({ corpus, widths }) => corpus === name && (run === 'unpad' || widths.length <= 1),
      );
      return [name, `\`${run}\``, ...scoreRow(fitting, optionsFor, cards)];
    }),
  );
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
