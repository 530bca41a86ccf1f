import type { Command } from './command';
import { FLAGS, type Flag } from './flags';

const FOOTER = `A file named - is standard input.
Exit codes: 0 fine, 1 the input has faults, 2 a wrong call or an unreadable file.`;

export function overview(commands: readonly Command[]): string {
  return `Usage: signal-forms COMMAND [options]

${table(commands.map(({ name, usage, summary }) => [`${name} ${usage}`, summary]))}

${table([
  ['--json', FLAGS.json.help],
  ['-h, --help', 'Print this. After a command, print its options.'],
  ['-v, --version', 'Print the version.'],
])}

${FOOTER}`;
}

export function commandHelp({ name, usage, summary }: Command, flags: readonly Flag[]): string {
  return `Usage: signal-forms ${name} ${usage} [options]

${summary}

${table(flags.map((flag) => [`--${flag} ${FLAGS[flag].value ?? ''}`, FLAGS[flag].help]))}

${FOOTER}`;
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
