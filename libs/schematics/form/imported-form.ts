import { SchematicsException } from '@angular-devkit/schematics';
import { ɵlistFields } from 'signal-forms-runtime/check';
import type { FieldConfig, FormConfig } from 'signal-forms-runtime/core';
import { FORMAT_NAMES, parseFlags, type Format } from '../../signal-forms-runtime/cli/flags';
import { importFile, refuseForeignFlags } from '../../signal-forms-runtime/cli/import-file';
import { isError, Output } from '../../signal-forms-runtime/cli/output';
import { firstScenario } from './first-scenario';
import type { NewForm } from './starter';

/** The options that say what to import. */
export interface SourceOptions {
  readonly from?: string;
  readonly format?: Format;
  readonly operation?: string;
  readonly uiSchema?: string;
  readonly document?: readonly string[];
  readonly encoding?: string;
}

/** The form of `--from`, as `signal-forms import` reads it, with a submit button. `warn` gets the diagnostics. */
export async function importedForm(options: SourceOptions, warn: (line: string) => void): Promise<NewForm | undefined> {
  const { from, format, operation, uiSchema, document, encoding } = options;
  const given = Object.entries({ format, operation, 'ui-schema': uiSchema, document, encoding }).flatMap(
    ([flag, value]) => [value ?? []].flat().map((each) => `--${flag}=${each}`),
  );
  if (from === undefined && !given.length) return undefined;
  if (!from) throw new SchematicsException(`${given[0]?.split('=')[0] ?? 'Importing'} needs --from FILE.`);

  const args = given.filter((arg) => !arg.startsWith('--format='));
  const { flags } = parseFlags(args, ['operation', 'ui-schema', 'document', 'encoding']);
  const { config, diagnostics } = await importFile(from, flags, (source) => {
    const found = format ?? formatOf(source);
    if (!found)
      throw new SchematicsException(`${from}: its format is not clear. Name it with --format: ${FORMAT_NAMES}.`);
    refuseForeignFlags(flags, found, '--format');
    return found;
  });

  const lines: string[] = [];
  const collect = (text: string) => void lines.push(text.trimEnd());
  new Output({ out: collect, err: collect }).diagnostics(diagnostics);
  if (!config || diagnostics.some(isError)) {
    throw new SchematicsException([...lines, `${from} has errors, so nothing is written.`].join('\n'));
  }
  for (const line of lines) warn(line);
  const hasSubmit = ɵlistFields(config).some(({ type }) => type === 'submit');
  const whole: FormConfig = hasSubmit ? config : { ...config, fields: withSubmit(config.fields) };
  return { config: whole, scenario: await firstScenario(whole) };
}

/** A format is told by keys that the others do not have. */
function formatOf(source: unknown): Format | undefined {
  const has = (value: unknown, ...keys: string[]) => keys.some((key) => Object.hasOwn(Object(value) as object, key));
  if (has(source, 'openapi', 'swagger')) return 'openapi';
  if (has(source, 'properties', '$ref', 'allOf', 'anyOf', 'oneOf', 'items', 'additionalProperties'))
    return 'json-schema';
  const entries = [has(source, 'fields') ? (source as { fields: unknown }).fields : source].flat();
  if (entries.some((entry) => has(entry, 'formControlName'))) return 'ng-dynamic-json-form';
  // A config of our own has `fields` and `key` too, and its labels beside `props`.
  if (entries.some((entry) => has(entry, 'label'))) return undefined;
  if (entries.some((entry) => has(entry, 'key', 'fieldGroup', 'props', 'templateOptions'))) return 'formly';
  return has(source, '$schema', 'type', 'enum') && !has(source, 'fields') ? 'json-schema' : undefined;
}

/** A wizard's button belongs on its last page. */
function withSubmit(fields: readonly FieldConfig[]): FieldConfig[] {
  const last = fields.at(-1);
  return last?.type === 'page'
    ? fields.with(-1, { ...last, fields: withSubmit((last.fields ?? []) as readonly FieldConfig[]) })
    : [...fields, { type: 'submit', label: 'Save' }];
}
