import * as v from 'valibot';
import { randomSource } from '../random-forms';
import { backend, ITEMS } from './backend';
import { addLogic, always, condition, derivation, RULE_SETS, setState, timing } from './random-rules';
import { VALUE_TYPES } from './random-values';
import { INSIDE, SPEC } from './views';

/** Each option is a seed of its own, so that a failure shrinks to those that matter. */
export const OPTIONS = [
  { loadedValues: 'kept' },
  { loadedValues: 'kept' },
  { emptyValues: 'omit' },
  { emptyValues: 'null' },
  { dateValues: 'date' },
  { updateOn: 'blur' },
  { hiddenValues: 'kept' },
  { excludeValueIfHidden: false },
  { excludeValueIfDisabled: true },
  { excludeValueIfReadonly: true },
  { validateWhenHidden: false, validateWhenDisabled: true, validateWhenReadonly: false },
  { timeZone: 'Asia/Tokyo', disabled: false },
];

const ROW_TYPES = {
  string: ['input', ['x', 'DE']],
  number: ['number', [1, 7]],
  boolean: ['select', [true, false]],
  array: ['chips', [['x'], ['y', 'x']]],
  object: ['select', [{ id: 1 }, { id: 2 }]],
};

const ROW_BUTTONS = ['add', 'prepend', 'insert', 'remove', 'pop', 'shift'];

/** What the rules of one field may read. It notes what they do read, in the field's `follows`. */
function scopeFor(spec, random, visible) {
  const follows = (key) => (spec.follows.add(key), key);
  const find = (test) => random.pick(visible.filter(test));
  return {
    follows,
    read: (sort) => follows(find((other) => other.sort === sort).key),
    price() {
      const source = find(({ priced }) => priced);
      return source ? `selected(${follows(source.key)}).price` : follows('n');
    },
    total() {
      const rows = find(({ column }) => column);
      return rows ? `sum(${follows(rows.key)}.map(row => row.${follows(rows.column)}))` : `${follows('n')} - 1`;
    },
  };
}

class Generator {
  /** By key, which only the cases of a variant share. */
  specs = new Map();
  definitions = {};

  constructor(readonly options) {}

  spec(key, around, more) {
    const spec = { key, follows: new Set(around.follows), ...more };
    spec.untouchable ??= around.untouchable;
    spec.mayBeUntouchable ??= around.mayBeUntouchable;
    this.specs.set(key, [...(this.specs.get(key) ?? []), spec]);
    return spec;
  }

  /** Hides, locks or excludes. The result says whether the server can know what rules read from the field. */
  restrict(config, spec, random, visible, holdsValue = true) {
    const scope = scopeFor(spec, random, visible);
    const state = random.pick(['hidden', 'hidden', 'disabled', 'readonly']);
    const way = random.int(20);
    if (way > 7) return true;
    if (way < 2) spec.untouchable = spec.untouchable === 'hidden' || state === 'hidden' ? 'hidden' : 'locked';
    if (way === 2) spec.mayBeUntouchable = true;
    const when = way < 2 ? always(random) : way === 2 ? "status === 'closed'" : condition(random, scope);
    setState(config, random, state, when);
    const exclusion = `excludeValueIf${state[0].toUpperCase()}${state.slice(1)}`;
    if (random.chance(0.15)) config[exclusion] = state !== 'hidden';
    if (holdsValue && state === 'disabled' && random.chance(0.1)) config.validateWhenDisabled = true;
    const excluded = config[exclusion] ?? this.options[exclusion] ?? state === 'hidden';
    return way > 2 && (state === 'hidden' ? !excluded || !this.options.hiddenValues : !excluded);
  }

  value(key, random, visible, around, type = random.pick(['number', 'number', 'number', ...Object.keys(VALUE_TYPES)])) {
    const spec = this.spec(key, around, { type });
    const scope = scopeFor(spec, random, visible);
    Object.assign(spec, VALUE_TYPES[type](random, scope));
    spec.stored ??= spec.entered;
    const config = { key, type, ...spec.config, [SPEC]: spec };
    let known = around.isRow || this.restrict(config, spec, random, visible);
    if (type === 'number' && random.chance(0.55)) {
      const locked = !!spec.untouchable || random.chance(0.35);
      const hasRule = around.restricted || ['logic', 'schemas', 'readonly', 'disabled'].some((name) => name in config);
      // The server cannot know whether a value was kept through a time in which its field was open.
      const entry = derivation(random, scope, locked || hasRule, !hasRule || !!spec.untouchable);
      if (Object.keys(entry).length === 2 && entry.expression) config.derivation = entry.expression;
      else addLogic(config, entry);
      if (locked && config.readonly === undefined) setState(config, random, 'readonly', true);
      Object.assign(spec, { derived: true, mayBeUntouchable: true, odd: [] });
      known &&= !locked || !this.options.excludeValueIfReadonly;
    } else if (spec.entered && random.chance(0.35)) {
      config.value = random.pick(spec.entered);
    } else if (spec.entered && !around.isRow && random.chance(0.05)) {
      config.loadExpression = JSON.stringify(spec.entered[0]);
    }
    if (random.chance(0.08) && type !== 'hidden') config.required = true;
    if (random.chance(0.1)) config.nullable = true;
    if (random.chance(0.1)) config.whenEmpty = random.pick(['keep', 'omit', 'null', 'clear']);
    if (config.required && random.chance(0.5)) config.deferToSchema = true;
    if (random.chance(0.1)) config.updateOn = random.pick(['blur', 'submit', { debounceMs: 50 }]);
    if (random.chance(0.03)) config.schema = v.unknown();
    if (random.chance(0.05)) config.asyncValidators = [{ type: 'async', fn: () => backend.ask(null) }];
    if (random.chance(0.04) && !around.isRow) [config.transient, known] = [true, false];
    if (random.chance(0.03) && !spec.derived) config.on = { change: 'restart' };
    if (random.chance(0.03)) addLogic(config, { type: 'action', condition: 'c', action: 'restart' });
    const sort = { number: 'number', checkbox: 'flag', toggle: 'flag' }[type] ?? (spec.priced && 'choice');
    if (known && around.known && sort) {
      // Rules count in doubles, so a BigInt stays out of their sight.
      spec.odd = spec.odd?.filter((value) => typeof value !== 'bigint');
      visible.push(Object.assign(spec, { sort }));
    }
    return config;
  }

  fields(prefix, random, visible, around) {
    const count = 1 + random.int(3);
    return Array.from({ length: count }, (_, index) => this.field(`${prefix}${index}`, random, visible, around)).flat();
  }

  /** The fields of a container, and what they inherit from it. */
  inside(config, spec, random, visible, around) {
    const before = Object.keys(config).length;
    const known = this.restrict(config, spec, random, visible, false) && around.known;
    const restricted = around.restricted || Object.keys(config).length > before;
    const { follows, untouchable, mayBeUntouchable } = spec;
    return { follows, untouchable, mayBeUntouchable, known, restricted, depth: around.depth + 1 };
  }

  group(key, random, visible, around) {
    const config = { key, type: 'group' };
    const inside = this.inside(config, this.spec(key, around), random, visible, around);
    if (random.chance(0.5)) config.whenEmpty = random.pick(['omit', 'null', 'clear']);
    config.fields = this.fields(`${key}_`, random, [...visible], inside);
    if (random.chance(0.25)) {
      this.spec('...rest', inside);
      config.fields.push({
        key: '...rest',
        type: 'array',
        rest: '^[k7m]$',
        ...this.entries(`${key}_rest`, random, [...visible], inside),
      });
    }
    const first = config.fields[0][SPEC];
    if (first?.entered && random.chance(0.2)) config.value = { [first.key]: first.entered[0] };
    if (random.chance(0.8)) return config;
    const { fields, ...rest } = config;
    return { ...rest, ...this.define(key, fields) };
  }

  define(name, fields) {
    this.definitions[name] = fields;
    return { use: name, [INSIDE]: fields };
  }

  /** A list whose rows hold the same list again, at times in both cases of a variant. */
  tree(key, random, visible, around) {
    const list = `${key}_list`;
    const inside = { ...around, known: false, depth: 2 };
    const fields = [this.value(`${key}_v`, random, [...visible], inside)];
    const template = this.define(key, fields);
    const keys = { rowKey: random.pick([undefined, 'id']), whenEmpty: random.pick([undefined, 'omit']) };
    const array = (name) => (
      this.spec(name, around),
      { key: name, type: 'array', template, reorderable: true, duplicable: true, ...keys }
    );
    if (random.chance(0.6)) fields.push(array(list));
    else {
      const by = `${list}by`;
      const spec = this.spec(by, around, { type: 'radio', entered: ['A', 'B'], stored: ['A', 'B'] });
      fields.push(
        { key: by, type: 'radio', options: ['A', 'B'], value: 'A', [SPEC]: spec },
        { type: 'variant', by, cases: { A: [array(list)], B: [array(list)] } },
      );
    }
    return array(key);
  }

  matrix(key, random, visible, around) {
    const config = { key, type: 'matrix', options: random.pick([['x', 'y'], { use: 'letters' }]) };
    const inside = this.inside(config, this.spec(key, around), random, visible, around);
    const questions = [0, 1].map((index) => {
      const spec = this.spec(`${key}_${index}`, inside, {
        type: 'radio',
        entered: ['x', 'y'],
        stored: ['x', 'y'],
        odd: ['retired'],
      });
      const question = { key: spec.key, [SPEC]: spec };
      this.restrict(question, spec, random, visible);
      return question;
    });
    return { ...config, questions, [INSIDE]: questions };
  }

  /** A group or a list that is derived as a whole, and has a field that its derivation says nothing of. */
  whole(key, random, visible, around) {
    const scope = scopeFor(this.spec(key, around), random, visible);
    const isList = random.chance(0.5);
    const entry = { type: 'derivation', restore: random.chance(0.6) };
    if (random.chance(0.8)) entry.condition = condition(random, scope, false);
    const n = scope.follows('n');
    const { follows } = this.specs.get(key).at(-1);
    const field = (name, more) => {
      const spec = this.spec(
        `${key}_${name}`,
        { ...around, follows },
        { type: 'number', entered: [4, 7], stored: [2, 4], ...more },
      );
      return { key: spec.key, type: 'number', [SPEC]: spec };
    };
    // A row that the derivation drops takes what is in it along.
    const fields = [field('a', { derived: true }), field('b', { derived: isList })];
    const make = (count) =>
      isList
        ? Array.from({ length: count ?? 0 }, (_, index) => ({ [`${key}_a`]: index + count }))
        : { [`${key}_a`]: count };
    if (random.chance(0.25))
      Object.assign(entry, {
        ...timing(random),
        dependsOn: [n],
        asyncFn: ({ rootFormValue }) => backend.ask(make(rootFormValue.n)),
      });
    else
      entry.expression = isList
        ? `[0, 1, 2].slice(0, n ?? 0).map(index => ({ ${key}_a: index + n }))`
        : `({ ${key}_a: n })`;
    this.specs.get(key).at(-1).derived = isList;
    return {
      key,
      logic: [entry],
      ...(isList ? { type: 'array', template: fields, duplicable: true } : { type: 'group', fields }),
    };
  }

  /** The keys of an array whose rows are the entries of an object. */
  entries(key, random, visible, inside) {
    const name = this.spec(`${key}_k`, inside, { type: 'input', entered: ['k', '7', 'm'], stored: [] });
    const entry = this.value(
      `${key}_v`,
      random,
      visible,
      { ...inside, isRow: true },
      random.pick(['textarea', 'chips']),
    );
    return {
      template: [{ key: name.key, type: 'input', [SPEC]: name }, entry],
      asRecord: { key: name.key, value: entry.key },
    };
  }

  /** A list of plain values of several types: the places of a tuple, or rows that each have a button. */
  mixed(key, random, _visible, around) {
    this.spec(key, around);
    const row = (rowType) => {
      const [type, entered] = ROW_TYPES[rowType];
      const spec = this.spec(`${key}_`, around, { type, entered, stored: entered });
      return { key: spec.key, type, ...(type === 'select' && { options: entered }), [SPEC]: spec };
    };
    const [first, second] = [random.pick(['string', 'array', 'object']), random.pick(['number', 'boolean'])];
    const config = { key, type: 'array', whenEmpty: random.pick([undefined, 'omit']) };
    if (random.chance(0.5))
      return { ...config, tuple: true, fields: [row(first), { ...row(second), whenEmpty: 'omit' }] };
    const [template, other] = [first, second].map((rowType) => ({ ...row(rowType), rowType, required: true }));
    return [
      { ...config, template, reorderable: true, [INSIDE]: [template, other] },
      { type: 'add-array-item', key: `${key}button`, arrayKey: key, template: other },
    ];
  }

  array(key, random, visible, around) {
    const spec = this.spec(key, around);
    const config = { key, type: 'array', reorderable: true, duplicable: true };
    const inside = this.inside(config, spec, random, visible, around);
    inside.follows = new Set(inside.follows);
    const inRow = [...visible];
    const shape = random.pick(['keyed', 'keyed', 'keyless', 'plain', 'record', 'fixed']);
    if (shape === 'plain') {
      config.template = this.value(`${key}_`, random, inRow, { ...inside, isRow: true }, 'input');
    } else if (shape === 'record') {
      Object.assign(config, this.entries(key, random, inRow, inside));
    } else {
      const fields = this.fields(`${key}_`, random, inRow, inside);
      const amount = inRow.slice(visible.length).find(({ sort }) => sort === 'number')?.key;
      if (amount && !around.restricted && !this.options.excludeValueIfReadonly && random.chance(0.4)) {
        const total = this.spec(`${key}_total`, inside, {
          type: 'number',
          derived: true,
          mayBeUntouchable: true,
          stored: [2],
        });
        total.follows.add(amount).add(key);
        const derivation =
          this.specs.size % 2
            ? `(previousRow.${total.key} ?? 0) + (${amount} ?? 0)`
            : `sum(${key}.map(row => row.${amount})) - (${amount} ?? 0)`;
        fields.push({ key: total.key, type: 'number', readonly: true, derivation, [SPEC]: total });
      }
      if (shape === 'fixed') config.fields = [fields];
      else config.template = fields;
      if (shape === 'keyed') config.rowKey = 'id';
      if (random.chance(0.1)) config.rowSchema = v.looseObject({});
      if (amount && shape !== 'fixed') visible.push(Object.assign(spec, { column: amount }));
    }
    if (!spec.column && random.chance(0.3)) config.whenEmpty = random.pick(['omit', 'null', 'clear']);
    if (random.chance(0.05)) config.schemas = [...(config.schemas ?? []), { type: 'applyEach', schema: 'watched' }];
    if (random.chance(0.2) && shape !== 'fixed')
      config.value = { plain: ['1234'], record: { k: config.template[1]?.[SPEC]?.entered?.[0] } }[shape] ?? [{}];
    if (!config.template || random.chance(0.8)) return config;
    Object.assign(config, { addButton: false, removeButton: false });
    const verb = random.pick(ROW_BUTTONS);
    if (random.chance(0.1))
      return [config, { type: 'button', key: `${key}button`, action: 'restart', validate: false }];
    const type = random.pick([`${verb}-array-item`, `${verb}ArrayItem`]);
    return [config, { type, key: `${key}button`, arrayKey: key, ...(verb === 'insert' && { index: 1 }) }];
  }

  variant(key, random, visible, around) {
    const by = `${key}by`;
    const spec = this.spec(by, around, { type: 'radio', entered: ['A', 'B'], stored: ['A', 'B'] });
    const config = { type: 'variant', by };
    const selector = {
      key: by,
      type: 'radio',
      options: ['A', 'B'],
      [SPEC]: spec,
      ...(random.chance(0.5) && { value: 'A' }),
    };
    // Under `hiddenValues`, a selector that is not submitted would still be read.
    if (random.chance(0.2) && !this.options.hiddenValues)
      selector.hidden = condition(random, scopeFor(spec, random, visible), false);
    const inside = { ...around, follows: new Set([...spec.follows, by]), known: false, depth: around.depth + 1 };
    const shared = random.chance(0.3) && random.pick(['input', 'number']);
    const twin = () =>
      shared
        ? this.value(key, random, [...visible], inside, shared)
        : this[random.pick(['value', 'value', 'group', 'array'])](key, random, [...visible], inside);
    const caseOf = (name) => [twin(), this.value(`${key}${name}`, random, [...visible], inside)].flat();
    const cases = { A: caseOf('A'), B: caseOf('B') };
    return [selector, { ...config, cases }];
  }

  layout(key, random, visible, around) {
    const config = { type: random.pick(['row', 'container', 'section', 'tab']) };
    const inside = this.inside(config, this.spec(key, around), random, visible, around);
    const layout = { ...config, fields: this.fields(`${key}_`, random, visible, inside) };
    return config.type === 'tab' ? { type: 'tabs', fields: [layout] } : layout;
  }

  /** Two numbers that derive from each other. */
  pair(key, _random, _visible, around) {
    const side = (own, other, expression) => {
      const spec = this.spec(own, around, { type: 'number', derived: true, entered: [2, 4], stored: [2, 4] });
      spec.follows.add(other);
      return { key: own, type: 'number', derivation: expression, [SPEC]: spec };
    };
    return [side(`${key}x`, `${key}y`, `${key}y * 2`), side(`${key}y`, `${key}x`, `${key}x / 2`)];
  }

  formatter(key, _random, _visible, around) {
    const spec = this.spec(key, around, {
      type: 'input',
      derived: true,
      formats: true,
      entered: ['x', 'DE'],
      stored: ['x', 'DE'],
    });
    return { key, type: 'input', derivation: 'fieldValue.toUpperCase()', [SPEC]: spec };
  }

  field(key, random, visible, around) {
    const containers = around.depth < 2 ? ['group', 'array', 'array', 'variant', 'layout'] : [];
    const free =
      around.restricted || this.options.excludeValueIfReadonly ? [] : ['pair', 'formatter', 'whole', 'whole'];
    const shaped = around.depth < 2 ? ['tree', 'matrix', 'mixed'] : [];
    const make = random.chance(0.55)
      ? 'value'
      : random.pick([...containers, ...containers, ...shaped, ...free, 'value']);
    return this[make](key, random, visible, around);
  }
}

/** A config, and what is known of its fields by key. Each seed gives one field, with all that is inside it. */
export function randomConfig(seeds, optionIndexes, shape) {
  const options = Object.assign({}, ...optionIndexes.map((index) => OPTIONS[index]));
  const generator = new Generator(options);
  const top = { follows: [], known: true, depth: 0 };
  const driver = (key, type, spec, more) => ({
    key,
    type,
    ...more,
    [SPEC]: generator.spec(key, top, { type, stored: spec.entered, ...spec }),
  });
  const drivers = [
    driver('c', 'checkbox', { sort: 'flag', entered: [true, false] }),
    driver('n', 'number', { sort: 'number', entered: [1, 2, 3] }, { value: 1 }),
    driver('p', 'radio', { sort: 'choice', entered: ['a', 'b'] }, { options: ['a', 'b'] }),
    driver('status', 'hidden', { stored: ['open', 'closed'] }, { value: 'open' }),
    driver('counter', 'number', { entered: [1], patched: true }),
  ];
  const visible = drivers.map((field) => field[SPEC]);
  const fields = seeds.flatMap((seed, index) => generator.field(`f${index}`, randomSource(seed), visible, top));
  const config = {
    fields: shape & 1 ? [drivers, fields].map((each) => ({ type: 'page', fields: each })) : [...drivers, ...fields],
    options,
    schemas: RULE_SETS,
    definitions: generator.definitions,
    optionLists: { letters: ['x', 'y'] },
    ...(shape === 7 && { defaultProps: { decimals: 2 } }),
    externalData: { admin: false, items: ITEMS },
    ...(shape & 2 && { schema: v.looseObject({ n: v.optional(v.number()) }) }),
    ...(shape & 4 && { version: 2, migrations: [{ to: 2, rename: { old: 'n' }, migrate: (value) => value }] }),
  };
  return { config, specs: generator.specs };
}
