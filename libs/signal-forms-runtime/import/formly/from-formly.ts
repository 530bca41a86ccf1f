import type { FieldConfig, FormConfig } from 'signal-forms-runtime/core';
import { compileErrors } from '../common/compile-errors';
import type { ImportOptions, ImportResult } from '../common/import-result';
import { applyOverrides } from '../common/overrides';
import { at, importWith, Refusal, type Report } from '../common/report';
import { compact, copySource, isObject, type JsonObject } from '../common/source-json';
import { Settings } from '../common/settings';
import { Conversion } from './conversion';
import { Translator } from './expression';
import { SourceFields } from './source-fields';

/** What `fromFormly` takes besides the fields. */
export interface FormlyOptions extends ImportOptions {
  /** The application's own types and presets by name, each as a type of ours or as part of a field. */
  readonly types?: Readonly<Record<string, string | Partial<FieldConfig>>>;
}

/**
 * Makes a config from ngx-formly's fields: a list of them, or `{ fields, model, formState }`. Expressions that are texts
 * are rewritten, and `formState` becomes `externalData`. Functions and hooks are reported and left out.
 */
export function fromFormly(source: unknown, options: FormlyOptions = {}): ImportResult {
  return importWith((report) => {
    const aliases = modelAliases(source);
    const { entries, formState } = partsOf(copySource(source, report), report);
    const fields = new SourceFields(entries, options.types ?? {});
    const translator = new Translator(fields.model, aliases, report);
    const state = Object.entries(formState).filter(([key]) => !aliases.has(key));

    const convert = (derives: boolean): FormConfig =>
      compact({
        ...new Conversion(fields, translator, derives).form(),
        externalData: state.length ? Object.fromEntries(state) : undefined,
        options: compact({
          emptyValues: 'omit',
          // Formly writes its defaults into a loaded model, which a record that is kept as it was would not get.
          loadedValues: fields.all.some(({ settings }) => settings.keys.includes('defaultValue'))
            ? 'completed'
            : 'kept',
          strict: report.diagnostics.some(({ code }) => code === 'needs-function') ? false : undefined,
        } as const),
      });
    const direct = convert(true);
    const config = compileErrors(direct, '').some(({ code }) => code === 'ring') ? convert(false) : direct;
    if (!config.fields.length) report.warn('no-fields', '', 'The source has no field, so the form is empty.');
    return { ...config, ...applyOverrides({ fields: config.fields }, options, report) };
  });
}

function formStateOf(source: JsonObject): JsonObject {
  const state = source['formState'] ?? (isObject(source['options']) ? source['options']['formState'] : undefined);
  return isObject(state) ? state : {};
}

/** Applications put the model into `formState`, so that nested fields can read all of it. */
function modelAliases(source: unknown): Set<string> {
  if (!isObject(source) || !isObject(source['model'])) return new Set();
  const entries = Object.entries(formStateOf(source));
  return new Set(entries.filter(([, value]) => value === source['model']).map(([key]) => key));
}

function partsOf(source: unknown, report: Report): { entries: Settings[]; formState: JsonObject } {
  if (Array.isArray(source))
    return { entries: source.map((entry, index) => new Settings(entry, at('', index), report)), formState: {} };
  if (!isObject(source) || !Array.isArray(source['fields'])) {
    const advice = typeof source === 'string' ? ' Parse the text first.' : '';
    throw new Refusal(
      'invalid-source',
      '',
      `A config of formly is a list of fields, or { fields, model, formState }.${advice}`,
    );
  }
  const parts = new Settings(source, '', report);
  const entries = parts.objects('fields');
  for (const key of ['formState', 'options']) parts.any(key);
  if (parts.object('model').keys.length)
    parts.warn('unsupported', 'model', 'A config holds no record. Give the model to the form as its "value".');
  parts.finish();
  return { entries, formState: formStateOf(source) };
}
