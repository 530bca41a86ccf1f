import type { FieldConfig } from '../../config/field-config';
import type { SignalFormsFeature } from '../../config/signal-forms-feature';
import { isList, isRecord, NONE } from '../../data/values';
import { type Compilation } from '../../kernel/compile/compilation';
import { compileChildren } from '../../kernel/compile/fields';
import type { FieldPlan } from '../../kernel/compile/plan';
import { offer, type Feature } from '../../kernel/tree/feature';
import { CHOICES } from '../choices/feature';
import { MATRIX_OUTLINE } from './outline';

/** A line of a matrix. It is a `radio` with the matrix's options, and takes the keys that one does. */
export interface QuestionConfig extends Omit<FieldConfig, 'type' | 'options'> {
  readonly key: string;
}

declare module '../../config/field-config' {
  interface FieldConfig {
    /** For a matrix. */
    readonly questions?: readonly QuestionConfig[];
  }
}

function compileQuestions(compilation: Compilation, matrix: FieldPlan): void {
  const { config, place } = matrix;
  const { options, compareBy, questions } = config;
  compilation.expect(isList(options), `${place}.options`, 'a list', options);
  compilation.expect(isList(questions), `${place}.questions`, 'a list', questions);
  const radios = (isList(questions) ? questions : NONE).map((question) =>
    isRecord(question)
      ? { ...question, type: 'radio', options: isList(options) ? options : NONE, compareBy }
      : question,
  );
  compileChildren(compilation, matrix, radios as FieldConfig[], `${place}.questions`);
  for (const question of matrix.children) question.isQuestion = true;
}

export const MATRIX: Feature = {
  outline: MATRIX_OUTLINE,
  brings: [CHOICES],
  types: { matrix: { role: 'group', yields: true, compile: compileQuestions } },
};

/** The type `matrix`: questions that share their options. */
export const withMatrix = (): SignalFormsFeature => offer(MATRIX);
