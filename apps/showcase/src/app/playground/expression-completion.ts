import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { findNodeAtOffset, parse, parseTree } from 'jsonc-parser';
import { placeAfter, type Place } from './expression-place';
import { namesAtProbe, optionValues, PROBE, type Names, type Shape } from './expression-scope';
import { FUNCTIONS, METHODS } from './expression-words';

const NAME = /^[\p{L}_$][\p{L}\p{N}_$]*$/u;
const WORD = /[\p{L}\p{N}_$]*$/u;

/** Offers what an expression has at the cursor. The compiler says which strings are expressions, and whose they are. */
export function completeExpression({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const text = state.doc.toString();
  const tree = parseTree(text);
  const node = tree && findNodeAtOffset(tree, pos);
  if (
    node?.type !== 'string' ||
    pos === node.offset ||
    (node.parent?.children?.[0] === node && node.parent.type === 'property')
  )
    return null;

  const written = text
    .slice(node.offset + 1, pos)
    .replace(/\\([^])/g, (_, char: string) => ('nrt'.includes(char) ? ' ' : char));
  const hole = /^.*\{\{(?!.*\}\})/.exec(written)?.[0];
  const source = written.slice(hole?.length);
  const word = WORD.exec(source)![0];
  if (!explicit && !word && !/[.']$/.test(source)) return null;

  const probe = JSON.stringify(hole ? `{{ ${PROBE} }}` : PROBE);
  const names = namesAtProbe(parse(text.slice(0, node.offset) + probe + text.slice(node.offset + node.length)));
  const place = names && placeAfter(source.slice(0, source.length - word.length), names);
  if (!place || (place.expects !== 'value' && /^\d/.test(word))) return null;
  return 'typed' in place
    ? { from: pos - word.length - place.typed.length, options: optionsAt(place) }
    : { from: pos - word.length, options: optionsAt(place), validFor: /^[\p{L}\p{N}_$]*$/u };
}

/** A text as it stands between single quotes, inside a string of JSON. */
const quoted = (text: string) => JSON.stringify(text.replace(/['\\]/g, '\\$&')).slice(1, -1);

function optionsAt(place: Place): Completion[] {
  if (place.expects === 'name') {
    const functions = Object.entries(FUNCTIONS).map(([label, detail]) => ({ label, detail, type: 'function' }));
    const names = named(place.names).map((option) =>
      NAME.test(option.label) ? option : { ...option, apply: `formValue['${quoted(option.label)}']` },
    );
    return [
      ...names,
      ...functions,
      ...['true', 'false', 'null'].map((label) => ({ label, type: 'keyword', boost: -1 })),
    ];
  }
  const { members, sort, field } = place.of;
  if (place.expects === 'value') {
    return optionValues(field)
      .filter((value) => typeof value === 'string')
      .map((label) => ({ label, apply: quoted(label), type: 'enum' }));
  }
  const own = members ? named(members()) : [];
  if (place.expects === 'key') return own.map((option) => ({ ...option, apply: quoted(option.label) }));
  return [
    ...own.map((option) => (NAME.test(option.label) ? option : inBrackets(option))),
    ...(sort === 'list' || sort === 'text' ? [{ label: 'length', type: 'property', boost: 1 }] : []),
    ...(sort ? METHODS[sort] : []).map((label) => ({ label, type: 'method' })),
  ];
}

function named(names: Names): Completion[] {
  return [...names]
    .filter(([name]) => name !== '...rest')
    .map(([label, shape]) => ({ label, ...describe(label, shape) }));
}

function describe(name: string, { field, isFunction }: Shape): Omit<Completion, 'label'> {
  if (field?.key !== name) return { type: isFunction ? 'function' : 'variable' };
  const { label } = field.config;
  return { type: 'property', boost: 1, detail: field.type, info: typeof label === 'string' ? label : undefined };
}

/** For a key such as `first-name`, which cannot follow a dot. */
const inBrackets = (option: Completion): Completion => ({
  ...option,
  apply(view, _, from, to) {
    const start = view.state.sliceDoc(from - 2, from) === '?.' ? from : from - 1;
    const insert = `['${quoted(option.label)}']`;
    view.dispatch({ changes: { from: start, to, insert }, selection: { anchor: start + insert.length } });
  },
});
