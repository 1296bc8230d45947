import { Repairer } from '../repair/apply.js';
import { Describer } from '../repair/describe.js';
import type { Observer } from '../page/explanation.js';
import type { Finding } from '../page/finding.js';
import { type Batch, Scanner } from '../repair/scanner.js';
import type { Settings } from '../page/settings.js';
import { CHUNK_BYTES } from './descriptors.js';
import { Transcoder } from './transcoder.js';

/** Receives the result for one input. Each part is optional, so nothing is computed that nobody reads. */
export interface Sink {
  /** The repaired input, in its own encoding. The bytes are reused once the call returns. */
  output?(bytes: Buffer): void;
  /** Hears how the lines of each batch were judged, before that batch. Only one sink may have one. */
  readonly observer?: Observer;
  batch?(batch: Batch, transcoder: Transcoder): void;
  end?(transcoder: Transcoder): void;
}

/** One huge line may have millions of findings, and each takes far more memory in words than as an edit. */
const FINDINGS_AT_ONCE = 1000;

export function findingSink(receive: (findings: Finding[]) => void): Sink {
  const describer = new Describer();
  return {
    batch(batch) {
      const findings: Finding[] = [];
      for (const finding of describer.describe(batch))
        if (findings.push(finding) === FINDINGS_AT_ONCE) receive(findings.splice(0));
      receive(findings);
    },
  };
}

/** The one path from a file's bytes to findings and repaired bytes. Every front end goes through it. */
export class Pipeline {
  private readonly transcoder: Transcoder;
  private readonly scanner: Scanner;
  private readonly repairer = new Repairer();
  private isMarkWritten = false;

  constructor(
    settings: Settings,
    private readonly sinks: readonly Sink[],
  ) {
    this.transcoder = new Transcoder(settings.encoding);
    const observer = sinks.find((sink) => sink.observer)?.observer;
    this.scanner = new Scanner(observer ? { ...settings, observer } : settings, (batch) => this.deliver(batch));
  }

  /** The chunk may be reused once this returns. */
  write(chunk: Uint8Array): void {
    const bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      this.scanner.push(this.transcoder.decode(bytes.subarray(at, at + CHUNK_BYTES), false));
      this.flush();
    }
  }

  /** The input has paused: judges and delivers every complete line, without waiting for those that follow. */
  pause(): void {
    this.scanner.push(this.transcoder.decodeHeld());
    this.scanner.pause();
    this.flush();
  }

  end(): void {
    this.scanner.push(this.transcoder.decode(Buffer.alloc(0), true));
    this.scanner.end();
    this.flush();
    this.output(this.transcoder.leftover);
    for (const sink of this.sinks) sink.end?.(this.transcoder);
  }

  private deliver(batch: Batch): void {
    for (const sink of this.sinks) sink.batch?.(batch, this.transcoder);
    if (this.sinks.some((sink) => sink.output)) this.repairer.add(batch);
  }

  private flush(): void {
    const repaired = this.repairer.take();
    if (repaired.length > 0) this.output(this.transcoder.encode(repaired));
  }

  private output(bytes: Buffer): void {
    if (!this.isMarkWritten) {
      this.isMarkWritten = true;
      this.output(this.transcoder.byteOrderMark);
    }
    if (bytes.length > 0) for (const sink of this.sinks) sink.output?.(bytes);
  }
}
