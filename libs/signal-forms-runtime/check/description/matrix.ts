import { type QuestionConfig } from 'signal-forms-runtime/core';
import * as v from 'valibot';
import { type Description } from './description';
import { list, namedParts, optional, type Part } from './parts';

/** It is looked up by name, since it is made of every feature's keys. */
const question = v.lazy(() => namedParts['Question']) as Part<QuestionConfig>;

export const MATRIX = {
  field: { questions: optional(list(question), 'The lines of a matrix. Each is a `radio` with its `options`.') },
  types: { matrix: 'holdingField' },
  keysOf: { matrix: ['questions', 'options', 'compareBy'] },
} satisfies Description;
