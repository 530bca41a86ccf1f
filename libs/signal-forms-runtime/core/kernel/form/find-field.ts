import { didYouMean } from '../../data/did-you-mean';
import { splitPath } from '../../data/values';
import { advice } from '../../data/wording';
import type { FieldNode } from '../tree/field-node';
import type { Tree } from '../tree/tree';

/** The page that is open, in a form that has pages. */
export function currentPage({ form: { wizard } }: Tree): FieldNode | undefined {
  return wizard.pages()[wizard.index()] as FieldNode | undefined;
}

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
function follow(tree: Tree, path: string): { readonly field: FieldNode; readonly missing?: string } {
  tree.transactions.flush();
  tree.revision.get();
  let field: FieldNode = tree.root;
  for (const key of splitPath(path, tree.plan.fields)) {
    const candidates: FieldNode[] = field.member(key) ? [field.member(key) as FieldNode] : others(field, key);
    const onPage =
      candidates.length > 1 ? candidates.filter((other) => currentPage(tree)?.contains(other)) : candidates;
    const next = onPage.length > 1 ? onPage.find((other) => !other.isHidden()) : undefined;
    if (!candidates.length) return { field, missing: key };
    field = next ?? onPage[0] ?? candidates[0];
  }
  return { field };
}

/** Any field by its path. Of buttons that share a key, the one on the current page. */
export function findField(tree: Tree, path: string): FieldNode | undefined {
  const { field, missing } = follow(tree, path);
  return missing === undefined ? field : undefined;
}

const adviceOn = (field: FieldNode, missing: string): string =>
  field.role === 'array'
    ? ` "${field.path()}" has ${field.childFields().length} rows.`
    : didYouMean(
        missing,
        field.valueFields().map(({ key }) => key),
      );

export function requireField(tree: Tree, path: string): FieldNode {
  const { field, missing } = follow(tree, path);
  if (missing === undefined) return field;
  throw new Error(`No field "${path}".${advice`${adviceOn(field, missing)}`}`);
}
