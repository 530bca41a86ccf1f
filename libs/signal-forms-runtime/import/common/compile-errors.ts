import { ɵinspect, type Diagnostic, type FormConfig } from 'signal-forms-runtime/core';
import { Refusal } from './report';

/** What the compiler says of an imported config. One that is past the runtime's limits ends the import. */
export function compileErrors(config: FormConfig, place: string): readonly Diagnostic[] {
  const { diagnostics } = ɵinspect(config, {});
  const limit = diagnostics.find(({ code }) => code === 'limit');
  if (limit) throw new Refusal('limit', place, limit.message);
  return diagnostics;
}
