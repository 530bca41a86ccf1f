import { computed } from '@angular/core';
import type { FieldConfig } from '../../config/field-config';
import { deepEqual, isRecord, valueAt } from '../../data/values';
import { toText } from '../../expression/operators';
import type { FieldNode } from '../fields/field-node';
import { Deriver } from './outcome';
import type { Work } from './work';

const TEXT_SETTINGS = /^(label|labelHtml|placeholder|props\.(hint|prefix|suffix|title))$/;

/** A field's config with its `targetProperty` derivations applied. */
export interface DerivedSettings {
  (): FieldConfig;
  /** One setting, without depending on the others. */
  setting(target: string): unknown;
  readonly derivers: readonly Deriver[];
}

export function deriveSettings(field: FieldNode, works: Work[]): DerivedSettings {
  const { plan, form } = field;
  const settings = [...(plan.properties ?? [])].map(([target, derivations]) => {
    const deriver = new Deriver(field, derivations, () => false);
    let last: { readonly value?: unknown } | undefined;
    const result = computed(() => deriver.result() ?? last, { equal: deepEqual });
    works.push(
      deriver,
      form.transactions.react(form.plan.lastRank, result, () => (last = result())),
    );
    return { target, result, deriver };
  });
  const setting = (target: string): unknown => {
    const derived = settings.find((entry) => entry.target === target)?.result();
    return derived ? derived.value : valueAt(plan.config, target.split('.'));
  };
  const whole = computed(() => {
    const config: Record<string, unknown> = { ...plan.config };
    for (const { target, result } of settings) {
      const derived = result();
      if (!derived) continue;
      // As a function it is final text: a user's value that got into it must not be read as a template.
      const value =
        TEXT_SETTINGS.test(target) && !isRecord(derived.value) ? () => toText(derived.value) : derived.value;
      const [key, inner] = target.split('.');
      config[key] = inner ? { ...(config[key] as object), [inner]: value } : value;
    }
    return config as unknown as FieldConfig;
  });
  return Object.assign(() => whole(), { setting, derivers: settings.map(({ deriver }) => deriver) });
}
