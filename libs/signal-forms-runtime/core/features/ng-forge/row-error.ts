import type { FieldContext } from '../../config/context';
import type { ErrorInput } from '../../config/text';
import type { FieldNode } from '../../kernel/tree/field-node';

/**
 * For a validator on an array: sends an error to the field `key` of the row at `index` in `context.value()`. If there is
 * no such field, the error stays on the array.
 */
export function rowError<const Found extends ErrorInput>(
  context: Pick<FieldContext, 'state'>,
  index: number,
  key: string,
  error: Found,
): Found {
  const rows = (context.state as FieldNode).childFields();
  const row = rows[index] as FieldNode | undefined;
  // An error's path counts only the rows that are submitted.
  const position = rows.filter((each) => each.isActive()).indexOf(row as FieldNode);
  if (position < 0 || !(row?.role === 'value' || row?.member(key))) return error;
  return { ...error, path: [position, key] };
}
