import { NO_LIMIT } from '../../cells/ruler.js';
import { VERY_NARROW } from '../../page/norms.js';
import type { Row } from '../../screen/row.js';
import { type Seam, widestMargin } from './seam.js';
import { logPosterior, type Witness } from './margin-posterior.js';
import { isBranch } from './shapes.js';

/** How many rows away, on either side, the survey goes. */
export const SURVEY_REACH = 30;
/** More likely wraps than this on one side add no certainty. */
const ENOUGH_VOTES = 6;
/** Wording with these log odds casts a whole vote. */
const FULL_VOTE = 3;
/** What a margin loses for each row that passes it, in votes. */
const COST_OF_LONGER_ROW = 0.4;

/** Another seam that reads like a wrap, and the margins at which it would be one. */
interface Vote {
  readonly least: number;
  readonly most: number;
  readonly weight: number;
  readonly isInBlock: boolean;
  readonly isAdjacent: boolean;
}

/** How the width of the window is known. */
export type WindowSource = 'given' | 'frame' | 'padding' | 'rule';

/**
 * A seam, and what the rows around it say of the margin at which a program wrapped them.
 * Its block is the rows that no empty row or mark parts from it: a program may give each block its own margin.
 */
export class Margin implements Seam {
  readonly row: Row;
  readonly next: Row;
  /** The margins at which this seam would be a wrap. */
  readonly least: number;
  readonly most: number;
  /** The one margin that suits the stretch best, and the votes of other seams for it. */
  column = 0;
  support = 0;
  /** Likely wraps that agree with this one on a margin. */
  peersInBlock = 0;
  peersOutside = 0;
  adjacentPeers = 0;
  /** The furthest that this row or a peer reaches, and how many peers reach just as far or stop short. */
  edge: number;
  /** The same for the peers in the block alone. */
  blockEdge: number;
  flushPeers = 0;
  raggedPeers = 0;
  /** Likely wraps that need a wider margin, or a narrower one. */
  widerWraps = 0;
  narrowerWraps = 0;
  /** Rows that pass every margin at which this seam would be a wrap. */
  longerInBlock = 0;
  longerOutside = 0;
  /** The longest row of the block, and the longest of all that do not pass those margins. */
  blockWall = 0;
  wall: number;
  rowsSeen = 0;
  window = 0;
  windowSource: WindowSource | undefined = undefined;
  /** The first character of the nearest mark that names the program. */
  programMark = '';

  private readonly votes: Vote[] = [];
  private readonly witnesses: Witness[] = [];

  /** `wordingOdds` weighs the seam below a row. */
  constructor(
    seam: Seam,
    private readonly wordingOdds: (row: Row) => number,
  ) {
    const { row, next } = seam;
    this.row = row;
    this.next = next;
    this.least = this.edge = this.blockEdge = this.wall = row.right;
    this.most = widestMargin(seam);
    this.findWindow();
    this.noteProgram(row);
    this.survey(row, true);
    this.survey(row, false);
    this.countVotes();
    this.chooseColumn();
  }

  /** The log of the chance that the row had no room. Rows outside its block count for the share `outside`. */
  logChanceOfNoRoom(outside: number): number {
    return logPosterior(this.least, this.most, this.witnesses, outside, this.windowSource === 'rule' ? 0 : this.window);
  }

  private findWindow(): void {
    const { row, next } = this;
    const { width } = row;
    if (row.frameEdge > 0 && row.frameEdge < NO_LIMIT) this.setWindow(row.frameEdge, 'frame');
    else if (width) this.setWindow(width, 'given');
    else if (row.trailing > 1 && (next.cells === row.cells || next.index === row.index))
      this.setWindow(row.cells, 'padding');
  }

  private setWindow(cells: number, source: WindowSource): void {
    this.window = cells;
    this.windowSource = source;
  }

  private noteProgram({ lead, text }: Row): void {
    if (lead.voice && text[0] !== '>') this.programMark ||= text[0];
  }

  private survey(from: Row, isUp: boolean): void {
    const enough = this.votes.length + ENOUGH_VOTES;
    let isInBlock = true;
    let row = from;
    for (let steps = 0; steps < SURVEY_REACH && this.votes.length < enough; steps++) {
      const other = isUp ? row.above : row.below;
      if (!other || other.isFence) break;
      const lower = isUp ? row : other;
      isInBlock &&= !other.isBlank && !lower.lead.voice && other.frameEdge > 0 === from.frameEdge > 0;
      row = other;
      if (row.isBlank) continue;
      if (!row.isDrawn || isBranch(row)) this.tally(row, isInBlock, steps === 0);
      else if (!this.windowSource && row.right >= VERY_NARROW && /^─.*─$/.test(row.text))
        this.setWindow(row.right, 'rule');
    }
  }

  private tally(row: Row, isInBlock: boolean, isAdjacent: boolean): void {
    // The same text again has the same length at any margin.
    if (row.right === this.least && row.text === this.row.text) return;
    const right = row.leastRight;
    this.rowsSeen++;
    if (!row.isPlain) this.noteProgram(row);
    if (isInBlock) this.blockWall = Math.max(this.blockWall, right);
    if (right <= this.most) this.wall = Math.max(this.wall, right);
    else if (right > this.most + 1 && isInBlock) this.longerInBlock++;
    else if (right > this.most + 1) this.longerOutside++;
    const odds = this.wordingOdds(row);
    const next = row.below;
    const most = next && odds > -Infinity && right === row.right ? widestMargin({ row, next }) : right - 1;
    this.witnesses.push({ least: right, most, odds, isInBlock });
    if (odds <= 0 || most < right) return;
    const weight = Math.min(1, odds / FULL_VOTE);
    this.votes.push({ least: right, most, weight, isInBlock, isAdjacent });
  }

  private countVotes(): void {
    const peers: Vote[] = [];
    for (const vote of this.votes) {
      if (vote.least > this.most + 1) this.widerWraps += vote.weight;
      else if (vote.most + 1 < this.least) this.narrowerWraps += vote.weight;
      else peers.push(vote);
    }
    for (const { least, weight, isInBlock, isAdjacent } of peers) {
      if (isInBlock) this.peersInBlock += weight;
      else this.peersOutside += weight;
      if (isAdjacent) this.adjacentPeers++;
      this.edge = Math.max(this.edge, least);
      if (isInBlock) this.blockEdge = Math.max(this.blockEdge, least);
    }
    for (const { least } of peers) if (least >= this.edge) this.flushPeers++;
    this.raggedPeers = peers.length - this.flushPeers;
  }

  private chooseColumn(): void {
    let best = -Infinity;
    const tried: number[] = [];
    for (let index = -1; index < this.votes.length; index++) {
      const column = index < 0 ? this.least : this.votes[index].least;
      if (tried.includes(column)) continue;
      tried.push(column);
      let support = 0;
      for (const { least, most, weight, isInBlock } of this.votes)
        if (least <= column && column <= most) support += isInBlock ? 2 * weight : weight;
      let score = support + (this.least <= column && column <= this.most ? 1 : 0);
      for (const { least } of this.witnesses) if (least > column + 1) score -= COST_OF_LONGER_ROW;
      if (score <= best) continue;
      best = score;
      this.column = column;
      this.support = support;
    }
  }
}
