// Fits src/wraps/weights.json, and scores it on the sources set aside: npm run fit:wraps -- FOLDER...
import { join } from 'node:path';
import type { RepairOptions } from '../src/repair/options.js';
import { HOPELESS_WORDING } from '../src/wraps/judge.js';
import { Margin } from '../src/wraps/margin.js';
import { WrapModel, type WrapWeights } from '../src/wraps/model.js';
import { mayBeWordWrap } from '../src/wraps/seam.js';
import { writeWeights } from './weights-file.js';
import { visitPlaces } from './wraps/examples.js';
import type { Paste } from './wraps/pastes.js';
import { Regression } from './wraps/regression.js';
import { repairWith, Score } from './wraps/score.js';
import { type Pastes, pastesFrom } from './wraps/sources.js';
import { countLexicon } from './wraps/word-counts.js';

const MADE_FOR_FITTING = 20_000;
const MADE_FOR_SCORING = 3000;
/** How many made pastes a real one counts for. */
const REAL_COUNTS_FOR = 12;
/** Under `--unwrap`, the cut scorecard has the first say on a terminal's wraps, so the others need few of them. */
const CUT_COUNTS_FOR = 0.15;

function fit({ real, made }: Pastes): WrapWeights {
  // One in four is seen with its width given.
  const lessons = [
    ...real.map((paste) => ({ paste, count: REAL_COUNTS_FOR, width: undefined })),
    ...made.map((paste, rank) => ({ paste, count: 1, width: rank % 4 === 0 ? paste.width : undefined })),
  ];
  const lexicon = countLexicon(made.filter(({ kind }) => kind !== 'man').map(({ wanted }) => wanted));
  const unfitted = { wording: {}, margin: {}, space: {}, cut: {}, lexicon };

  // The margin is read from the seams that the wording speaks for, so the wording comes first.
  let model = new WrapModel(unfitted);
  const [wording, cut] = [new Regression(model.wording), new Regression(model.cut)];
  for (const { paste, count, width } of lessons) {
    visitPlaces(paste, { width }, model, { cut: (place, isRight) => cut.add(place, isRight, count) });
    visitPlaces(paste, { width, unwrap: true }, model, {
      seam(seam, wanted) {
        if (mayBeWordWrap(seam)) wording.add(seam, !wanted.includes('\n'), paste.isCut ? CUT_COUNTS_FOR : count);
      },
    });
  }
  const first = { ...unfitted, wording: wording.fit(), cut: cut.fit() };

  model = new WrapModel(first);
  const [margin, space] = [new Regression(model.margin), new Regression(model.space)];
  for (const { paste, count, width } of lessons) {
    visitPlaces(paste, { width, unwrap: true }, model, {
      seam(seam, wanted, { judge }) {
        const odds = judge.wordingOdds(seam.row);
        if (odds < HOPELESS_WORDING) return;
        const place = new Margin(seam, judge.wordingOdds);
        const isWrap = !wanted.includes('\n');
        margin.add(place, isWrap, paste.isCut ? CUT_COUNTS_FOR : count, odds);
        if (isWrap) space.add(place, wanted !== '', paste.isCut ? CUT_COUNTS_FOR : count);
      },
    });
  }
  return { ...first, margin: margin.fit(), space: space.fit() };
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
