import { ɵdidYouMean, type FieldConfig, type RowConfig } from 'signal-forms-runtime/core';
import type { ImportOptions } from './import-result';
import { at, type Report } from './report';
import { compact } from './source-json';

/** Lays the caller's changes over the imported fields. A path that several cases share changes each of them. */
export function applyOverrides(fields: FieldConfig[], { overrides }: ImportOptions, report: Report): FieldConfig[] {
  const changes = new Map(Object.entries(overrides ?? {}));
  if (!changes.size) return fields;
  const paths = new Set<string>();

  const inScope = (list: readonly FieldConfig[], scope: string) =>
    list.map((field) => visit(field, scope, field.key === undefined ? undefined : scope + field.key));

  const row = (config: RowConfig, path: string): RowConfig =>
    'type' in config ? visit(config, `${path}.`, path) : inScope(config, `${path}.`);

  const visit = (field: FieldConfig, scope: string, path: string | undefined): FieldConfig => {
    const { type, fields, template, cases } = field;
    const change = path === undefined ? undefined : changes.get(path);
    if (path !== undefined) paths.add(path);
    return compact({
      ...field,
      fields:
        type === 'array'
          ? fields?.map((each, index) => row(each, `${path}.${index}`))
          : fields && inScope(fields as FieldConfig[], type === 'group' ? `${path}.` : scope),
      template: template && row(template, `${path}.*`),
      cases: cases && Object.fromEntries(Object.entries(cases).map(([name, list]) => [name, inScope(list, scope)])),
      ...change,
      props: { ...field.props, ...change?.props },
    });
  };

  const result = inScope(fields, '');
  for (const path of changes.keys()) {
    if (paths.has(path)) continue;
    report.error('unknown-path', at('overrides', path), `No field has the path "${path}".${ɵdidYouMean(path, paths)}`);
  }
  return result;
}
