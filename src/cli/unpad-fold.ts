import { textOutput } from '../io/console.js';
import { LineFilter } from '../io/line-filter.js';
import { Command } from './command.js';
import { foldArguments } from './fold/arguments.js';
import { Folder } from './fold/folder.js';
import { FOLD_MANUAL } from './fold/manual.js';
import { Refiller } from './fold/refiller.js';
import { foldSettingsFrom } from './fold/settings.js';

const command = new Command(FOLD_MANUAL);

async function main(): Promise<void> {
  const args = foldArguments(process.argv.slice(2));
  if (await command.answered(args)) return;
  const settings = foldSettingsFrom(args);
  await command.eachInput(args.operands, async (input) => {
    command.refuseIfOutput(input);
    const folder = new Folder(settings);
    const output = textOutput(settings.encoding, command.print);
    await command.feed(
      input,
      new LineFilter(settings.encoding, settings.refills ? new Refiller(folder) : folder, output.write),
    );
    output.end();
  });
}

void command.run(main);
