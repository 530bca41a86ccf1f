import type { Field } from '../../api/field';
import type { FieldNode } from './field-node';
import { DIRTY, INVALID, MARKS, PENDING, TOUCHED, gather } from './status';

/** The flags of a field that hold, with a space before each. Drawing needs them all, and this is one computed. Reactive. */
export function stateNames(drawn: Field): string {
  const field = drawn as FieldNode;
  return field.memo('stateNames', () => {
    const status = field.status();
    const marks = gather(field, MARKS);
    return (
      (status & (INVALID | PENDING) ? '' : ' valid') +
      (status & INVALID ? ' invalid' : '') +
      (status & PENDING ? ' pending' : '') +
      (marks & DIRTY ? ' dirty' : '') +
      (marks & TOUCHED ? ' touched' : '') +
      (field.disabled() ? ' disabled' : '') +
      (field.readonly() ? ' readonly' : '') +
      (field.isRequired() ? ' required' : '')
    );
  })();
}
