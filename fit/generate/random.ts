/** Seeded choices, so that the same seed gives the same corpus. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** From 0 up to 1, by xorshift. */
  next(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (Math.imul(this.state, 0x2545f491) >>> 0) / 2 ** 32;
  }

  int(least: number, most: number): number {
    return least + Math.floor(this.next() * (most - least + 1));
  }

  chance(share: number): boolean {
    return this.next() < share;
  }

  pick<Choice>(choices: readonly Choice[]): Choice {
    return choices[this.int(0, choices.length - 1)];
  }

  shuffle(list: unknown[]): void {
    for (let last = list.length - 1; last > 0; last--) {
      const other = this.int(0, last);
      [list[last], list[other]] = [list[other], list[last]];
    }
  }

  /** Each choice comes with how often, against the others, it is taken. */
  weighted<Choice>(choices: readonly (readonly [share: number, choice: Choice])[]): Choice {
    let left = this.next() * choices.reduce((sum, [share]) => sum + share, 0);
    return (choices.find(([share]) => (left -= share) < 0) ?? choices[0])[1];
  }

  /** Some entries that follow one another. */
  run<Entry>(entries: readonly Entry[], least: number, most: number): Entry[] {
    const count = this.int(least, most);
    const start = this.int(0, Math.max(0, entries.length - count));
    return entries.slice(start, start + count);
  }

  times<Made>(least: number, most: number, make: (index: number) => Made): Made[] {
    return Array.from({ length: this.int(least, most) }, (_, index) => make(index));
  }
}
