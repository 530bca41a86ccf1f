import { ɵdidYouMean, type FieldConfig } from 'signal-forms-runtime/core';
import { all, any, fits, flag, NEVER, test } from '../common/expression-text';
import { gatherGroups, type Placed } from '../common/gather-groups';
import { compact } from '../common/source-json';
import type { Settings } from '../common/settings';
import { labelOf, withLook } from './control-look';
import { hiddenWhile } from './kept-values';
import { fieldsOf, isUsed, Properties, type Definitions, type Property } from './properties';
import { recordSubject, type RuleSubject } from './record-subject';
import { detailOf, rowFields, rowsLook, withRowFields } from './rows';
import type { States } from './rule';
import { keysOfScope } from './scope';
import { undrawnFields } from './undrawn-fields';

/** Every wrong scope searches the keys for a suggestion, which a huge object is spared. */
const MAX_SUGGESTED = 200;

/** What an element of a UI schema stands in. */
export interface Context {
  readonly properties: Properties;
  readonly definitions: Definitions;
  /** The value that scopes start from, as rules read it. */
  readonly base: RuleSubject;
  /** The key of a root that is no object. */
  readonly rootKey?: string;
  /** Of the layouts around it. Their locks are set on each control, since its own rule may lift them. */
  readonly states: States;
  readonly depth: number;
  /** Of the whole UI schema, so far. */
  readonly count: { elements: number };
  readonly headingLevel: number;
  /** Whether a page could stand here. */
  readonly isTop: boolean;
  readonly isInRow: boolean;
  /** Reads an element. A Control is handed it for its detail, since the two hold one another. */
  place(element: Settings, context: Context): Placed[];
}

/** The fields of one object, as a UI schema lays them out. */
export function arrange(
  ui: Settings,
  fields: readonly FieldConfig[],
  outer: Omit<Context, 'properties'>,
): FieldConfig[] {
  const properties = new Properties(fields, outer.definitions);
  const placed = outer.place(ui, { ...outer, properties });

  const groupOf = (path: readonly string[], shown: FieldConfig[]): FieldConfig => {
    const { property } = find(properties, path);
    const [group] = property?.entries ?? [];
    // JSON Forms shows an object's title only where a Control names the object itself.
    const bare = { label: undefined, props: compact({ ...group.props, hint: undefined }), use: undefined };
    const rest = property?.opened ? undrawnFields(property.opened, ui, outer.isInRow) : [];
    return compact({ ...group, ...bare, fields: [...shown, ...rest] });
  };
  return [...gatherGroups(placed, groupOf, ui.report), ...undrawnFields(properties, ui, outer.isInRow)];
}

interface Found {
  /** The nearest property on the way that has fields of its own, and its path. */
  readonly property: Property | undefined;
  readonly path: readonly string[];
  readonly among: Properties;
}

function find(among: Properties, keys: readonly string[], depth = 0): Found {
  const property = among.get(keys[depth]);
  const inner = property && !property.drawn && depth < keys.length - 1 && among.open(property);
  return inner ? find(inner, keys, depth + 1) : { property, path: keys.slice(0, depth + 1), among };
}

/** The fields that a Control draws: those of one property, or of all that are left in an object. */
export function placeControl(control: Settings, options: Settings, own: States, context: Context): Placed[] {
  const scope = keysOfScope(control.any('scope'));
  const label = labelOf(control);
  if (!scope)
    return (control.error('scope', 'A Control needs a "scope" such as "#/properties/name". It is left out.'), []);
  const keys = context.rootKey === undefined ? scope : [context.rootKey, ...scope];
  const use = new ControlUse(control, options, own, context, label);
  if (!keys.length) return use.whole(context.properties, []);

  const { property, path, among } = find(context.properties, keys);
  const key = path[path.length - 1];
  if (!property) {
    const advice = among.all.length > MAX_SUGGESTED ? '' : ɵdidYouMean(key, among.keys);
    control.warn(
      'unknown-path',
      'scope',
      `The schema gives no field for "${key}", so this Control is left out.${advice}`,
    );
    return [];
  }
  if (property.opened && isUsed(property) && !property.drawn) return use.whole(property.opened, path);
  if (path.length < keys.length && !property.drawn)
    control.warn(
      'approximated',
      'scope',
      `The parts of "${key}" cannot be placed one by one, so all of it is drawn here.`,
    );
  return use.one(property, path.slice(0, -1), path.length === keys.length ? key : undefined);
}

/** One Control's use of the fields that it names. */
class ControlUse {
  constructor(
    private readonly control: Settings,
    private readonly options: Settings,
    private readonly own: States,
    private readonly context: Context,
    private readonly label: string | false | undefined,
  ) {}

  whole(properties: Properties, within: readonly string[]): Placed[] {
    const detail = within.length ? undefined : detailOf(this.options);
    const { context, own } = this;
    const children = detail
      ? context.place(detail, {
          ...context,
          states: { ...context.states, ...own },
          depth: context.depth + 1,
          isTop: false,
        })
      : this.rest(properties, within);
    if (!detail && !children.length) return [];
    const layout = compact({ type: 'container', label: this.label || undefined });
    // Without a detail, each field has the rule itself.
    return this.label || (detail && own.hidden) ? [{ layout: hiddenWhile(layout, own.hidden), children }] : children;
  }

  private rest(properties: Properties, within: readonly string[]): Placed[] {
    return properties.all.flatMap((property) => {
      if (property.drawn) return [];
      const { opened, entries } = property;
      return opened && isUsed(property)
        ? this.rest(opened, [...within, entries[0].key ?? ''])
        : this.one(property, within);
    });
  }

  /** `key` names the fields that the label and the options are for. */
  one(property: Property, within: readonly string[], key?: string): Placed[] {
    const { control, own, context } = this;
    if (property.drawn) {
      const message = `A value has one field, and this one is drawn at ${property.drawn.place}.`;
      control.warn('approximated', 'scope', message);
      property.drawn.hidden.push(any([context.states.hidden ?? NEVER, own.hidden ?? NEVER]));
      return [];
    }
    const entries = property.entries.map((entry) => this.styled(entry, key));
    const isOne = entries.length === 1 && !entries[0].cases;
    const field = this.locked(isOne ? entries[0] : { type: 'container', fields: entries });
    const hidden = [own.hidden ?? NEVER];
    property.drawn = {
      place: control.place,

      hidden,
    };
    return [
      {
        within,
        place: control.place,
        get field() {
          // Two Controls for one value mostly have opposite rules, and one of them should always show.
          const never = all(hidden);
          return hiddenWhile(field, fits(never.yes) ? never : NEVER);
        },
      },
    ];
  }

  private locked(field: FieldConfig): FieldConfig {
    const { own, context } = this;
    const { disabled = NEVER, readonly = NEVER } = { ...context.states, ...own };
    // A Control's own word overrules the schema's `readOnly`.
    const bySchema = field.readonly && !own.readonly && !own.disabled ? test(String(field.readonly)) : NEVER;
    const isOff = field.disabled ? test(String(field.disabled)) : NEVER;
    return compact({ ...field, disabled: flag(any([isOff, disabled])), readonly: flag(any([bySchema, readonly])) });
  }

  private styled(entry: FieldConfig, key: string | undefined): FieldConfig {
    if (key === undefined) return entry;
    const each = (list: readonly FieldConfig[]) => list.map((inner) => this.styled(inner, key));
    if (entry.cases)
      return {
        ...entry,
        cases: Object.fromEntries(Object.entries(entry.cases).map(([name, list]) => [name, each(list)])),
      };
    return entry.key === key ? withLook(this.detailed(entry, key), this.label, this.options) : entry;
  }

  private detailed(field: FieldConfig, key: string): FieldConfig {
    const { control, options, context } = this;
    const { definitions } = context;
    if (field.type !== 'group' && field.type !== 'array') return field;
    const inner = { ...context, rootKey: undefined, states: {}, depth: context.depth + 2, isTop: false };
    const detail = detailOf(options);
    if (field.type === 'group') {
      if (!detail) return field;
      const base = (keysOfScope(control.any('scope')) ?? [key]).reduce(
        (outer, each) => outer.property(each),
        context.base,
      );
      const fields = arrange(detail, fieldsOf(field, definitions), { ...inner, base });
      return compact({ ...field, use: undefined, fields });
    }

    const fields = rowFields(field, definitions);
    if (!fields) return detail ? plainRows(field, detail, inner) : field;
    const base = recordSubject(fields, 'formValue', definitions);
    const look = rowsLook(field, control.any('type') === 'ListWithDetail', options, definitions);
    return {
      ...(detail ? withRowFields(field, arrange(detail, fields, { ...inner, base, isInRow: true })) : field),
      ...look,
    };
  }
}

/** The detail of rows that are no objects can only say how their one control looks. */
function plainRows(array: FieldConfig, detail: Settings, context: Context): FieldConfig {
  const { template } = array;
  if (template && 'type' in template) {
    const rootKey = template.key ?? 'item';
    const base = {
      text: 'fieldValue',
      present: test('!isEmpty(fieldValue)'),
      property: () => context.base.property(''),
    };
    const [row, ...others] = arrange(detail, [{ ...template, key: rootKey }], { ...context, base, rootKey });
    if (row?.key === rootKey && !others.length) return { ...array, template: row };
  }
  detail.report.warn('unsupported', detail.place, 'These rows are no objects, and have no room for a layout.');
  return array;
}
