/** A field, in terms that every contender can follow. */
export interface FieldSpec {
  readonly key: string;
  /** Text is required and has a minimum length. */
  readonly type: 'text' | 'number';
  /** The field is hidden while the one with this key holds {@link HIDE}. */
  readonly hiddenBy?: string;
  readonly derived?: Derivation;
}

/** One formula, as a function of the values at `from` and as an expression. */
export interface Derivation {
  readonly from: readonly string[];
  readonly compute: (values: readonly Value[]) => number;
  readonly expression: string;
}

export type Value = string | number | null;
export type Values = Record<string, Value>;

/** How many Material fields, at 76 pixels each, fill the harness's viewport. */
export const FIRST_SCREEN = 12;

export const HIDE = 'hide';
export const MIN_LENGTH = 3;
export const MESSAGES = { required: 'Fill this in', minLength: `Type at least ${MIN_LENGTH} characters` };

export const emptyValue = ({ type }: FieldSpec): Value => (type === 'text' ? '' : null);

export const emptyValues = (specs: readonly FieldSpec[]): Values =>
  Object.fromEntries(specs.map((spec) => [spec.key, emptyValue(spec)]));

export const textFields = (count: number): FieldSpec[] =>
  Array.from({ length: count }, (_, index) => ({ key: `f${index}`, type: 'text' }));

/** Of every ten fields, the fifth is conditional, and the last is the length of the two before it. */
export const mixedFields = (count: number): FieldSpec[] =>
  textFields(count).map((spec, index) => {
    if (index % 10 === 4) return { ...spec, hiddenBy: `f${index - 1}` };
    if (index % 10 !== 9) return spec;
    const from = [`f${index - 2}`, `f${index - 1}`];
    const compute = ([a, b]: readonly Value[]) => (a as string).length + (b as string).length;
    return { ...spec, type: 'number', derived: { from, compute, expression: `${from[0]}.length + ${from[1]}.length` } };
  });

/** Each number is one more than the field after it, so the head of the chain is declared last. */
export const backwardChain = (links: number): FieldSpec[] =>
  Array.from({ length: links + 1 }, (_, index) => {
    const next = `f${index + 1}`;
    const derived: Derivation = {
      from: [next],
      compute: ([value]) => Number(value) + 1,
      expression: `(${next} ?? 0) + 1`,
    };
    return { key: `f${index}`, type: 'number', derived: index < links ? derived : undefined };
  });

export const COLUMNS = 5;

export const filledRows = (count: number): Values[] =>
  Array.from({ length: count }, (_, row) =>
    Object.fromEntries(textFields(COLUMNS).map(({ key }) => [key, `${key} of ${row}`])),
  );

export const options = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ value: index, label: `Option ${index}` }));
