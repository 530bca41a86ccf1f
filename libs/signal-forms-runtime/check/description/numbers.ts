import type { Description } from './description';
import { number, optional } from './parts';

export const NUMBERS = {
  field: {
    min: optional(number, 'The lowest number allowed.'),
    max: optional(number, 'The highest number allowed.'),
    minValue: optional(number, "The slider's low end."),
    maxValue: optional(number, "The slider's high end."),
    step: optional(number, 'The size of a step.'),
  },
  types: { number: 'valueField', slider: 'valueField' },
  keysOf: { valueField: ['min', 'max'], input: ['step'], number: ['step'], slider: ['minValue', 'maxValue', 'step'] },
} satisfies Description;
