import type { Field } from 'signal-forms-runtime/core';

/** What is drawn inside a field, in one line: values by their keys, and layouts as `type:label(…)`. */
export function outlineOf(field: Field): string {
  const isDrawn = (child: Field) => !child.hidden() && !child.implied && child.type !== 'hidden';
  const describe = (child: Field) => {
    const name = child.key || [child.type, child.label()].filter(Boolean).join(':');
    return child.role === 'layout' || child.role === 'group' ? `${name}(${outlineOf(child)})` : name;
  };
  return field.children().filter(isDrawn).map(describe).join(' ');
}
