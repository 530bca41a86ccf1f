import { defineFormFor } from 'signal-forms-runtime/core';

interface Address {
  street: string;
  city: string;
  zip: string;
}

export interface Customer {
  id: number;
  version: number;
  name: string;
  email: string;
  tier: 'standard' | 'preferred' | 'key';
  notes: string;
  /** A clerk is not sent it. */
  creditLimit?: number | null;
  contacts: { id: string; name: string; email: string }[];
  billing: Address;
  sameAsBilling: boolean;
  shipping: Address;
}

const half = { xs: 12, sm: 6 };
const isClerk = "externalData.role !== 'manager'";

/** A record that several people edit. It saves itself. */
export const customer = defineFormFor<Customer>()({
  options: { autosave: { debounceMs: 800 }, warnOnLeave: true },
  definitions: {
    address: [
      { key: 'street', type: 'input', label: 'Street', required: true },
      { key: 'city', type: 'input', label: 'City', required: true, col: half },
      { key: 'zip', type: 'input', label: 'Postcode', required: true, maxLength: 10, col: half },
    ],
  },
  fields: [
    { type: 'save-status', className: 'stays-in-view' },
    {
      type: 'tabs',
      fields: [
        {
          type: 'tab',
          label: 'Company',
          fields: [
            { key: 'name', type: 'input', label: 'Company name', required: true, col: half },
            { key: 'email', type: 'input', label: 'Order e-mail', email: true, props: { type: 'email' }, col: half },
            {
              key: 'tier',
              type: 'select',
              label: 'Tier',
              value: 'standard',
              required: true,
              disabled: isClerk,
              col: half,
              options: [
                { value: 'standard', label: 'Standard' },
                { value: 'preferred', label: 'Preferred' },
                { value: 'key', label: 'Key account' },
              ],
            },
            {
              key: 'creditLimit',
              type: 'number',
              label: 'Credit limit',
              min: 0,
              max: 1e9,
              hidden: isClerk,
              props: { currency: 'EUR' },
              col: half,
            },
            { key: 'notes', type: 'textarea', label: 'Notes', maxLength: 2000 },
          ],
        },
        {
          type: 'tab',
          label: 'People',
          fields: [
            {
              key: 'contacts',
              type: 'array',
              label: 'Contacts',
              rowKey: 'id',
              rowLabel: 'Contact {{ arrayIndex + 1 }}',
              reorderable: true,
              addButton: { label: 'Add a contact' },
              template: [
                { key: 'name', type: 'input', label: 'Name', required: true, col: half },
                { key: 'email', type: 'input', label: 'E-mail', email: true, props: { type: 'email' }, col: half },
              ],
            },
          ],
        },
        {
          type: 'tab',
          label: 'Addresses',
          fields: [
            { key: 'billing', type: 'group', label: 'Billing', use: 'address' },
            { key: 'sameAsBilling', type: 'checkbox', label: 'Ship to the billing address' },
            {
              key: 'shipping',
              type: 'group',
              label: 'Shipping',
              use: 'address',
              readonly: 'sameAsBilling',
              logic: [{ type: 'derivation', expression: 'billing', condition: 'sameAsBilling', restore: true }],
            },
          ],
        },
      ],
    },
  ],
});
