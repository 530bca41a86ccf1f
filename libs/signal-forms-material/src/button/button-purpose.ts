import type { Field } from 'signal-forms-runtime';

export type ButtonPurpose = 'submit' | 'next' | 'previous' | 'add' | 'remove' | 'action';

/** What a button does, from its type in the config in either spelling. */
export function purposeOf(button: Field): ButtonPurpose {
  const { type } = button.config();
  if (type === 'submit' || type === 'next' || type === 'previous') return type;
  if (/^(add|prepend|insert)-?array/i.test(type)) return 'add';
  return /^(remove|pop|shift)-?array/i.test(type) ? 'remove' : 'action';
}
