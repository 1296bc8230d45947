import { readFileSync } from 'node:fs';
import { oneOf } from '../base/checks.js';
import { UnpadError } from '../base/errors.js';
import { IS_WINDOWS } from '../base/platform.js';
import { writeStandard } from '../io/console.js';
import {
  chunksOf,
  isSameFile,
  type OpenFile,
  type PausableWriter,
  statsOf,
  STDERR,
  STDIN,
  STDOUT,
  withInput,
} from '../io/descriptors.js';
import { type Arguments, SHELLS, type STANDARD_OPTIONS } from '../flags/arguments.js';
import { completionFile, helpText, type Manual, usageOf } from './help.js';
import { Progress } from './progress.js';
import { chunksWithPauses } from '../io/pauses.js';
import { causeOf, isClosedPipe } from '../io/system-errors.js';
import { isTerminal, mayBeTerminal, printable } from '../io/terminal.js';
import { tuneForInput } from '../io/tuning.js';
import { expanded } from '../io/wildcards.js';

/** Set by the build. */
declare const VERSION: string;

const EXIT_ERROR = 2;

/** Standard output is gone, so there is no point in going on to the next file. */
class OutputError extends Error {}

export interface Input extends OpenFile {
  /** For messages. */
  readonly name: string;
}

/** What `unpad` and `unpad-fold` have in common: help, inputs, output, errors and exit codes. */
export class Command {
  private readonly progress = new Progress();

  constructor(private readonly manual: Manual) {}

  async run(main: () => Promise<void>): Promise<void> {
    try {
      await main();
    } catch (error) {
      if (!(error instanceof OutputError)) this.fail(causeOf(error));
      else if (!isClosedPipe(error.cause)) this.fail(`cannot write the output: ${causeOf(error.cause)}`);
    }
    this.progress.clear();
  }

  /** Whether the arguments asked for help, the version or a completion script, which has then been printed. */
  async answered(args: Pick<Arguments<keyof typeof STANDARD_OPTIONS>, 'has' | 'text'>): Promise<boolean> {
    const shell = args.text('completion');
    if (args.has('help')) this.print(await helpText(this.manual));
    else if (args.has('version')) this.print(`${this.manual.name} ${VERSION}\n`);
    else if (shell === undefined) return false;
    else this.print(readFileSync(`${__dirname}/${completionFile(this.manual, oneOf('completion', shell, SHELLS))}`));
    return true;
  }

  /** Goes on past an input that fails. `check` may refuse a path before it is opened. */
  async eachInput(
    operands: readonly string[],
    use: (input: Input) => Promise<void> | void,
    check?: (path: string) => void,
  ): Promise<void> {
    // cmd and PowerShell leave patterns to the program.
    const paths = IS_WINDOWS ? operands.flatMap(expanded) : operands;
    if (paths.length === 0 && isTerminal(STDIN)) {
      writeStandard(
        STDERR,
        `${usageOf(this.manual)}\nGive it a file or pipe text into it. See '${this.manual.name} --help'.\n`,
      );
      process.exitCode = EXIT_ERROR;
      return;
    }
    for (const [index, path] of (paths.length > 0 ? paths : ['-']).entries()) {
      const name = path === '-' ? '<stdin>' : path;
      try {
        check?.(path);
        await withInput(path, (file) => {
          this.progress.begin(paths.length > 1 ? `${name} (${index + 1} of ${paths.length})` : name, file.stats);
          return use({ ...file, name });
        });
      } catch (error) {
        if (error instanceof OutputError) throw error;
        this.fail(`${name}: ${causeOf(error)}`);
      }
    }
  }

  /** Each chunk is overwritten by the next, and counts as progress once that is asked for. */
  *chunks(input: Input): Generator<Buffer> {
    for (const chunk of chunksOf(input.descriptor)) {
      tuneForInput(chunk.length);
      yield chunk;
      this.progress.advance(chunk.length);
    }
  }

  /** What is printed while that file is read would be read in turn, until the disk is full. */
  refuseIfOutput({ descriptor, stats }: Input): void {
    if (stats?.isFile() && statsOf(STDOUT)?.ino === stats.ino && isSameFile(descriptor, STDOUT))
      throw new UnpadError('input file is also the output');
  }

  /** The writer hears of pauses in the input if `isLineBuffered`, or if the output is a terminal. */
  async feed(input: Input, writer: PausableWriter, isLineBuffered = false): Promise<void> {
    if (input.stats?.isFile() || !(isLineBuffered || mayBeTerminal(STDOUT))) {
      for (const chunk of this.chunks(input)) writer.write(chunk);
    } else {
      const onPause = (): void => {
        if (isLineBuffered || isTerminal(STDOUT)) writer.pause();
      };
      for await (const chunk of chunksWithPauses(input.descriptor, onPause)) {
        tuneForInput(chunk.length);
        writer.write(chunk);
      }
    }
    writer.end();
  }

  readonly print = (data: Uint8Array | string): void => {
    this.progress.makeWayForOutput();
    try {
      writeStandard(STDOUT, data);
    } catch (cause) {
      throw new OutputError('cannot write', { cause });
    }
  };

  report(message: string): void {
    this.progress.clear();
    try {
      writeStandard(STDERR, `${this.manual.name}: ${printable(message)}\n`);
    } catch {
      // With standard error closed, only the exit code is left to speak.
    }
  }

  private fail(message: string): void {
    process.exitCode = EXIT_ERROR;
    this.report(message);
  }
}
