import { didYouMean } from '../../data/did-you-mean';
import { splitPath } from '../../data/values';
import type { FieldNode } from '../fields/field-node';
import type { LiveForm } from './live-form';

/** The layouts, texts and buttons with this key in a group or row. */
function others(container: FieldNode, key: string): FieldNode[] {
  return container
    .childFields()
    .flatMap((child) => [
      ...(child.key === key && !child.isRow ? [child] : []),
      ...(child.role === 'layout' ? others(child, key) : []),
    ]);
}

/** As far as a path leads, and the key at which it ends if that is not its last. */
function follow(form: LiveForm, path: string): { readonly field: FieldNode; readonly missing?: string } {
  form.transactions.flush();
  form.revision.get();
  let field: FieldNode = form.root;
  for (const key of splitPath(path)) {
    const candidates: FieldNode[] = field.member(key) ? [field.member(key) as FieldNode] : others(field, key);
    const onPage =
      candidates.length > 1 ? candidates.filter((other) => form.wizard.page()?.contains(other)) : candidates;
    const next = onPage.length > 1 ? onPage.find((other) => !other.isHidden()) : undefined;
    if (!candidates.length) return { field, missing: key };
    field = next ?? onPage[0] ?? candidates[0];
  }
  return { field };
}

/** Any field by its path. Of buttons that share a key, the one on the current page. */
export function findField(form: LiveForm, path: string): FieldNode | undefined {
  const { field, missing } = follow(form, path);
  return missing === undefined ? field : undefined;
}

export function requireField(form: LiveForm, path: string): FieldNode {
  const { field, missing } = follow(form, path);
  if (missing === undefined) return field;
  const advice =
    field.role === 'array'
      ? ` "${field.path()}" has ${field.childFields().length} rows.`
      : didYouMean(missing, field.memberKeys());
  throw new Error(`No field "${path}".${advice}`);
}
