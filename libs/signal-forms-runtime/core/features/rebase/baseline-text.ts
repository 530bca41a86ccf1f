import { textOf } from '../../data/text-of';
import { isEmpty, own, toList } from '../../data/values';
import type { FieldNode } from '../../kernel/tree/field-node';
import type { ListNode } from '../../kernel/tree/ports';
import type { ValueNode } from '../../kernel/tree/value-node';
import type {} from '../option-sources/keys';
import { isPassword } from './likeness';

/** How much of a row or of a list a message quotes. */
const MOST_CHARACTERS = 200;

/** A field's stored value as a person reads it. Of a row, a message has no room for ticks. Reactive. */
export function baselineText(field: FieldNode, isPart = false): string {
  const { tree, plan } = field;
  if (isPart && (field.type === 'hidden' || !field.baseActive)) return '';
  if (field.role !== 'value') {
    const parts = ((field as ListNode).baseRows ?? field.valueFields()).map((part) => baselineText(part, true));
    const text = textOf(field.baseMisfit) || parts.filter(Boolean).join(field.role === 'array' ? '; ' : ', ');
    return text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS).replace(/[\p{Cs}]$/u, '')}…` : text;
  }
  const { baseValue: value, kind } = field as ValueNode;
  if (isEmpty(value)) return '';
  if (isPassword(field)) return '••••••••';
  const { options, optionsFrom } = plan.config;
  const nameOf = (item: unknown): string => {
    const option = (options ?? optionsFrom) && field.options().find((each) => field.choices.same(each.value, item));
    if (option) return option.label;
    if (typeof item === 'boolean') return isPart ? '' : tree.translate(item ? 'ui.yes' : 'ui.no');
    // A signature is a picture.
    const text = textOf(own(item, 'name') ?? item);
    return text.startsWith('data:image/') ? '✎' : (plan.traits.layout?.shown(field, text) ?? text);
  };
  return kind.format?.(value, tree.locale(), field) ?? toList(value).map(nameOf).join(', ');
}
