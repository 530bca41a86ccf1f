import { ɵdidYouMean, type FieldConfig, type FormConfig, type RowConfig } from 'signal-forms-runtime/core';
import { pathTo } from './expression-text';
import type { ImportOptions } from './import-result';
import { at, type Report } from './report';
import { compact } from './source-json';

type Parts = Pick<FormConfig, 'fields' | 'definitions'>;

const RULE_KEY = /^(required|email|pattern|(min|max)(Length|Date)?|(asyncV|v)alidators|schemas?|logic)$/;

/** Lays the caller's changes over the imported fields. A path that several cases or levels share changes each of them. */
export function applyOverrides(parts: Parts, { overrides }: ImportOptions, report: Report): Parts {
  const changes = new Map(Object.entries(overrides ?? {}));
  if (!changes.size) return parts;
  const paths = new Set<string>();
  const defers = JSON.stringify(parts, (_, value: unknown) => (typeof value === 'bigint' ? 0 : value)).includes(
    '"deferToSchema"',
  );

  const inScope = (list: readonly FieldConfig[], scope: string) =>
    list.map((field) => visit(field, scope, field.key === undefined ? undefined : pathTo(scope, field.key)));

  const definitions = { ...parts.definitions };
  const due: [name: string, scope: string][] = [];

  const row = (config: RowConfig, path: string): RowConfig =>
    'type' in config ? visit(config, path, path) : inScope(config, path);

  const visit = (field: FieldConfig, scope: string, path: string | undefined): FieldConfig => {
    const { type, fields, template, cases, use, arrayKey } = field;
    const inside = type === 'group' ? (path ?? scope) : scope;
    const rows = `${arrayKey ? scope + (scope && !arrayKey.startsWith('["') ? '.' : '') + arrayKey : path}.*`;
    if (use) due.push([use, inside]);
    if (template && 'use' in template && !('type' in template)) due.push([template.use, rows]);
    const change = path === undefined ? undefined : changes.get(path);
    if (path !== undefined) paths.add(path);
    return compact({
      ...field,
      fields:
        type === 'array'
          ? fields?.map((each, index) => row(each, `${path}.${index}`))
          : fields && inScope(fields as FieldConfig[], inside),
      template: template && ('type' in template || !('use' in template)) ? row(template, rows) : template,
      cases: cases && Object.fromEntries(Object.entries(cases).map(([name, list]) => [name, inScope(list, scope)])),
      // The caller's own rules hold for a stored value too.
      ...(defers && Object.keys(change ?? {}).some((key) => RULE_KEY.test(key)) && { deferToSchema: false }),
      ...change,
      props: { ...field.props, ...change?.props },
    });
  };

  const fields = inScope(parts.fields, '');
  // A definition is followed as far as a change leads, and else once, for the paths to suggest.
  const followed = new Set<string>();
  for (const [name, scope] of due) {
    if (followed.has(name) && ![...changes.keys()].some((path) => path.startsWith(scope))) continue;
    followed.add(name);
    definitions[name] = inScope(definitions[name], scope);
  }
  for (const path of changes.keys()) {
    if (paths.has(path)) continue;
    report.error('unknown-path', at('overrides', path), `No field has the path "${path}".${ɵdidYouMean(path, paths)}`);
  }
  return parts.definitions ? { fields, definitions } : { fields };
}
