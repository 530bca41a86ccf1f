import type { Form } from 'signal-forms-runtime';

/** Saves what is left, and asks only if that does not work. */
export async function mayLeave(form: Pick<Form, 'changed' | 'submit'>): Promise<boolean> {
  if (form.changed()) await form.submit();
  return !form.changed() || confirm('Your changes are not saved. Leave anyway?');
}
