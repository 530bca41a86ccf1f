import type { FieldConfig } from 'signal-forms-runtime/core';
import { all, ALWAYS, any, filled, fits, isUsableKey, plainText, type Test } from '../common/expression-text';
import { compact } from '../common/source-json';
import type { Conversion } from './conversion';
import type { JsonType, Schema } from './keywords';
import { hasType, loadedAt, schemaTest, type Subject } from './schema-test';
import { Shape } from './shape';

const TYPE_NAMES = { string: 'Text', number: 'Number', integer: 'Whole number', boolean: 'Yes or no', array: 'List' };

/** The field that picks a branch of a union whose value does not name its own branch. It is never submitted. */
export function selectorField(
  conversion: Conversion,
  key: string,
  label: string,
  branches: readonly Schema[],
  loaded: Subject,
  start = 0,
): FieldConfig {
  conversion.countField(2 + branches.length);
  const shapes = branches.map((branch) => new Shape(conversion, [branch]));
  const names = shapes.map((shape) => shape.get('title') ?? TYPE_NAMES[shape.types[0] as keyof typeof TYPE_NAMES]);
  const nameOf = (name: string | undefined, index: number) =>
    name && names.indexOf(name) === names.lastIndexOf(name) ? name : `${name ?? 'Option'} ${index + 1}`;
  return compact({
    key,
    type: 'select',
    label: plainText(label),
    transient: true,
    value: start,
    options: names.map((name, value) => ({ value, label: plainText(nameOf(name, value)) })),
    loadExpression: bestBranch(conversion, shapes, loaded, start),
  });
}

/** Picks a branch of a loaded value's type: one that the value fits, and of several the one that has fields for most of its keys. */
function bestBranch(
  conversion: Conversion,
  shapes: readonly Shape[],
  loaded: Subject,
  start: number,
): string | undefined {
  const { text } = loaded;
  const weighted = ({ yes }: Test, weight: number) => (yes === 'true' ? `${weight}` : `(${yes} ? ${weight} : 0)`);
  const distinctTypes = new Set(shapes.map(({ types }) => `${types}`)).size;
  const isOfType = (type: JsonType): Test =>
    type === 'number' || type === 'integer' ? all([hasType(text, type), filled(text)]) : hasType(text, type);
  const byType = shapes.map(({ types }) =>
    distinctTypes > 1 ? weighted(types.length ? any(types.map(isOfType)) : ALWAYS, 1e6) : '',
  );
  const byKeys = shapes.map((shape) => {
    const keys = [...keysOf(conversion, shape, 0)].filter(isUsableKey);
    return keys.length
      ? `[${keys.map((key) => loaded.property(key).text).join(', ')}].filter(item => ${loadedAt('item').present.yes}).length`
      : '';
  });
  const byNulls = shapes.map((shape) =>
    [...shape.properties()]
      .filter(([, sources]) => new Shape(conversion, sources).nullable)
      .flatMap(([key]) => loaded.property(key).listed ?? [])
      .map((listed) => weighted(listed, 0.001))
      .join(' + '),
  );
  const byFit = (depth?: number) =>
    shapes.map((shape) => weighted(schemaTest(conversion, shape.sources[0], loaded, depth).test, 1e5));
  const bestBy = (...parts: (readonly string[])[]) => {
    const scores = shapes.map(
      (_, index) =>
        parts
          .map((part) => part[index])
          .filter(Boolean)
          .join(' + ') || '0',
    );
    return `${loaded.present.no} ? ${start} : [[${scores.join(', ')}]].map(scores => scores.indexOf(max(scores)))[0]`;
  };

  // Each try looks less deeply, and so gives a shorter expression.
  for (const depth of [undefined, 3, 2, 1]) {
    const expression = bestBy(byType, byFit(depth), byKeys, byNulls);
    if (fits(expression)) return expression;
  }
  if (distinctTypes < shapes.length) {
    const message =
      'The branches are too large to test a loaded value against, so it may open in another than its own.';
    conversion.report.warn('approximated', shapes[0].place, `${message} Give each a property with its own "const".`);
  }
  return [bestBy(byType, byKeys), bestBy(byType)].find(fits);
}

function keysOf(conversion: Conversion, shape: Shape, depth: number): Set<string> {
  const nested = depth < 2 ? shape.unions.flatMap(({ branches }) => branches) : [];
  const nestedKeys = nested.flatMap((branch) => [...keysOf(conversion, new Shape(conversion, [branch]), depth + 1)]);
  return new Set([...shape.properties().keys(), ...nestedKeys]);
}
