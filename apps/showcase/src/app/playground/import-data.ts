import {
  fromDynamicJsonForm,
  fromFormly,
  fromJsonSchema,
  fromOpenApi,
  type ImportResult,
} from 'signal-forms-runtime/import';
import { isObject, type ForeignFormat } from './config-format';
import { toJsonText } from './json-text';
import type { Opening } from './opening';

/** Makes a config of another format's form. */
export function importData(format: ForeignFormat, source: unknown): Opening {
  const {
    schema,
    uischema,
    uiSchema = uischema,
    data,
    model,
  } = isObject(source) ? source : ({} as Record<string, unknown>);
  switch (format) {
    case 'JSON Schema':
      return openingOf(format, fromJsonSchema(source));
    case 'JSON Forms':
      return openingOf(format, fromJsonSchema(schema, { uiSchema }), data);
    case 'OpenAPI':
      return importOperation(source);
    case 'formly':
      return openingOf(format, fromFormly(source), model);
    case 'ng-dynamic-json-form':
      return openingOf(format, fromDynamicJsonForm(source));
  }
}

/** The form of one request body of an OpenAPI document, by default its first. */
export function importOperation(document: unknown, route?: string): Opening {
  const routes = routesWithBody(document);
  const chosen = route ?? routes.at(0);
  const opening = openingOf('OpenAPI', fromOpenApi(document, { operation: chosen }));
  return chosen === undefined ? opening : { ...opening, api: { document, routes, chosen } };
}

function routesWithBody(document: unknown): string[] {
  const inside = (holder: unknown, key: string) => (isObject(holder) ? holder[key] : undefined);
  const entries = (holder: unknown) => Object.entries(isObject(holder) ? holder : {});
  const items = ['paths', 'webhooks'].flatMap((key) => entries(inside(document, key)));
  return items.flatMap(([path, item]) => {
    const steps = /^#\/(.*)/.exec(typeof inside(item, '$ref') === 'string' ? `${inside(item, '$ref')}` : '')?.[1];
    const shared = steps?.split('/').reduce((holder, step) => inside(holder, step.replaceAll('~1', '/')), document);
    return [...entries(item), ...entries(shared)]
      .filter(([, operation]) => inside(operation, 'requestBody'))
      .map(([method]) => `${method.toUpperCase()} ${path}`);
  });
}

function openingOf(format: ForeignFormat, { config, diagnostics }: ImportResult, record?: unknown): Opening {
  const isWrapped = record !== undefined && diagnostics.some(({ code }) => code === 'wrapped-root');
  const value = isWrapped ? { value: record } : record;
  const failed = !config.fields.length && diagnostics.some(({ severity }) => severity === 'error');
  return {
    text: toJsonText(config),
    ngForge: false,
    value: isObject(value) ? value : undefined,
    note: failed ? `The import from ${format} has failed.` : `Imported from ${format}.`,
    problem: failed,
    losses: diagnostics,
  };
}
