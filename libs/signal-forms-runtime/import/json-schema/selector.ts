import type { FieldConfig } from 'signal-forms-runtime/core';
import { fits, isUsableKey, plainText } from '../common/expression-text';
import { compact } from '../common/source-json';
import type { Conversion } from './conversion';
import type { Schema } from './keywords';
import { schemaTest, type Subject } from './schema-test';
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

/** Picks a branch that a loaded value fits, and of several the one that has fields for most of its keys. */
function bestBranch(
  conversion: Conversion,
  shapes: readonly Shape[],
  loaded: Subject,
  start: number,
): string | undefined {
  const keyCounts = shapes.map((shape) => {
    const keys = [...keysOf(conversion, shape, 0)].filter(isUsableKey);
    return keys.length ? `count(${keys.map((key) => loaded.property(key).text).join(', ')})` : '0';
  });
  const scores = shapes.map((shape, index) => {
    const { yes } = schemaTest(conversion, shape.sources[0], loaded).test;
    return `(${yes} ? 100000 : 0) + ${keyCounts[index]}`;
  });
  const expression = [scores, keyCounts]
    .map((list) => `[[${list.join(', ')}]].map(scores => scores.indexOf(max(scores)))[0]`)
    .map((best) => `${loaded.present.no} ? ${start} : ${best}`)
    .find(fits);
  if (!expression) {
    const message = 'The branches are too large to tell apart in a loaded value, which opens in the first one.';
    conversion.report.warn('approximated', shapes[0].place, `${message} Give each a property with its own "const".`);
  }
  return expression;
}

function keysOf(conversion: Conversion, shape: Shape, depth: number): Set<string> {
  const nested = depth < 2 ? shape.unions.flatMap(({ branches }) => branches) : [];
  const nestedKeys = nested.flatMap((branch) => [...keysOf(conversion, new Shape(conversion, [branch]), depth + 1)]);
  return new Set([...shape.properties().keys(), ...nestedKeys]);
}
