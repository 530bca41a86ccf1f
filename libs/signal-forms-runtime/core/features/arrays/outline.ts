export const ARRAYS_OUTLINE = {
  provider: 'withArrays',
  types: [
    'array',
    'add-array-item',
    'prepend-array-item',
    'insert-array-item',
    'remove-array-item',
    'pop-array-item',
    'shift-array-item',
    'addArrayItem',
    'prependArrayItem',
    'insertArrayItem',
    'removeArrayItem',
    'popArrayItem',
    'shiftArrayItem',
  ],
} as const;
