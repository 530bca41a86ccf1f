import type { Option } from '../../config/field';
import type { Text } from '../../config/text';
import { textOf } from '../../data/text-of';
import { NONE, isEmpty, isList, isRecord, own, toJson, valueAt } from '../../data/values';
import { evaluate } from '../../kernel/tree/evaluate';
import type { FieldNode } from '../../kernel/tree/field-node';
import { FAILED } from '../../kernel/tree/reading';
import type { ListSource } from '../choices/list-source';
import { sharedOptions } from '../choices/static-options';
import type { OptionsPlan } from './compile';
import { valueIn, valueOfItem } from './option-items';

/** Makes options of the items that a field's source gives. */
export class SourcedOptions implements ListSource {
  constructor(
    private readonly field: FieldNode,
    private readonly plan: OptionsPlan,
  ) {}

  options(): readonly Option[] {
    const { field, plan } = this;
    const remote = field.live.get()?.remote;
    const answer = !plan.source.request && !plan.source.fn && evaluate(field, plan.source.rule);
    const items = remote?.items() ?? (answer === FAILED ? NONE : valueAt(answer, plan.source.items));
    if (!isList(items)) return NONE;
    const sliced = (): readonly unknown[] => items.slice(...(plan.config.slice ?? [0]));
    if (plan.filter)
      return sliced()
        .filter((item) => field.choices.passesFilter(item))
        .map((item) => this.optionOf(item));
    return items.length ? sharedOptions(field, plan, items, () => sliced().map((item) => this.optionOf(item))) : NONE;
  }

  optionOf(item: unknown): Option {
    const { config } = this.plan;
    const value = valueOfItem(config, item);
    const text = (path: string | undefined, ...usual: string[]): string => {
      const found =
        path === undefined ? usual.map((key) => own(item, key)).find((entry) => !isEmpty(entry)) : valueIn(item, path);
      return isRecord(found) ? this.field.tree.texts.read(found as Text) : textOf(found);
    };
    const extras = Object.entries({
      description: text(config.description),
      group: text(config.group),
      icon: text(undefined, 'icon'),
      color: text(undefined, 'color'),
      disabled: own(item, 'disabled') === true,
    });
    const label = text(config.label, 'label', 'name', 'title') || (isRecord(value) ? toJson(value) : textOf(value));
    return { value, label, ...Object.fromEntries(extras.filter(([, extra]) => extra)), item };
  }
}
