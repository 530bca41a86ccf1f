import { all, ALWAYS, any, equals, fits, literal, NEVER, not, type Test } from '../common/expression-text';
import { Report } from '../common/report';
import { isObject } from '../common/source-json';
import type { Settings } from '../common/settings';
import { Conversion } from '../json-schema/conversion';
import { isSchema, type Schema } from '../json-schema/keywords';
import { SchemaDocument } from '../json-schema/schema-document';
import { schemaTest } from '../json-schema/schema-test';
import type { RuleSubject } from './record-subject';
import { keysOfScope } from './scope';

export type States = Partial<Record<'hidden' | 'disabled' | 'readonly', Test>>;

/** The state that an effect sets, and whether it does so while its condition holds or while it does not. */
const EFFECTS = new Map<string | undefined, readonly [keyof States, boolean]>([
  ['HIDE', ['hidden', true]],
  ['SHOW', ['hidden', false]],
  ['DISABLE', ['disabled', true]],
  ['ENABLE', ['disabled', false]],
  ['READONLY', ['readonly', true]],
  ['WRITABLE', ['readonly', false]],
]);

/** What an element's rule does to it. One that cannot be carried over is reported, and does nothing. */
export function statesOf(element: Settings, base: RuleSubject): States {
  const rule = element.object('rule');
  if (!rule.keys.length) return {};
  const effect = EFFECTS.get(rule.text('effect'));
  if (!effect)
    return (rule.error('effect', `An effect is one of ${[...EFFECTS.keys()].join(', ')}. The rule is left out.`), {});
  const holds = conditionOf(rule.object('condition'), base);
  rule.finish();
  if (!holds) return {};
  if (fits(holds.yes) && fits(holds.no)) return { [effect[0]]: effect[1] ? holds : not(holds) };
  rule.warn('unsupported', 'condition', 'This condition is too long for an expression. The rule is left out.');
  return {};
}

function conditionOf(condition: Settings, base: RuleSubject): Test | undefined {
  const type = condition.text('type');
  if (type === 'AND' || type === 'OR') {
    const tests = condition.objects('conditions').map((each) => conditionOf(each, base));
    return tests.every((each) => !!each) ? (type === 'AND' ? all : any)(tests) : undefined;
  }
  const keys = keysOfScope(condition.any('scope'));
  const schema = condition.any('schema');
  if (!keys || (type !== 'LEAF' && !isSchema(schema))) {
    const message = 'A condition needs a "scope" with a "schema", or the type LEAF, AND or OR. The rule is left out.';
    condition.report.warn('unsupported', condition.place, message);
    return undefined;
  }
  const subject = keys.reduce((outer, key) => outer.property(key), base);
  if (subject.isUnknown)
    condition.warn(
      'unknown-path',
      'scope',
      'The schema has no such property, so only a loaded record can give it a value.',
    );

  if (type === 'LEAF') {
    const expected = condition.any('expectedValue') ?? null;
    // JSON Forms compares by identity, so no object is ever the expected one.
    return !subject.text || (typeof expected === 'object' && expected)
      ? NEVER
      : equals(subject.text, literal(expected));
  }
  return schemaCondition(condition, schema as Schema, subject);
}

function schemaCondition(condition: Settings, source: Schema, subject: RuleSubject): Test {
  const own = new Report();
  const document = new SchemaDocument(source, own);
  const { test, complete } = schemaTest(new Conversion(document, 0, { rules: true }), document.root, subject);
  for (const { path, ...diagnostic } of own.diagnostics)
    condition.report.add({ ...diagnostic, path: `${condition.place}.schema${/^(\[|$)/.test(path) ? '' : '.'}${path}` });
  if (!complete)
    condition.warn(
      'approximated',
      'schema',
      'An expression cannot check all of this schema. What it cannot counts as met.',
    );

  const failsWhenMissing = condition.flag('failWhenUndefined');
  const { root } = document;
  if (!subject.text || (subject.isList && !failsWhenMissing)) return test;
  if (!failsWhenMissing && passesMissing(root)) return any([not(subject.present), test]);
  const pinned = isObject(root) && ('const' in root ? [root['const']] : root.enum);
  const needsValue = pinned && pinned.every((value) => value !== '' && typeof value !== 'object');
  return all([needsValue ? ALWAYS : subject.present, test]);
}

/** JSON Forms validates `undefined` where a value is missing, and only the keywords that apply to every type mind that. */
function passesMissing(schema: Schema | undefined): boolean {
  if (typeof schema !== 'object') return schema ?? true;
  const { allOf = [], anyOf = [true], oneOf = [true] } = schema;
  return (
    !['type', 'const', 'enum'].some((keyword) => keyword in schema) &&
    !passesMissing((schema['not'] as Schema | undefined) ?? false) &&
    allOf.every(passesMissing) &&
    anyOf.some(passesMissing) &&
    oneOf.filter(passesMissing).length === 1 &&
    (!('if' in schema) || passesMissing(passesMissing(schema['if'] as Schema) ? schema.then : schema.else))
  );
}
