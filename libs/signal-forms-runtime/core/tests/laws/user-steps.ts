import { expect, vi } from 'vitest';
import { backend, ITEMS } from './backend';
import { allFields, keyOf, specOf } from './views';

const isOpen = (field) => !field.hidden() && !field.disabled() && !field.readonly() && field.type !== 'hidden';

function reachable(history, random, test) {
  const fields = allFields(history.form.root).filter((field) => isOpen(field) && test(field));
  // Most of a form's rules follow its first fields, and would seldom be set off by an even choice.
  const own = fields.filter((field) => keyOf(field)?.startsWith('f'));
  return random.pick(own.length && random.chance(0.5) ? own : fields);
}

function enter(history, field, method, value) {
  history.say(`${method} ${field.path()}`, [value]);
  field[method](value);
  history.ledger.entered(field);
}

function addFile(history, field) {
  const name = `file${history.ids.next++}`;
  history.say(`addFiles ${field.path()} ${name}`);
  history.ledger.entries.delete(field);
  field.addFiles([new File(['x'], name, { type: field.type === 'signature' ? 'image/png' : '' })]);
}

function edit(history, random) {
  const field = reachable(history, random, ({ role }) => role === 'value');
  if (!field) return;
  const { entered, texts, priced } = specOf(field);
  if (field.config().upload) return addFile(history, field);
  const offered = priced ? field.options().map(({ value }) => value) : entered;
  if (texts && (!offered || random.chance(0.25))) enter(history, field, 'editText', random.pick(texts));
  else if (offered.length) enter(history, field, 'edit', random.pick(offered));
}

function changeRows(history, random) {
  const array = reachable(history, random, (field) => field.role === 'array' && field.config().template);
  if (!array) return;
  const { length } = array.rows();
  const at = () => random.int(length);
  const changes = [['add'], ['remove', at()], ['move', at(), at()], ['duplicate', at()]];
  const [method, ...args] = length ? random.pick(length < 4 ? changes : changes.slice(1, 3)) : ['add'];
  history.say(`${method} ${array.path()}`, args);
  history.ledger.changed(keyOf(array));
  array[method](...args);
}

/** What a person does, and what reaches them meanwhile. None waits for the form. */
export const USER_STEPS = {
  edit,
  editAgain: edit,
  editMore: edit,
  changeRows,
  changeMoreRows: changeRows,
  clear(history, random) {
    const field = reachable(history, random, (each) => each.role === 'value' && each.type !== 'slider');
    if (!field) return;
    const value = field.shownValue();
    enter(history, field, 'edit', Array.isArray(value) ? [] : /input|textarea/.test(field.type) ? '' : null);
  },
  clearMisfit(history, random) {
    const field = reachable(history, random, (each) => each.errors().some(({ kind }) => kind === 'type'));
    if (!field) return;
    history.say(`edit ${field.path()} [null]`);
    for (const inner of allFields(field)) history.ledger.forget(inner);
    field.edit(null);
  },
  leave(history, random) {
    const field = reachable(history, random, ({ role }) => role === 'value');
    if (!field) return;
    const method = random.pick(['blur', 'blur', 'emit']);
    history.say(method === 'blur' ? 'blur' : 'focus', field.path());
    field[method]('focus');
  },
  search(history, random) {
    const field = reachable(history, random, (each) => each.config().optionsFrom?.search);
    if (!field) return;
    history.say('search', field.path());
    field.choices.search(random.pick(['', '1', '3']));
  },
  /** Types a name in full and goes on. It becomes the choice when the source has answered. */
  typeName(history, random) {
    const field = reachable(history, random, (each) => each.config().optionsFrom?.search);
    if (!field) return;
    const name = random.pick(ITEMS).id;
    const { entries } = history.ledger;
    const before = entries.get(field);
    history.say(`type ${name} in`, field.path());
    field.choices.search(name);
    field.choices.lookUp(name, (options = []) => {
      // The ledger keeps any later choice, so that it finds one which this overwrites.
      const isLast = !entries.has(field) || entries.get(field) === before;
      if (!options.some(({ value }) => value === name)) return;
      if (isLast) enter(history, field, 'edit', name);
      else field.edit(name);
    });
  },
  tick(history, random) {
    const field = reachable(history, random, (each) => each.config().options && each.multiple());
    const held = field?.shownValue();
    if (!Array.isArray(held)) return;
    const { value } = random.pick(field.options());
    const stays = held.filter((each) => each !== value);
    const wanted = held.includes(value) ? stays : [...stays, value];
    const arranged = field.choices.arrange(wanted);
    expect(new Set(arranged), 'a tick changes one choice').toEqual(new Set(wanted));
    expect(
      arranged.filter((each) => each !== value),
      'the others keep their order',
    ).toEqual(stays);
    enter(history, field, 'edit', arranged);
  },
  async press(history, random) {
    const button = reachable(history, random, (each) => each.key.endsWith('button'));
    if (!button) return;
    history.say('press', button.path());
    history.ledger.changed(button.config().arrayKey);
    await button.press();
  },
  resetField(history, random) {
    const field = reachable(history, random, ({ role }) => role === 'value');
    if (!field) return;
    history.say('reset', field.path());
    history.ledger.forget(field);
    field.reset();
  },
  followAgain(history, random) {
    const field = reachable(history, random, (each) => each.role === 'value' && specOf(each).derived);
    if (!field) return;
    history.say('followDerivation', field.path());
    history.ledger.forget(field);
    field.followDerivation();
  },
  async turnPage(history, random) {
    history.say('turn the page');
    await history.form.wizard.goTo(random.int(2), { validate: false });
  },
  answer(history, random) {
    const index = random.int(backend.waiting.length);
    history.say(`answer request ${index}`);
    backend.waiting.splice(index, 1)[0]?.answer();
  },
  fail(history, random) {
    const index = random.int(backend.waiting.length);
    history.say(`fail request ${index}`);
    backend.waiting.splice(index, 1)[0]?.reject(new Error('down'));
  },
  async wait(history) {
    history.say('wait 300 ms');
    await vi.advanceTimersByTimeAsync(300);
  },
};
