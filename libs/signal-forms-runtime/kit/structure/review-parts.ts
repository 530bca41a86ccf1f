import type { Field } from 'signal-forms-runtime/lean';
import { rowName } from '../field/place';

/** Values that stand together: those of a group, a section or a row, under its title. */
export interface ReviewList {
  readonly title: string;
  readonly fields: Field[];
}

/** What one edit link leads to: a page, or in a form without pages a section, a group or a run of other fields. */
export interface ReviewPart {
  readonly title: string;
  readonly page?: Field;
  readonly lists: readonly ReviewList[];
}

/** Everything that is shown and would be submitted, in the order of the form. Reactive. */
export function reviewParts(root: Field): ReviewPart[] {
  const parts: { title: string; page?: Field; lists: ReviewList[] }[] = [];
  let loose: ReviewList[] | undefined;
  for (const field of root.children()) {
    if (field.type === 'page' || (field.role !== 'value' && field.children().length && field.label())) {
      const lists: ReviewList[] = [];
      if (!field.hidden()) for (const child of field.children()) collect(child, [], lists);
      parts.push({ title: field.label(), page: field.type === 'page' ? field : undefined, lists });
      loose = undefined;
    } else {
      if (!loose) parts.push({ title: '', lists: (loose = []) });
      collect(field, [], loose);
    }
  }
  return parts.filter((part) => part.lists.length);
}

function collect(field: Field, titles: readonly string[], lists: ReviewList[]): void {
  if (field.hidden() || field.type === 'hidden' || field.config().transient) return;
  if (field.role === 'value') {
    const title = titles.join(' › ');
    if (lists.at(-1)?.title !== title) lists.push({ title, fields: [] });
    lists.at(-1)?.fields.push(field);
  } else {
    const title = field.parent?.role === 'array' ? rowName(field) : field.label();
    for (const child of field.children()) collect(child, title ? [...titles, title] : titles, lists);
  }
}
