import { ɵdidYouMean } from 'signal-forms-runtime/core';
import manifest from '../package.json';
import { checkCommand } from './check-command';
import { EXIT, messageOf, Misuse } from './command';
import { parseFlags, type Flag } from './flags';
import { commandHelp, overview } from './help';
import { importCommand } from './import-command';
import { Output, type Streams } from './output';
import { testCommand } from './test-command';
import { validateCommand } from './validate-command';

const COMMANDS = [checkCommand, validateCommand, testCommand, importCommand];

/** Runs `signal-forms` with these arguments, and resolves to its exit code. It never rejects. */
export async function runCommand(args: readonly string[], streams: Streams): Promise<number> {
  const output = new Output(streams);
  const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const has = (...names: string[]) => names.some((name) => options.includes(name));
  try {
    const name = args.find((arg) => !arg.startsWith('-') && arg !== 'help');
    const command = COMMANDS.find((candidate) => candidate.name === name);
    const allowed: Flag[] = [...(command?.flags ?? []), 'encoding', 'json'];
    if (has('--version', '-v')) {
      output.line(manifest.version);
      return EXIT.fine;
    }
    if (name !== undefined && !command) {
      const hint = ɵdidYouMean(
        name,
        COMMANDS.map((known) => known.name),
      );
      throw new Misuse(`unknown command "${name}".${hint || ' See signal-forms --help.'}`);
    }
    if (has('--help', '-h') || args[0] === 'help') {
      output.line(command ? commandHelp(command, allowed) : overview(COMMANDS));
      return EXIT.fine;
    }
    if (!command) throw new Misuse(`a command is needed.\n\n${overview(COMMANDS)}`);

    const { files, flags } = parseFlags(args.toSpliced(args.indexOf(command.name), 1), allowed);
    const [fewest, most] = command.files;
    if (files.length < fewest || files.length > most) {
      const cause = files.length < fewest ? 'a file is missing' : 'too many files';
      throw new Misuse(`${cause}. Usage: signal-forms ${command.name} ${command.usage}`);
    }
    if ([...files, flags.base, flags['external-data'], flags['ui-schema']].filter((file) => file === '-').length > 1) {
      throw new Misuse('only one file can be standard input.');
    }
    return await command.run(files, flags, output);
  } catch (error) {
    output.line(`signal-forms: ${messageOf(error)}`, 'err');
    return EXIT.misuse;
  }
}
