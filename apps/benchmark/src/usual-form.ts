/** A field of the usual form, in terms that every contender can follow. */
export interface UsualField {
  readonly key: string;
  readonly label: string;
  readonly type: 'text' | 'email' | 'number' | 'textarea' | 'select' | 'radio' | 'checkbox' | 'date';
  readonly required?: boolean;
  readonly minLength?: number;
  readonly min?: number;
  readonly options?: readonly string[];
  /** The field is hidden while the one with this key holds this value. */
  readonly hiddenWhile?: { readonly key: string; readonly is: string | boolean };
  /** The field is read-only, and holds the sum of this column of the list. */
  readonly sumOf?: string;
}

export type UsualValue = string | number | boolean | Date | null;
export type UsualValues = Record<string, UsualValue>;

/** No label is part of another, since the harness finds a field by its label. */
// prettier-ignore
export const FIELDS_ABOVE: readonly UsualField[] = [
  { key: 'company', label: 'Company', type: 'text' },
  { key: 'vat', label: 'VAT number', type: 'text', required: true, hiddenWhile: { key: 'company', is: '' } },
  { key: 'salutation', label: 'Salutation', type: 'select', options: ['Ms', 'Mr', 'Mx', 'Dr'] },
  { key: 'firstName', label: 'First name', type: 'text', required: true, minLength: 2 },
  { key: 'lastName', label: 'Last name', type: 'text', required: true, minLength: 2 },
  { key: 'email', label: 'E-mail', type: 'email', required: true },
  { key: 'phone', label: 'Phone', type: 'text', minLength: 6 },
  { key: 'born', label: 'Date of birth', type: 'date' },
  { key: 'newsletter', label: 'Send me the newsletter', type: 'checkbox' },
  { key: 'street', label: 'Street', type: 'text', required: true },
  { key: 'postcode', label: 'Postcode', type: 'text', required: true, minLength: 4 },
  { key: 'city', label: 'City', type: 'text', required: true },
  { key: 'country', label: 'Country', type: 'select', required: true, options: ['Austria', 'Belgium', 'Denmark', 'France', 'Germany', 'Italy', 'Poland', 'Spain'] },
  { key: 'shipping', label: 'Shipping', type: 'radio', required: true, options: ['Standard', 'Express', 'Pickup'] },
  { key: 'deliveryDay', label: 'Delivery day', type: 'date', hiddenWhile: { key: 'shipping', is: 'Pickup' } },
  { key: 'storey', label: 'Storey', type: 'number', min: 0, hiddenWhile: { key: 'shipping', is: 'Pickup' } },
];

export const LIST = {
  key: 'lines',
  label: 'Order lines',
  addLabel: 'Add',
  columns: [
    { key: 'article', label: 'Article', type: 'text', required: true },
    { key: 'quantity', label: 'Quantity', type: 'number', required: true, min: 1 },
    { key: 'price', label: 'Price', type: 'number', min: 0 },
  ] as readonly UsualField[],
};

// prettier-ignore
export const FIELDS_BELOW: readonly UsualField[] = [
  { key: 'pieces', label: 'Pieces in all', type: 'number', sumOf: 'quantity' },
  { key: 'payment', label: 'Payment', type: 'select', required: true, options: ['Card', 'Invoice', 'Transfer'] },
  { key: 'gift', label: 'Wrap as a gift', type: 'checkbox' },
  { key: 'greeting', label: 'Greeting', type: 'text', hiddenWhile: { key: 'gift', is: false } },
  { key: 'remarks', label: 'Remarks', type: 'textarea' },
];

export const SUBMIT_LABEL = 'Place the order';

export const USUAL_MESSAGES = {
  required: 'Fill this in',
  email: 'Enter a valid email address',
  minLength: 'Type more characters',
  min: 'Enter a larger number',
};

export const startingRows = (): UsualValues[] => [
  { article: 'Desk', quantity: 1, price: 240 },
  { article: 'Chair', quantity: 2, price: 90 },
  { article: 'Lamp', quantity: 3, price: 35 },
];

export function blankValue({ type }: UsualField): UsualValue {
  if (type === 'checkbox') return false;
  return type === 'text' || type === 'email' || type === 'textarea' ? '' : null;
}

export const blankValues = (fields: readonly UsualField[]): UsualValues =>
  Object.fromEntries(fields.map((field) => [field.key, blankValue(field)]));

export const sum = (values: readonly unknown[]): number =>
  values.reduce<number>((total, value) => total + Number(value ?? 0), 0);
