import type { ArrayButton, FieldConfig } from 'signal-forms-runtime/core';
import type { Description } from './description';
import { template } from './field-parts';
import { props } from './props';
import { boolean, either, named, needed, number, object, off, oneOf, optional, string } from './parts';
import { text } from './text';

const arrayButton = named(
  'ArrayButton',
  either<ArrayButton>({
    boolean: off,
    object: object<Exclude<ArrayButton, false>>({
      label: optional(text, "The button's text."),
      props: optional(props, 'Settings of the button.'),
    }),
  }),
);

export const ARRAYS = {
  field: {
    template: optional(
      template,
      'A new row: a list of fields for an object, one field for a plain value, or `{ use }` for a definition.',
    ),
    rowLabel: optional(text, "A row's heading and name. Its `{{ expressions }}` read the row's own fields."),
    addButton: optional(arrayButton, 'The button that adds a row. `false` for none.'),
    removeButton: optional(arrayButton, 'The button that removes a row. `false` for none.'),
    rowKey: optional(string, 'The key that identifies a stored row, such as `id`.'),
    reorderable: optional(boolean, 'The user can move rows.'),
    duplicable: optional(boolean, 'The user can copy a row.'),
    layout: optional(oneOf('cards', 'table'), 'How the rows are drawn.'),
    asRecord: optional(
      object<NonNullable<FieldConfig['asRecord']>>({
        key: needed(string, "The field of a row that holds an entry's key."),
        value: needed(string, "The field of a row that holds an entry's value."),
      }),
      'The rows stand for the entries of an object.',
    ),
    arrayKey: optional(string, 'The array that the button works on. The one around it by default.'),
    index: optional(number, 'Where the new row goes.'),
  },
  families: { rowButton: 'buttonField', addingButton: 'rowButton', insertingButton: 'addingButton' },
  types: {
    array: 'holdingField',
    'add-array-item': 'addingButton',
    addArrayItem: 'addingButton',
    'prepend-array-item': 'addingButton',
    prependArrayItem: 'addingButton',
    'insert-array-item': 'insertingButton',
    insertArrayItem: 'insertingButton',
    'remove-array-item': 'rowButton',
    removeArrayItem: 'rowButton',
    'pop-array-item': 'rowButton',
    popArrayItem: 'rowButton',
    'shift-array-item': 'rowButton',
    shiftArrayItem: 'rowButton',
  },
  keysOf: {
    array: [
      'minLength',
      'maxLength',
      'fields',
      'template',
      'addButton',
      'removeButton',
      'rowKey',
      'rowLabel',
      'reorderable',
      'duplicable',
      'layout',
      'asRecord',
    ],
    button: ['arrayKey', 'template', 'index'],
    rowButton: ['arrayKey'],
    addingButton: ['template'],
    insertingButton: ['index'],
  },
} satisfies Description;
