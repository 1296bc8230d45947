import { existsSync } from 'node:fs';
import { UnpadError } from '../base/errors.js';
import { Arguments, type Given } from '../flags/arguments.js';
import { repairOptionsFrom } from '../flags/repair-options.js';
import { textOutput } from '../io/console.js';
import { findingSink, Pipeline, type Sink } from '../io/pipeline.js';
import { printable } from '../io/terminal.js';
import type { Settings } from '../page/settings.js';
import { Counts } from '../repair/counts.js';
import { toSettings } from '../repair/options.js';
import { checkClipboardArguments, CLIPBOARD_NAME, inspectClipboard, repairClipboard } from './clipboard.js';
import { Command, type Input } from './command.js';
import { diffSink } from './diff.js';
import { Explainer } from './explain.js';
import { jsonLine, listLine, statsLine } from './formats.js';
import { checkInPlaceArguments, refuseUnlessRegular, repairInPlace } from './in-place.js';
import { UNPAD_MANUAL, UNPAD_OPTIONS } from './unpad-manual.js';

const MODES = ['in-place', 'list', 'json', 'diff', 'check', 'explain'] as const;
const EXIT_WOULD_CHANGE = 1;

type OptionName = keyof typeof UNPAD_OPTIONS;

/** A command line, checked. Without a mode, it asks for the repaired text. */
interface Request {
  readonly args: Arguments<OptionName>;
  readonly settings: Settings;
  readonly mode: (typeof MODES)[number] | undefined;
  readonly lineToExplain: number | undefined;
}

const command = new Command(UNPAD_MANUAL);

async function main(): Promise<void> {
  const args = new Arguments(process.argv.slice(2), UNPAD_OPTIONS, ownerOf);
  if (await command.answered(args)) return;
  const request = requestFrom(args);
  const check = request.mode === 'in-place' ? refuseUnlessRegular : undefined;
  if (args.has('clipboard')) await runOnClipboard(request);
  else await command.eachInput(args.operands, (input) => runOnInput(request, input), check);
}

/** A number after --explain is its line, unless a file has that name. */
function ownerOf(word: string, earlier: readonly Given<OptionName>[]): OptionName | undefined {
  const last = earlier.at(-1);
  return last?.name === 'explain' && last.value === '' && /^\d+$/.test(word) && !existsSync(word)
    ? 'explain'
    : undefined;
}

function requestFrom(args: Arguments<OptionName>): Request {
  const settings = toSettings({ ...repairOptionsFrom(args), encoding: args.text('encoding') });
  const modes = MODES.filter((mode) => args.has(mode));
  if (modes.length > 1) throw new UnpadError(`--${modes[0]} and --${modes[1]} cannot be used together`);
  const mode = modes.at(0);
  if (args.has('clipboard')) checkClipboardArguments(args.operands, mode === 'in-place');
  if (mode === 'in-place') checkInPlaceArguments(args.operands, args.text('backup'));
  else if (args.has('backup')) throw new UnpadError('--backup needs --in-place');
  const line = args.text('explain');
  if (line && !/^0*[1-9]\d*$/.test(line)) throw new UnpadError(`--explain takes a line number from 1, not '${line}'`);
  return { args, settings, mode, lineToExplain: line ? Number(line) : undefined };
}

async function runOnInput(request: Request, input: Input): Promise<void> {
  const { args, settings, mode } = request;
  const counts = new Counts();
  if (mode === 'in-place') {
    await repairInPlace(input, command.chunks(input), settings, counts, args.text('backup'));
  } else {
    if (mode !== 'check') command.refuseIfOutput(input);
    if (mode === 'explain' && args.operands.length > 1) command.print(`==> ${printable(input.name)} <==\n`);
    const pipeline = new Pipeline(settings, [counts, sinkFor(request, input.name, counts)]);
    await command.feed(input, pipeline, args.has('line-buffered'));
  }
  if (args.has('stats')) command.report(statsLine(input.name, counts, settings));
}

async function runOnClipboard(request: Request): Promise<void> {
  const { args, settings, mode } = request;
  const counts = new Counts();
  if (mode === undefined) command.print(await repairClipboard(settings, counts));
  else await inspectClipboard(settings, [counts, sinkFor(request, CLIPBOARD_NAME, counts)]);
  if (args.has('stats')) command.report(statsLine(CLIPBOARD_NAME, counts, settings));
}

function sinkFor({ mode, settings, lineToExplain }: Request, name: string, counts: Counts): Sink {
  switch (mode) {
    case 'list':
      return findingSink((findings) => command.print(findings.map((finding) => listLine(name, finding)).join('')));
    case 'json':
      return findingSink((findings) => command.print(findings.map((finding) => jsonLine(name, finding)).join('')));
    case 'diff':
      return diffSink(name, command.print);
    case 'explain':
      return new Explainer(settings, lineToExplain, command.print);
    case 'check':
      return {
        end() {
          if (counts.changes === 0) return;
          process.exitCode ??= EXIT_WOULD_CHANGE;
          command.print(`${printable(name)}\n`);
        },
      };
    default: {
      const { write, end } = textOutput(settings.encoding, command.print);
      return { output: write, end };
    }
  }
}

void command.run(main);
