/**
 * Random forms for property tests. A form is first a description in an order in which each entry reads only earlier
 * ones; its config declares the entries shuffled.
 */
export function randomSource(seed) {
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const int = (below) => Math.floor(next() * below);
  const pick = (list) => list[int(list.length)];
  const shuffled = (list) =>
    list
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return { int, pick, shuffled, chance: (share) => next() < share, value: () => pick([null, 0, 1, 2, 3, 4]) };
}

export function describeFields(random, outer = [], depth = 0, prefix = 'f') {
  const entries = [];
  const names = [...outer];
  for (let index = 0, count = 2 + random.int(depth ? 3 : 6); index < count; index++) {
    const key = `${prefix}${index}`;
    const condition = () => ({ name: random.pick(names), above: random.int(4) });
    const hidden = names.length && random.chance(0.35) ? { ...condition(), async: random.chance(0.25) } : undefined;
    if (depth < 2 && random.chance(0.25)) {
      const template = describeFields(random, names, depth + 1, `${key}_`);
      entries.push({ key, template, hidden: hidden && { ...hidden, async: false } });
      entries.push({
        key: `${key}sum`,
        derive: 'sum',
        array: key,
        column: random.pick(template.filter((entry) => !entry.template)).key,
      });
      names.push(`${key}sum`);
      continue;
    }
    const derive =
      names.length && random.chance(0.6)
        ? random.pick(['locked', 'editable', 'override', 'conditional', 'async'])
        : undefined;
    const inputs = derive && [random.pick(names), random.pick(names)];
    entries.push({
      key,
      hidden,
      derive,
      inputs,
      when: derive === 'conditional' && condition(),
      required: random.chance(0.15),
      max: random.chance(0.2) && 3,
      checked: random.chance(0.2),
    });
    names.push(key);
  }
  if (entries.every((entry) => entry.template)) entries.push({ key: `${prefix}x` });
  return entries;
}

/** What the servers of the async rules answer. */
export const ANSWERS = {
  derive: (a) => (a ?? 0) + 1,
  hidden: (a, above) => a !== null && a > above,
  check: (value) => (value === 2 ? { kind: 'taken' } : null),
};

/** `ask(rule, context, answer)` stands between each async rule and its answer. */
export function configOf(entries, random, ask) {
  const seen = (context, name) => context.valueOf(name);
  const fieldOf = (entry) => {
    const { key, template, hidden, derive, inputs: [a, b] = [], when } = entry;
    const field = { key, type: template ? 'array' : 'number' };
    if (hidden?.async) {
      const asyncFn = (context) => ask('hidden', context, ANSWERS.hidden(seen(context, hidden.name), hidden.above));
      field.hidden = { type: 'async', asyncFn, dependsOn: [hidden.name], debounceMs: 0 };
    } else if (hidden) field.hidden = `${hidden.name} > ${hidden.above}`;
    if (template) return { ...field, rowKey: 'id', template: random.shuffled(template).map(fieldOf) };

    const expression = derive === 'sum' ? `sum(${entry.array}.map(row => row.${entry.column}))` : `${a} + (${b} ?? 0)`;
    const source =
      derive === 'async'
        ? {
            asyncFn: (context) => ask('derive', context, ANSWERS.derive(seen(context, a))),
            dependsOn: [a],
            debounceMs: 0,
          }
        : { expression };
    const condition = when ? `${when.name} > ${when.above}` : undefined;
    if (derive) field.logic = [{ type: 'derivation', ...source, condition, stopOnUserOverride: derive === 'override' }];
    const check = {
      type: 'async',
      fn: (context) => ask('check', context, ANSWERS.check(context.value())),
      debounceMs: 0,
    };
    field.validators = [
      ...(entry.required ? ['required'] : []),
      ...(entry.max ? [['max', entry.max]] : []),
      ...(entry.checked ? [check] : []),
    ];
    return { ...field, readonly: isLocked(entry) };
  };
  return { fields: random.shuffled(entries).map(fieldOf) };
}

export const isLocked = ({ derive }) => derive === 'locked' || derive === 'sum' || derive === 'async';

const usesAsync = (entries) =>
  entries.some(
    ({ derive, hidden, template }) => derive === 'async' || hidden?.async || (template && usesAsync(template)),
  );

let nextId = 0;

/** A value with every key. Where answers come late, whether a loaded value is an override depends on their order, so there is none. */
export function valueFor(entries, random, late = usesAsync(entries)) {
  const entryValue = ({ template, derive }) =>
    template
      ? Array.from({ length: random.int(3) }, () => ({ id: nextId++, ...valueFor(template, random, late) }))
      : derive === 'override' && late
        ? null
        : random.value();
  return Object.fromEntries(entries.map((entry) => [entry.key, entryValue(entry)]));
}

/** The paths of a value's leaves or arrays, each with its description. */
export function placesIn(entries, value, prefix = '') {
  return entries.flatMap((entry) => [
    { entry, path: prefix + entry.key, value: value[entry.key] },
    ...(entry.template
      ? value[entry.key].flatMap((row, index) => placesIn(entry.template, row, `${prefix}${entry.key}.${index}.`))
      : []),
  ]);
}

/** A user's next step: an edit, or a change of some array's rows. */
export function userStep(entries, value, random) {
  const { entry, path, value: rows } = random.pick(placesIn(entries, value));
  if (!entry.template) return { method: 'edit', path, args: [random.value()] };
  if (!rows.length || random.chance(0.3))
    return { method: 'add', path, args: [undefined, random.int(rows.length + 1)] };
  return random.chance(0.6)
    ? { method: 'move', path, args: [random.int(rows.length), random.int(rows.length)] }
    : { method: 'remove', path, args: [random.int(rows.length)] };
}
