import { ɵinspect, type FormConfig } from 'signal-forms-runtime/core';
import { FLAGS, MATH, type METHODS } from './expression-words';

type Rule = NonNullable<ReturnType<typeof ɵinspect>['plan']>['rules'][number];
type FieldPlan = Rule['owner'];

/** What is known of a value before the form runs. */
export interface Shape {
  /** Which methods it has. */
  readonly sort?: keyof typeof METHODS;
  readonly members?: () => Names;
  /** Of a list. */
  readonly item?: Shape;
  /** The field that holds it. */
  readonly field?: FieldPlan;
  readonly isFunction?: boolean;
}

export type Names = ReadonlyMap<string, Shape>;

export const [TEXT, NUMBER, BOOLEAN, DATE] = (['text', 'number', 'boolean', 'date'] as const).map((sort): Shape => ({
  sort,
}));
export const listOf = (item: Shape = {}): Shape => ({ sort: 'list', item });
const objectOf = (members: Record<string, Shape>): Shape => ({ members: () => new Map(Object.entries(members)) });

const STATE = objectOf(Object.fromEntries(FLAGS.map((flag) => [flag, BOOLEAN])));
const FILE = objectOf({ name: TEXT, size: NUMBER, type: TEXT });
const KINDS: Readonly<Record<string, Shape>> = {
  text: TEXT,
  time: TEXT,
  number: NUMBER,
  boolean: BOOLEAN,
  date: DATE,
  datetime: DATE,
  datetimeLocal: DATE,
  daterange: objectOf({ start: DATE, end: DATE }),
  list: listOf(),
  files: listOf(FILE),
};

/** An expression that is valid anywhere, and that no path can be mistaken for. */
export const PROBE = "externalData['where is this?']";

/** The names that the expression {@link PROBE} has in this config. Nothing if the compiler takes it for plain text. */
export function namesAtProbe(config: unknown): Names | undefined {
  const { plan } = ɵinspect(config as FormConfig, {});
  const rule = plan?.rules.find(({ paths }) => paths.some(([, key]) => key === 'where is this?'));
  return rule && namesOf(rule);
}

/** The nearest come first. */
function namesOf({ owner, inside, view, locals }: Rule): Names {
  const home = (inside && owner.role === 'group' ? owner : owner.scope) ?? owner;
  const scopes: FieldPlan[] = [];
  for (let scope: FieldPlan | undefined = home; scope; scope = scope.scope) scopes.push(scope);
  const root = scopes.at(-1)!;
  let row: FieldPlan | undefined = owner;
  while (row && !row.isRow) row = row.parent;
  const first = scopes.find(({ isRow }) => isRow && view !== 'button') ?? (view === 'group' ? home : root);
  const viewed = () => membersOf([first, ...scopes]);

  return firstOfEach([
    ...locals.map((name): [string, Shape] => [name, localShape(name, owner, home)]),
    ...Object.entries({
      fieldValue: shapeOf([owner]),
      fieldPath: TEXT,
      fieldState: STATE,
      externalData: {},
      formValue: { members: viewed },
      groupValue: { members: () => membersOf([home]) },
      rootFormValue: { members: () => membersOf([root]) },
      formFieldState: { members: () => new Map([...viewed().keys()].map((key) => [key, STATE])) },
      ...(scopes[1] && { parentValue: { members: () => membersOf([scopes[1]]) } }),
      ...(row && { arrayIndex: NUMBER, arrayPath: TEXT }),
    }),
    ...membersOf(scopes),
    ...Object.entries({
      ...(row && { previousRow: { ...shapeOf(row.parent?.array?.templates ?? []), field: undefined } }),
      locale: TEXT,
      Math: objectOf(
        Object.fromEntries(MATH.map((name) => [name, /^[A-Z]/.test(name) ? NUMBER : { isFunction: true }])),
      ),
    }),
  ]);
}

function localShape(name: string, owner: FieldPlan, home: FieldPlan): Shape {
  if (name === 'value') return shapeOf([owner]);
  if (name === 'loaded') return { members: () => membersOf([home]) };
  return name === 'values' || name === 'loadedKeys' ? listOf() : {};
}

function membersOf(groups: readonly FieldPlan[]): Names {
  return firstOfEach(
    groups.flatMap(({ members }) => [...(members ?? [])].map(([key, plans]): [string, Shape] => [key, shapeOf(plans)])),
  );
}

/** An array may have several templates, and cases of a variant may share a key. */
function shapeOf(plans: readonly FieldPlan[]): Shape {
  const field = plans.at(0);
  if (field?.members) return { field, members: () => membersOf(plans) };
  if (field?.array && !field.asRecord) {
    const { templates } = field.array;
    // A getter, since a definition that uses itself has no end.
    return {
      field,
      sort: 'list',
      get item() {
        return shapeOf(templates);
      },
    };
  }
  const values = optionValues(field);
  const isText = values.length > 0 && values.every((value) => typeof value === 'string');
  const kind = field?.kind?.name ?? '';
  return { field, ...(kind === 'choice' && isText ? TEXT : KINDS[kind]) };
}

/** The values that a field's own `options` list. The config may be half written. */
export function optionValues(field: FieldPlan | undefined): unknown[] {
  const options: unknown = field?.config.options;
  return (Array.isArray(options) ? options : []).map((option): unknown => option?.value ?? option);
}

function firstOfEach(entries: readonly (readonly [string, Shape])[]): Names {
  const names = new Map<string, Shape>();
  for (const [name, shape] of entries) if (!names.has(name)) names.set(name, shape);
  return names;
}
