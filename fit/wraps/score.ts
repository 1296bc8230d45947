import { Repairer } from '../../src/repair/apply.js';
import { type RepairOptions, toSettings } from '../../src/repair/options.js';
import { Scanner } from '../../src/repair/scanner.js';
import { WrapFinder } from '../../src/wraps/finder.js';
import type { WrapModel } from '../../src/wraps/model.js';
import { gapsOf } from './gaps.js';
import { type Paste, withoutGutter } from './pastes.js';

export function repairWith(model: WrapModel, input: string, options: RepairOptions): string {
  const repairer = new Repairer();
  const scanner = new Scanner(toSettings(options), (batch) => repairer.add(batch), undefined, new WrapFinder(model));
  scanner.push(Buffer.from(input));
  scanner.end();
  return repairer.take().toString();
}

const tidy = (text: string): string =>
  withoutGutter(
    text
      .replace(/ +$|\r/gm, '')
      .replace(/^\n+|\n+$/g, '')
      .split('\n'),
  ).join('\n');
const drawn = (text: string): number => text.match(/[\u2500-\u259f]/g)?.length ?? 0;

/** Totals over pastes. A join is right if the line end went and the seam has a space just where it should. */
export class Score {
  private pastes = 0;
  private exact = 0;
  private harmed = 0;
  private wraps = 0;
  private right = 0;
  private wrong = 0;

  add({ input, wanted }: Paste, output: string): void {
    const [before, want, got] = [input, wanted, output].map(gapsOf);
    const wrongBefore = this.wrong;
    for (let index = 1; index < before.length - 1; index++) {
      const isSeam = before[index].includes('\n') || (want[index] === '' && before[index] !== '');
      if (!isSeam) continue;
      const isWrap = !want[index].includes('\n');
      if (isWrap) this.wraps++;
      if (got[index].includes('\n') || got[index] === before[index]) continue;
      if (isWrap && (got[index] === '') === (want[index] === '')) this.right++;
      else this.wrong++;
    }
    this.pastes++;
    if (tidy(output) === tidy(wanted)) this.exact++;
    if (this.wrong > wrongBefore || drawn(output) < drawn(wanted)) this.harmed++;
  }

  static readonly HEADINGS = ['Pastes', 'Exact', 'Harmed', 'Wraps', 'Recall', 'Precision'];

  get cells(): (number | string)[] {
    const share = (whole: number): string => (whole === 0 ? '' : (this.right / whole).toFixed(3));
    return [this.pastes, this.exact, this.harmed, this.wraps, share(this.wraps), share(this.right + this.wrong)];
  }
}
