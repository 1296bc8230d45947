import { UnpadError } from '../base/errors.js';
import { textOutput } from '../io/console.js';
import { findingSink, Pipeline, type Sink } from '../io/pipeline.js';
import { Counts } from '../repair/counts.js';
import { toSettings } from '../repair/options.js';
import { Arguments } from '../flags/arguments.js';
import { checkClipboardArguments, CLIPBOARD_NAME, inspectClipboard, repairClipboard } from './clipboard.js';
import { Command, type Input } from './command.js';
import { diffSink } from './diff.js';
import { jsonLine, listLine, statsLine } from './formats.js';
import { checkInPlaceArguments, refuseUnlessRegular, repairInPlace } from './in-place.js';
import { repairOptionsFrom } from '../flags/repair-options.js';
import { printable } from '../io/terminal.js';
import { UNPAD_MANUAL, UNPAD_OPTIONS } from './unpad-manual.js';

const MODES = ['in-place', 'list', 'json', 'diff', 'check'] as const;
type Mode = (typeof MODES)[number];
const EXIT_WOULD_CHANGE = 1;

const command = new Command(UNPAD_MANUAL);

async function main(): Promise<void> {
  const args = new Arguments(process.argv.slice(2), UNPAD_OPTIONS);
  if (await command.answered(args)) return;
  const settings = toSettings({ ...repairOptionsFrom(args), encoding: args.text('encoding') });
  const modes = MODES.filter((mode) => args.has(mode));
  if (modes.length > 1) throw new UnpadError(`--${modes[0]} and --${modes[1]} cannot be used together`);
  const mode = modes.at(0);
  const backupSuffix = args.text('backup');
  if (args.has('clipboard')) checkClipboardArguments(args.operands, mode === 'in-place');
  if (mode === 'in-place') checkInPlaceArguments(args.operands, backupSuffix);
  else if (backupSuffix !== undefined) throw new UnpadError('--backup needs --in-place');

  if (args.has('clipboard') && mode !== 'in-place') {
    const counts = new Counts();
    if (mode === undefined) command.print(await repairClipboard(settings, counts));
    else await inspectClipboard(settings, [counts, sinkFor(mode, CLIPBOARD_NAME, counts, settings.encoding)]);
    if (args.has('stats')) command.report(statsLine(CLIPBOARD_NAME, counts, settings));
    return;
  }

  const repair = async (input: Input): Promise<void> => {
    const counts = new Counts();
    if (mode === 'in-place') {
      await repairInPlace(input, command.chunks(input), settings, counts, backupSuffix);
    } else {
      if (mode !== 'check') command.refuseIfOutput(input);
      const pipeline = new Pipeline(settings, [counts, sinkFor(mode, input.name, counts, settings.encoding)]);
      await command.feed(input, pipeline, args.has('line-buffered'));
    }
    if (args.has('stats')) command.report(statsLine(input.name, counts, settings));
  };
  await command.eachInput(args.operands, repair, mode === 'in-place' ? refuseUnlessRegular : undefined);
}

function sinkFor(
  mode: Exclude<Mode, 'in-place'> | undefined,
  name: string,
  counts: Counts,
  encoding: string | undefined,
): Sink {
  switch (mode) {
    case undefined: {
      const { write, end } = textOutput(encoding, command.print);
      return { output: write, end };
    }
    case 'list':
      return findingSink((findings) => command.print(findings.map((finding) => listLine(name, finding)).join('')));
    case 'json':
      return findingSink((findings) => command.print(findings.map((finding) => jsonLine(name, finding)).join('')));
    case 'diff':
      return diffSink(name, command.print);
    case 'check':
      return {
        end() {
          if (counts.changes === 0) return;
          process.exitCode ??= EXIT_WOULD_CHANGE;
          command.print(`${printable(name)}\n`);
        },
      };
  }
}

void command.run(main);
