import { ɵisBuiltInType, type Diagnostic, type FieldKinds, type Values } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { config } from './description/config';
import { fieldKeys } from './description/field';
import { mustBe, UNKNOWN_KEY } from './description/parts';
import { pathOf } from './json/place';

const parentOf = (path: string) => path.replace(/(?:^|\.)[^.[]*$|\[\d+\]$/, '');

/** Where a config differs from its description, less what the compiler has said already. */
export function shapeDiagnostics(
  value: unknown,
  compiled: readonly Diagnostic[],
  strict: boolean,
  fieldKinds: FieldKinds = {},
): Diagnostic[] {
  let issues: readonly v.GenericIssue[];
  try {
    issues = v.safeParse(config, value, { message: mustBe('a value') }).issues ?? [];
  } catch (error) {
    // The compiler bounds the depth of all that it uses, which leaves the parts that nothing uses.
    if (!(error instanceof RangeError)) throw error;
    return [{ code: 'limit', path: '', message: 'Past the limit of 64 levels of nesting.', severity: 'error' }];
  }

  const said = new Set(compiled.map(({ path }) => path));
  const saidInside = new Set(compiled.flatMap(({ code, path }) => (code === 'shape' ? [parentOf(path)] : [])));
  const found = new Map<string, Diagnostic>();
  for (const { path: steps = [], message, expected, input } of issues) {
    const path = pathOf(steps.map(({ key }) => key));
    const isKey = expected === UNKNOWN_KEY;
    const type = isKey && (steps.at(-1)?.input as Values)['type'];
    // An application's own type takes any key, also under the name of a newer built-in one.
    if (
      typeof type === 'string' &&
      Object.hasOwn(fieldKinds, type) &&
      !ɵisBuiltInType(type) &&
      Object.hasOwn(fieldKeys, String(steps.at(-1)?.key))
    )
      continue;
    // The compiler names a validator as a whole where the description names its `type` or its first item.
    const namesRule = /\](?:\.type|\[0\])$/.test(path) && said.has(parentOf(path));
    if (found.has(path) || said.has(path) || (!isKey && (namesRule || saidInside.has(path)))) continue;
    // Back ends write `null` for a key that is not set, and where the compiler let it pass, it runs that way.
    const harmless = isKey ? !strict : input === null;
    found.set(path, { code: isKey ? 'unknown-key' : 'shape', path, message, severity: harmless ? 'warning' : 'error' });
  }
  return [...found.values()];
}
