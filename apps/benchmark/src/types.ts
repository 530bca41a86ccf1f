// One sample of how long the type checker takes over a config, printed as JSON. It needs the built packages.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';

const FILE = join(process.cwd(), 'config.ts');
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
  paths: { core: [join(process.cwd(), 'dist/signal-forms-runtime/types/signal-forms-runtime-core.d.ts')] },
};

const FIELDS = [
  "type: 'input', required: true, validators: [['minLength', 2]]",
  "type: 'number', logic: [{ type: 'derivation', expression: 'f0.length', dependsOn: ['f0'] }]",
  "type: 'select', options: [{ value: 'a', label: 'A' }, { value: 'b', label: 'B' }]",
  "type: 'checkbox', hidden: { type: 'fieldValue', fieldPath: 'f0', operator: 'empty' }",
  "type: 'datepicker'",
];

/** Milliseconds to parse and check a file that defines a form of this size, makes it, and reads from it. */
function check(size: number): number {
  const fields = Array.from({ length: size }, (_, index) => `{ key: 'f${index}', label: 'L', ${FIELDS[index % 5]} }`);
  const text = `import { createForm, defineForm } from 'core';
    const form = createForm(defineForm({ fields: [${fields.join()}] }));
    export const read = [form.value(), form.changes(), form.field('${size ? 'f1' : ''}').value()];`;
  const host = ts.createCompilerHost(OPTIONS);
  const { readFile } = host;
  host.readFile = (file) => (file === FILE ? text : readFile(file));
  const start = performance.now();
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([FILE], OPTIONS, host));
  if (errors.length) throw new Error(ts.formatDiagnostics(errors, host));
  return performance.now() - start;
}

// `tsc` starts cold, so each size has a process of its own.
if (process.argv[2]) console.log(check(Number(process.argv[2])));
else {
  const cold = (size: number) => Number(execFileSync(process.execPath, [process.argv[1], String(size)]));
  console.log(JSON.stringify({ typesEmpty: cold(0), types150: cold(150) }));
}
