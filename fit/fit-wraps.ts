// Fits src/wraps/weights.json, and scores it on the sources set aside: npm run fit:wraps -- FOLDER...
import { join } from 'node:path';
import type { RepairOptions } from '../src/repair/options.js';
import type { Seam } from '../src/wraps/candidates/seam.js';
import { Margin } from '../src/wraps/candidates/margin.js';
import { WrapModel } from '../src/wraps/model.js';
import { writeWeights } from './weights-file.js';
import { visitPlaces } from './wraps/examples.js';
import type { Paste } from './wraps/pastes.js';
import { Regression } from './wraps/regression.js';
import { repairWith, Score } from './wraps/score.js';
import { type Pastes, pastesFrom } from './wraps/sources.js';
import { countLexicon } from './wraps/word-counts.js';

const MADE_FOR_FITTING = 36_000;
const MADE_FOR_SCORING = 3000;
/** How many made pastes a real one counts for. */
const REAL_COUNTS_FOR = 16;
/** Under `--unwrap`, the cut classifier has the first say on a terminal's wraps, so the others need few of them. */
const CUT_COUNTS_FOR = 0.15;
/** A terminal's pastes have many more line ends than those of full-screen programs, for which `--unwrap` is meant. */
const TERMINAL_END_COUNTS_FOR = 0.5;

const isWrap = (wanted: string): boolean => !wanted.includes('\n');

type Fitted = ConstructorParameters<typeof WrapModel>[0];

interface Example {
  readonly paste: Paste;
  readonly count: number;
  readonly width: number | undefined;
}

function eachSeam(
  examples: readonly Example[],
  model: WrapModel,
  visit: (seam: Seam, wanted: string, count: number) => void,
): void {
  for (const { paste, count, width } of examples) {
    visitPlaces(paste, { width, unwrap: true }, model, {
      seam(seam, wanted) {
        const share = !paste.isCut ? 1 : isWrap(wanted) ? CUT_COUNTS_FOR : TERMINAL_END_COUNTS_FOR;
        if (model.isWorthReading(seam)) visit(seam, wanted, share * count);
      },
    });
  }
}

function fitSeams(examples: readonly Example[], weights: Fitted, classifier: 'prefilter' | 'wording'): Fitted {
  const model = new WrapModel(weights);
  const regression = new Regression(model[classifier]);
  eachSeam(examples, model, (seam, wanted, count) => regression.add(seam, isWrap(wanted), count));
  return { ...weights, [classifier]: regression.fit() };
}

function fitMargins(examples: readonly Example[], weights: Fitted): Fitted {
  const model = new WrapModel(weights);
  const [margin, space] = [new Regression(model.margin), new Regression(model.space)];
  eachSeam(examples, model, (seam, wanted, count) => {
    const odds = model.wordingOdds(seam.row);
    if (!model.isWorthSurveying(seam.row)) return;
    const candidate = new Margin(seam, model.wordingOdds);
    margin.add(candidate, isWrap(wanted), count, odds);
    if (isWrap(wanted)) space.add(candidate, wanted !== '', count);
  });
  return { ...weights, margin: margin.fit(), space: space.fit() };
}

function fitCuts(
  examples: readonly Example[],
  weights: Fitted,
  classifier: 'cutPrefilter' | 'cut' | 'paddedCut',
): Fitted {
  const model = new WrapModel(weights);
  const regression = new Regression(model[classifier]);
  for (const { paste, count, width } of examples) {
    visitPlaces(paste, { width }, model, {
      cut(cut, isRight) {
        const isItsKind = (cut.form === 'padded') === (classifier === 'paddedCut');
        if (isItsKind && model.isWorthWeighing(cut)) regression.add(cut, isRight, count);
      },
    });
  }
  return { ...weights, [classifier]: regression.fit() };
}

function fit({ real, made }: Pastes): Fitted {
  // One in four is seen with its width given.
  const examples = [
    ...real.map((paste) => ({ paste, count: REAL_COUNTS_FOR, width: undefined })),
    ...made.map((paste, index) => ({ paste, count: 1, width: index % 4 === 0 ? paste.width : undefined })),
  ];
  const lexicon = countLexicon(made.filter(({ kind }) => kind !== 'man').map(({ wanted }) => wanted));
  let weights: Fitted = { lexicon };
  // Each classifier learns from the places that those before it let through.
  for (const classifier of ['cutPrefilter', 'cut', 'paddedCut'] as const)
    weights = fitCuts(examples, weights, classifier);
  for (const classifier of ['prefilter', 'wording'] as const) weights = fitSeams(examples, weights, classifier);
  return fitMargins(examples, weights);
}

function printScores(model: WrapModel, { real, made }: Pastes): void {
  const scores = new Map<string, Score>();
  const run = (paste: Paste, flags: string, options: RepairOptions): void => {
    const name = `${paste.kind} | \`${flags}\``;
    const score = scores.get(name) ?? new Score();
    scores.set(name, score);
    score.add(paste, repairWith(model, paste.input, options));
  };
  for (const paste of [...real, ...made]) {
    run(paste, '--unwrap', { unwrap: true });
    if (!paste.isCut) continue;
    run(paste, '--join', { join: true });
    run(paste, '--join -w N', { join: true, width: paste.width });
  }
  const headings = ['Set aside', 'Run', ...Score.HEADINGS];
  const rows = [...scores]
    .sort(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, { cells }]) => [name, ...cells]);
  for (const row of [headings, headings.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`);
}

const folders = process.argv.slice(2);
if (folders.length === 0) throw new Error('name the folders to fit on: see doc/wraps.md');
const weights = fit(pastesFrom(folders, 'fitted', MADE_FOR_FITTING, 1));
await writeWeights(join(PROJECT_ROOT, 'src/wraps/weights.json'), weights);
printScores(new WrapModel(weights), pastesFrom(folders, 'set aside', MADE_FOR_SCORING, 2));
