import type { FieldConfig } from 'signal-forms-runtime/core';
import { ALWAYS, any, fits, flag, NEVER, not, type Test } from '../common/expression-text';
import { spellRules, splitRules } from '../common/rules';
import { compact } from '../common/source-json';
import type { Conversion, Convert, Slot } from './conversion';
import type { Schema } from './keywords';
import { Shape } from './shape';

/** What a branch says about a key. */
export interface Refinement {
  readonly sources: readonly Schema[];
  /** When it applies, or `undefined` if no expression can tell. */
  readonly test: Test | undefined;
  /** The test depends on the key's own value. It may switch rules, but not fields. */
  readonly circular: boolean;
}

/** A key's fields while a test holds. */
interface Version {
  readonly test: Test;
  readonly circular?: boolean;
  readonly fields: FieldConfig[];
}

export function hiddenWhen(conversion: Conversion, fields: FieldConfig[], test: Test, place: string): FieldConfig[] {
  if (test.yes === 'true') return [];
  if (fits(test.yes)) return fields.map((field) => compact({ ...field, hidden: flag(test) }));
  conversion.report.warn(
    'approximated',
    place,
    'The condition of a field is too long for an expression, so it always shows.',
  );
  return fields;
}

/**
 * The fields of a key that branches add or narrow. Where only its rules differ it stays one field, which keeps what
 * was typed; else each version is a case of a variant. `base` is `undefined` if only branches declare the key.
 */
export function conditionalFields(
  conversion: Conversion,
  base: readonly Schema[] | undefined,
  refinements: readonly Refinement[],
  requiredWhen: readonly Test[],
  slot: Slot,
  convert: Convert,
): FieldConfig[] {
  const byTest = new Map<string, { test: Test; circular: boolean; sources: Schema[] }>();
  for (const { test, circular, sources } of refinements) {
    if (!test || test.yes === 'false') continue;
    byTest.set(test.yes, { test, circular, sources: [...(byTest.get(test.yes)?.sources ?? []), ...sources] });
  }
  const certain = byTest.get('true')?.sources;
  byTest.delete('true');
  const unsure = refinements.find(
    ({ test, circular, sources }) => (!test || circular) && !new Shape(conversion, sources).impossible,
  );
  const always = base || certain ? [...(base ?? []), ...(certain ?? [])] : unsure?.sources;

  const inner = { ...slot, oneOfSeveral: true, nesting: slot.nesting + 2 };
  const build = (sources: readonly Schema[], required: Test) =>
    convert(conversion, new Shape(conversion, sources), { ...inner, required });
  const own = base || certain ? (always ?? []) : [];
  // A field that shows only under its test is simply required, if it is under that test.
  const requiredUnder = ({ yes }: Test) =>
    !always && requiredWhen.some((each) => each.yes === yes) ? ALWAYS : slot.required;
  const versions: Version[] = [...byTest.values()].map(({ test, circular, sources }) => ({
    test,
    circular,
    fields: build([...own, ...sources], requiredUnder(test)),
  }));
  const fallback = always && { test: ALWAYS, fields: build(always, slot.required) };

  const forbidden = any(versions.filter(({ fields, circular }) => !fields.length && !circular).map(({ test }) => test));
  const drawn = versions.filter(({ fields }) => fields.length);
  const shown = fallback ? ALWAYS : any(drawn.map(({ test }) => test));
  const hidden = fallback ? forbidden : not(shown);
  const fields = merged(drawn, fallback) ?? asVariant(conversion, drawn, fallback, slot);
  return hiddenWhen(
    conversion,
    fields,
    !fallback && fields.at(-1)?.type === 'variant' && drawn.length > 1 ? NEVER : hidden,
    slot.place,
  );
}

/** One field with conditional rules, if the versions differ in nothing else. */
function merged(versions: readonly Version[], fallback: Version | undefined): FieldConfig[] | undefined {
  const first = fallback ?? versions.at(0);
  if (!first) return [];
  const model = JSON.stringify(first.fields);
  if (!first.fields.length || versions.every(({ fields }) => JSON.stringify(fields) === model)) return first.fields;
  if (first.fields.length > 1) return undefined;

  const [field, firstRules] = splitRules(first.fields[0]);
  const rules = fallback ? firstRules : [];
  const common = new Set(rules.map((rule) => JSON.stringify(rule)));
  for (const { test, circular, fields } of versions) {
    const [other, otherRules] = splitRules(fields[0]);
    const alike = fields.length === 1 && JSON.stringify(other) === JSON.stringify(field);
    if (!alike && !circular) return undefined;
    if (other.type !== field.type || !fits(test.yes)) continue;
    rules.push(
      ...otherRules.filter((rule) => !common.has(JSON.stringify(rule))).map((rule) => ({ ...rule, when: test.yes })),
    );
  }
  return [{ ...field, ...spellRules(rules) }];
}

function asVariant(
  conversion: Conversion,
  all: readonly Version[],
  fallback: Version | undefined,
  slot: Slot,
): FieldConfig[] {
  const versions = [...all.filter(({ circular }) => !circular), ...(fallback ? [fallback] : [])];
  const derivation = `[${versions.map(({ test }) => test.yes).join(', ')}].indexOf(true)`;
  const usable = fits(derivation);
  if (
    !usable ||
    (!exclusive(all) && all.some(({ fields }) => fields.some((field) => field.fields || field.template)))
  ) {
    const message = `Several conditions shape "${slot.key}". Its fields follow ${usable ? 'the first that holds' : 'only one'}, and the schema checks all.`;
    conversion.report.warn('approximated', slot.place, message);
  }
  if (versions.length === 1 || !usable) return (fallback ?? versions[0]).fields;
  conversion.countField(2 + versions.length);
  const by = slot.freeKey(`_${slot.key}Case`);
  return [
    { key: by, type: 'hidden', transient: true, derivation },
    { type: 'variant', by, cases: Object.fromEntries(versions.map(({ fields }) => fields).entries()) },
  ];
}

/** Whether it is plain to see that no two tests hold at once. */
function exclusive(versions: readonly Version[]): boolean {
  const tests = versions.map(({ test }) => test);
  const compared = new Set(tests.map(({ yes }) => /^([^=&|]+) === [^=&|]+$/.exec(yes)?.[1] ?? yes));
  return compared.size === 1 || (tests.length === 2 && tests[0].yes === tests[1].no);
}
