import type { Transform } from 'node:stream';
import { UnpadError } from './base/errors.js';
import { findingSink, Pipeline, type Sink } from './io/pipeline.js';
import { streamOver } from './io/stream.js';
import { fromWtf8, toWtf8 } from './io/wtf8.js';
import { Counts } from './repair/counts.js';
import type { Finding } from './page/finding.js';
import { type RepairOptions, toSettings } from './repair/options.js';
import { declaredWidths } from './page/stated-widths.js';

export { UnpadError };
export type { Confidence, Finding, FindingKind } from './page/finding.js';
export type { RepairOptions };

export interface StreamOptions extends RepairOptions {
  /** Called for every finding, `possible` ones too, in order. */
  onFinding?: (finding: Finding) => void;
}

/** Every place that needs repair or review, in order. */
export function find(text: string | Uint8Array, options: RepairOptions = {}): Finding[] {
  const batches: Finding[][] = [];
  run(text, options, [findingSink((findings) => batches.push(findings))]);
  return batches.flat();
}

/** The text with its `sure` findings applied. Bytes come back as bytes, in their own encoding. */
export function repair(text: string, options?: RepairOptions): string;
export function repair(text: Uint8Array, options?: RepairOptions): Uint8Array;
export function repair(text: string | Uint8Array, options: RepairOptions = {}): string | Uint8Array {
  const pieces: Buffer[] = [];
  run(text, options, [{ output: (bytes) => pieces.push(Buffer.from(bytes)) }]);
  const bytes = Buffer.concat(pieces);
  return typeof text === 'string' ? fromWtf8(bytes) : bytes;
}

/** The width of the terminal that the text was copied from, if the text shows it. Of several, the most used. */
export function detectWidth(text: string | Uint8Array, options: RepairOptions = {}): number | undefined {
  const counts = new Counts();
  let declared: number | undefined;
  const declarations: Sink = { batch: ({ page }) => (declared ??= declaredWidths(page).at(0)?.width) };
  run(text, { ...options, width: 'auto', classic: false, all: false, keepTrailing: false }, [counts, declarations]);
  return counts.widths.at(0) ?? declared;
}

/** A stream from bytes to repaired bytes, whose memory does not grow with the input. */
export function createRepairStream(options: StreamOptions = {}): Transform {
  const onFinding = options?.onFinding;
  const findings = onFinding ? [findingSink((batch) => batch.forEach((finding) => onFinding(finding)))] : [];
  return streamOver((output) => new Pipeline(toSettings(options), [...findings, { output }]));
}

function run(text: string | Uint8Array, options: RepairOptions, sinks: Sink[]): void {
  if (typeof text !== 'string' && !(text instanceof Uint8Array))
    throw new UnpadError('the text must be a string or a Uint8Array');
  const pipeline = new Pipeline(
    toSettings(typeof text === 'string' ? { ...options, encoding: 'utf-8' } : options),
    sinks,
  );
  pipeline.write(typeof text === 'string' ? toWtf8(text) : text);
  pipeline.end();
}
