import type { LiveConfig } from '../../config/field-config';
import { textOf } from '../../data/text-of';
import { isRecord, valueAt } from '../../data/values';
import { memo } from '../../kernel/signals/graph';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { Starting } from '../../kernel/tree/ports';
import { sameList } from '../choices/same-list';
import { Deriver } from '../derivations/deriver';

const TEXT_SETTINGS = /^(label|labelHtml|placeholder|props\.(hint|prefix|suffix|title))$/;

declare module '../../kernel/tree/ports' {
  interface LiveRules {
    /** One derived setting, without depending on the others. */
    readonly setting?: (target: string) => unknown;
  }
}

export function deriveSettings(field: FieldNode, live: Starting): void {
  const { plan, tree } = field;
  if (!plan.properties) return;
  const settings = [...plan.properties].map(([target, derivations]) => {
    const deriver = new Deriver(field, derivations, () => false);
    let last: { readonly value?: unknown } | undefined;
    const result = memo(
      () => deriver.result() ?? last,
      (a, b) => !a === !b && sameList(a?.value, b?.value),
    );
    live.works.push(
      deriver,
      tree.transactions.react(tree.plan.lastRank, result, () => (last = result())),
    );
    return { target, result, deriver };
  });
  live.setting = (target: string): unknown => {
    const derived = settings.find((entry) => entry.target === target)?.result();
    return derived ? derived.value : valueAt(plan.config, target.split('.'));
  };
  live.config = memo(() => {
    const config: Record<string, unknown> = { ...plan.config };
    for (const { target, result } of settings) {
      const derived = result();
      if (!derived) continue;
      // As a function it is final text: a user's value that got into it must not be read as a template.
      const value =
        TEXT_SETTINGS.test(target) && !isRecord(derived.value) ? () => textOf(derived.value) : derived.value;
      const [key, inner] = target.split('.');
      config[key] = inner ? { ...(config[key] as object), [inner]: value } : value;
    }
    return config as unknown as LiveConfig;
  });
  live.settingWorks = settings.map(({ deriver }) => deriver);
}
