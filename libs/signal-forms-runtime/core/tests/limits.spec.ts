import { signal } from '@angular/core';
import { createForm } from 'signal-forms-runtime/core';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { array, derive, group, input, make, number } from './rig';

const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const nested = (depth, wrap, inner) => times(depth, () => 0).reduce(wrap, inner);

describe('limits', { timeout: 60_000 }, () => {
  it('takes 20,000 fields, and refuses one more', () => {
    expect(make(times(20_000, (index) => input(`f${index}`))).form.valid()).toBe(true);
    expect(() => createForm({ fields: times(20_001, (index) => input(`f${index}`)) })).toThrow(
      'limit of 20,000 fields',
    );
  });

  it('takes containers 64 deep, and refuses more, also a config that holds itself', () => {
    const deep = (depth) => ({ fields: [nested(depth, (inner) => group('g', [inner]), input('a'))] });
    const { form } = make(deep(64));
    form.load(form.value());
    expect(form.valid()).toBe(true);
    const endless = group('g', []);
    endless.fields.push(endless);
    for (const config of [deep(65), deep(100_000), { fields: [endless] }])
      expect(() => createForm(config)).toThrow('limit of 64 levels');
  });

  it('refuses conditions and rule sets that nest or multiply without end', () => {
    const condition = nested(100_000, (inner) => ({ type: 'not', condition: inner }), true);
    expect(() => createForm({ fields: [input('a', { hidden: condition })] })).toThrow('limit of 64 levels');
    const use = (index) => ({ type: 'apply', schema: `s${index}` });
    const schemas = times(40, (index) => ({
      name: `s${index}`,
      validators: ['required'],
      subSchemas: index < 39 ? [use(index + 1), use(index + 1)] : [],
    }));
    expect(() => createForm({ fields: [input('a', { schemas: [use(0)] })], schemas })).toThrow('uses of rule sets');
  });

  it('takes 50,000 rows, and refuses more with nothing lost', () => {
    const { form } = make([array('r', number('v'))], { value: { r: Array(50_000).fill(1) } });
    expect(() => form.field('r').add(2)).toThrow('limit of 50,000 rows');
    expect(() => form.load({ r: Array(50_001).fill(3) })).toThrow('limit of 50,000 rows');
    expect([form.value().r.length, form.value().r.at(-1)]).toEqual([50_000, 1]);
  });

  it('refuses starting rows that multiply', () => {
    const field = nested(6, (inner) => array('r', [inner], { value: Array(100).fill({}) }), input('a'));
    expect(() => createForm({ fields: [field] })).toThrow('limit of 50,000 rows');
  });

  it('runs a chain of 1,000 conditions declared backwards, and refuses a longer one', () => {
    const chain = (links) => [
      ...times(links, (index) => input(`f${links - index}`, { value: 'x', hidden: `!f${links - index - 1}` })),
      input('f0', { value: 'x' }),
    ];
    const { form, edit, reported } = make(chain(1000));
    form.valid();
    edit('f0', '');
    expect([form.activeValue(), reported]).toEqual([{ f0: '' }, []]);
    expect(() => createForm({ fields: chain(1001) })).toThrow('limit of 1000 links');
  });

  it('runs a chain of 500 functions that name no dependency, declared backwards', () => {
    const link = (index) =>
      number(`n${500 - index}`, { derivation: ({ formValue }) => formValue[`n${499 - index}`] + 1 });
    const { form, at, edit, reported } = make([...times(500, link), number('n0', { value: 0 })]);
    expect([at('n500'), form.changes()]).toEqual([500, {}]);
    edit('n0', 1);
    expect(at('n500')).toBe(501);
    form.load({ n0: 2 });
    expect([at('n500'), reported]).toEqual([502, []]);
  });

  it.each([-1, 1])('ends a chain through rows at its limit, going by %d', (step) => {
    const run = number('run', { derivation: `(rootFormValue.r[arrayIndex + ${step}]?.run ?? 0) + v` });
    const { form, edit, at, reported } = make([array('r', [number('v', { value: 1 }), run])], {
      value: { r: Array(2500).fill({}) },
    });
    const first = step < 0 ? 0 : 2499;
    form.valid();
    edit(`r.${first}.v`, 2);
    expect([at(`r.${first - step * 100}.run`), form.valid()]).toEqual([102, false]);
    expect(reported).toEqual([expect.stringContaining('limit of 500 links')]);
  });
});

describe('leaks', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');

  setFlagsFromString('--allow-natives-syntax');
  const finishCompiling = runInNewContext('() => %FinalizeOptimization()');

  /**
   * Which of the objects are still alive. A weak reference holds its target until the present task is over, and a
   * function that V8 is optimizing on another thread holds its closure until that is done. Neither lasts, and a leak does.
   */
  async function survivors(references) {
    let alive = [...references.keys()];
    for (let round = 0; round < 20 && alive.length; round++) {
      await new Promise((resolve) => setImmediate(resolve));
      finishCompiling();
      collect();
      alive = alive.filter((index) => references[index].deref());
    }
    return alive;
  }

  it('would find a single form that is held', async () => {
    const held = [];
    const references = times(10, (index) => {
      const form = createForm({ fields: [number('a')] });
      if (index === 7) held.push(form.field('a'));
      form.destroy();
      return new WeakRef(form.root);
    });
    expect([await survivors(references), held.length]).toEqual([[7], 1]);
  });

  const outside = signal(1);
  let open = 0;
  const asyncFn = ({ abortSignal }) => new Promise(() => (open++, abortSignal.addEventListener('abort', () => open--)));
  const fields = [
    number('a', { required: true, showErrors: 'idle' }),
    number('b', { derivation: 'a + externalData.outside' }),
    number('c', derive({ asyncFn, dependsOn: ['a'] })),
  ];

  // Angular keeps the error that it aborts resources with, and its stack holds whoever destroyed the first one.
  beforeAll(async () => {
    const form = createForm({ fields });
    await vi.waitUntil(() => open > 0);
    form.destroy();
  });

  it(
    'leaves nothing of 1,000 destroyed forms, though a signal that they read lives on',
    { timeout: 60_000 },
    async () => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      onTestFinished(() => void vi.useRealTimers());
      const config = signal({ fields });
      const use = async () => {
        const form = createForm(config, { externalData: { outside } });
        await vi.advanceTimersByTimeAsync(0);
        form.field('a').edit(1);
        form.valid();
        form.destroy();
        return new WeakRef(form);
      };
      const references = [];
      for (let index = 0; index < 1000; index++) references.push(await use());
      expect([open, vi.getTimerCount(), await survivors(references)]).toEqual([0, 0, []]);
    },
  );

  it('leaves nothing of 10,000 removed rows', { timeout: 60_000 }, async () => {
    const { form } = make([array('r', fields)], { externalData: { outside } });
    const use = () => {
      form.field('r').add({ a: 1 });
      const reference = new WeakRef(form.field('r.0'));
      form.valid();
      form.field('r').remove(0);
      return reference;
    };
    const references = times(10_000, use);
    await form.settled();
    expect(form.valid()).toBe(true);
    expect([open, await survivors(references)]).toEqual([0, []]);
  });
});
