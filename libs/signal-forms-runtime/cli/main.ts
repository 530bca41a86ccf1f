import { runCommand } from './run-command';

// A reader such as `head` may leave early, which is no fault of ours.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

// A host's function may throw from a timer of its own.
process.on('uncaughtException', (error: unknown) => {
  process.stderr.write(`signal-forms: ${error instanceof Error ? error.message : String(error)}\n`);
  process.exit(2);
});

const exitCode = await runCommand(process.argv.slice(2), {
  out: (text) => process.stdout.write(text),
  err: (text) => process.stderr.write(text),
});

// The module of `--functions` may hold a connection open, so the process ends once its output is written.
await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
process.exit(exitCode);
