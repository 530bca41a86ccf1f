import type { FieldConfig, Logic } from 'signal-forms-runtime/core';
import { isUsableKey, plainText } from '../common/expression-text';
import { canBePages, fieldsIn, gatherGroups, type Placed, type PlacedLayout } from '../common/gather-groups';
import { compact } from '../common/source-json';
import { isLine, widthOf } from './classes';
import { controlOf } from './control';
import type { Translator } from './expression';
import { FieldRules } from './field-rules';
import { indexedRows } from './indexed-rows';
import type { Slot } from './model';
import { alike, layered, presentationOf, valueSettingsOf } from './shared-settings';
import { splitKey, type SourceExpression, type SourceField, type SourceFields } from './source-fields';
import { namedRules, rulesOf, type NamedRules } from './validation';

/** The most fields with one key that take turns. */
const MAX_TURNS = 20;

/** One attempt at turning formly's fields into ours. */
export class Conversion {
  /** The expressions that set a value, by that value. */
  readonly assignments = new Map<Slot, SourceExpression>();
  /** What the groups that share an object, or that have no key, say about the object. */
  private readonly shells = new Map<Slot, Partial<FieldConfig> & NamedRules>();
  private selectors = 0;

  constructor(
    private readonly source: SourceFields,
    private readonly translator: Translator,
    /** Off where derivations would run in a circle. */
    private readonly derives: boolean,
  ) {
    // Reading an expression may add a key to the model, which changes what the names in another mean.
    for (const field of source.all) {
      for (const [target, expression] of field.expressions) {
        translator.translate(expression, field.slot ?? field.scope);
        if (target.startsWith('model.')) this.assign(splitKey(target).slice(1), expression);
      }
    }
  }

  form(): { fields: FieldConfig[] } & NamedRules {
    const { model, roots } = this.source;
    const fields = this.fieldsOf(model, this.placeAll(roots, model));
    const { validators, asyncValidators } = this.shellOf(model);
    return { fields, validators, asyncValidators };
  }

  private assign(keys: readonly string[], expression: SourceExpression): void {
    const slot = keys.reduce<Slot | undefined>(
      (outer, key) => (outer?.kind === 'object' && isUsableKey(key) ? outer.reach(key) : undefined),
      expression.field.model,
    );
    const cause = !slot
      ? 'No field has this value'
      : this.assignments.has(slot)
        ? 'Another expression sets this value'
        : !this.derives && 'Values here follow from one another in a circle';
    if (cause)
      this.translator.report.warn('unsupported', expression.place, `${cause}, so this expression is left out.`);
    else if (slot) this.assignments.set(slot, expression);
  }

  private derivationOf(slot: Slot): Logic[] {
    const source = this.assignments.get(slot);
    const expression = source && this.translator.translate(source, slot);
    return expression === undefined ? [] : [{ type: 'derivation', expression }];
  }

  private shellOf(slot: Slot): Partial<FieldConfig> & NamedRules {
    const shell = this.shells.get(slot) ?? { validators: [], asyncValidators: [] };
    this.shells.set(slot, shell);
    return shell;
  }

  /** The fields of an object, with its nested keys gathered into groups. */
  private fieldsOf(object: Slot, placed: readonly Placed[]): FieldConfig[] {
    const groupOf = (path: readonly string[], fields: FieldConfig[]) => {
      const slot = path.reduce((outer, key) => outer.members.get(key) ?? outer, object);
      return this.objectField(slot, [...fields, ...this.standIns(slot)]);
    };
    return [...gatherGroups(placed, groupOf, this.translator.report), ...this.standIns(object)];
  }

  private objectField(slot: Slot, fields: FieldConfig[]): FieldConfig {
    const shell = { key: slot.key, type: 'group', ...this.shellOf(slot), logic: this.derivationOf(slot), fields };
    return compact(slot.isIndexed ? { ...shell, type: 'array', fields: indexedRows(fields) } : shell);
  }

  private standIns({ members }: Slot): FieldConfig[] {
    return [...members.values()]
      .filter(({ isStandIn }) => isStandIn)
      .map((slot) =>
        compact({ key: slot.key, type: 'hidden', readonly: true, whenEmpty: 'omit', logic: this.derivationOf(slot) }),
      );
  }

  /** `object` is the one whose fields are being listed. */
  private placeAll(fields: readonly SourceField[], object: Slot): Placed[] {
    return fields.flatMap((field): Placed[] => {
      const { slot, settings } = field;
      if (field.role === 'group') return this.placeGroup(field, object);
      if (!slot) return [{ field: this.leaf(field), place: settings.place }];
      const owners = this.source.owners.get(slot) ?? [field];
      if (field !== owners[0]) return [];
      const within = slot.keysFrom(object).slice(0, -1);
      return this.valueFields(slot, field, owners.slice(1)).map((each) => ({
        field: each,
        within,
        place: settings.place,
      }));
    });
  }

  /** A value has one field at a time, so where the source has several, or changes how one shows errors, they are cases. */
  private valueFields(slot: Slot, first: SourceField, twins: readonly SourceField[]): FieldConfig[] {
    const hasRoom = this.derives && !slot.parent?.isIndexed;
    const takeTurns = hasRoom && twins.length > 0 && twins.length < MAX_TURNS && alike([first, ...twins]);
    for (const { settings } of takeTurns ? [] : twins)
      settings.warn('approximated', 'key', `A value has one field, and this one is drawn at ${first.settings.place}.`);
    if (takeTurns) {
      const versions = [first, ...twins].map((each) => this.leaf(each));
      const derivation = `[${versions.map(({ hidden }) => `!(${hidden ?? false})`).join(', ')}].indexOf(true)`;
      return this.variant(
        derivation,
        versions.map((each, index) => [index, compact({ ...each, hidden: undefined })]),
      );
    }
    const rules = new FieldRules(first, this.translator);
    const shows = hasRoom ? rules.expression('validation.show') : undefined;
    const field = this.leaf(first, rules);
    if (shows === undefined) return [field];
    return this.variant(`!!(${shows})`, [
      [true, { ...field, showErrors: 'always' }],
      [false, compact({ ...field, showErrors: undefined })],
    ]);
  }

  private variant(derivation: string, versions: readonly (readonly [number | boolean, FieldConfig])[]): FieldConfig[] {
    const by = `_case${++this.selectors}`;
    const cases = Object.fromEntries(versions.map(([name, field]) => [name, [compact({ ...field, col: undefined })]]));
    return [
      { key: by, type: 'hidden', transient: true, derivation },
      compact({ type: 'variant', by, col: versions[0][1].col, cases }),
    ];
  }

  private leaf(field: SourceField, rules = new FieldRules(field, this.translator)): FieldConfig {
    const { base, slot, role } = field;
    const own =
      role === 'array' ? this.rows(field, rules) : role === 'value' ? controlOf(field, rules) : display(field, rules);
    const value = slot
      ? [valueSettingsOf(field), { key: slot.isRow ? undefined : slot.key, logic: this.derivationOf(slot) }]
      : [];
    const result = layered(
      base,
      presentationOf(field, rules),
      { disabled: rules.disabled },
      widthOf(field),
      own,
      ...value,
    );
    finish(field, rules);
    return result;
  }

  private rows(field: SourceField, rules: FieldRules): Partial<FieldConfig> {
    const { props, settings } = field;
    const [row] = field.children as (SourceField | undefined)[];
    const button = (key: string) => {
      const label = plainText(props.text(key));
      return label ? { label } : undefined;
    };
    const { validators, asyncValidators } = namedRules(settings);
    const template =
      row && (row.slot && row.role === 'group' ? { ...this.soleGroup(row, row.slot), key: undefined } : this.leaf(row));
    const isBare =
      template && Object.keys(compact(template)).sort().join() === 'fields,type' && template.type === 'group';
    return {
      required: rules.state('required'),
      ...rulesOf(field, 'array', rules, validators),
      asyncValidators,
      addButton: button('addText'),
      removeButton: button('removeText'),
      template: isBare ? (template.fields as FieldConfig[]) : template && compact(template),
    };
  }

  private placeGroup(field: SourceField, object: Slot, panel?: 'tab'): Placed[] {
    const { slot, settings } = field;
    const owners = slot && this.source.owners.get(slot);
    const isSole =
      owners?.length === 1 && !panel && [...(slot?.members.values() ?? [])].every((inner) => this.liesIn(inner, field));
    if (slot && isSole)
      return [
        { field: this.soleGroup(field, slot), within: slot.keysFrom(object).slice(0, -1), place: settings.place },
      ];

    const rules = new FieldRules(field, this.translator);
    const disabled = rules.disabled;
    if (disabled && !slot)
      field.props.warn(
        'approximated',
        'disabled',
        'As in formly, a group with no key disables only the fields that have an expression for it.',
      );
    const own = layered(
      this.layoutOf(field),
      presentationOf(field, rules),
      { disabled: owners?.[1] && disabled },
      widthOf(field),
    );
    // Formly disables an object's control, and so also the fields that reach into it from outside.
    if (owners?.length === 1) Object.assign(this.shellOf(field.model), { disabled });
    this.tell(field, field.model);
    const children = this.childrenOf(field, object, !field.parent && !panel && !own.hidden);
    // An object with no field needs its group all the same, for the rules that read it.
    if (slot && !fieldsIn(children).some(({ within }) => within))
      children.push({ field: { type: 'container', fields: [] }, within: slot.keysFrom(object), place: settings.place });
    finish(field, rules);

    if (panel)
      return [
        {
          layout: compact({ ...own, type: panel, col: undefined, props: compact({ hint: own.props?.['hint'] }) }),
          children,
        },
      ];
    const isPlain = Object.keys(own).length === 1 && own.type === 'container' && !isLine(field.parent);
    const hasPages = children.some((child) => 'layout' in child && child.layout.type === 'page');
    return isPlain || hasPages ? children : [{ layout: own, children }];
  }

  /** Whether every field of this value, and of those inside it, stands in a group. */
  private liesIn(slot: Slot, group: SourceField): boolean {
    const isInside = (field: SourceField | undefined): boolean =>
      !!field && (field === group || isInside(field.parent));
    return (
      (this.source.owners.get(slot) ?? []).every(isInside) &&
      [...slot.members.values()].every((inner) => this.liesIn(inner, group))
    );
  }

  /** The group of an object that no field outside it writes to. */
  private soleGroup(field: SourceField, slot: Slot): FieldConfig {
    const rules = new FieldRules(field, this.translator);
    this.tell(field, slot);
    const fields = this.fieldsOf(slot, this.childrenOf(field, slot, false));
    const own = layered(
      { type: 'container' },
      presentationOf(field, rules),
      { disabled: rules.disabled },
      widthOf(field),
    );
    finish(field, rules);
    if (!slot.isRow) return layered(own, this.objectField(slot, fields));
    // The rules of a row itself look for their names outside it.
    return this.objectField(slot, Object.keys(own).length > 1 ? [{ ...own, fields }] : fields);
  }

  /** Passes on to an object what one of its groups says about it. */
  private tell(group: SourceField, object: Slot): void {
    const shell = this.shellOf(object);
    const { validators, asyncValidators } = namedRules(group.settings);
    shell.validators.push(...validators);
    shell.asyncValidators.push(...asyncValidators);
    if (group.slot) Object.assign(shell, valueSettingsOf(group));
  }

  private layoutOf({ base, props }: SourceField): FieldConfig {
    return props.any('label') && /^(container|group|row|tabs|page)$/.test(base.type)
      ? { type: 'section', props: { collapsible: false } }
      : /^(group|row|tabs|page)$/.test(base.type)
        ? { type: 'container' }
        : compact({ ...base, key: undefined });
  }

  /** A group's children, in the layout that its type or its classes ask for. */
  private childrenOf(group: SourceField, object: Slot, isTop: boolean): Placed[] {
    const { type } = group.base;
    if (type !== 'tabs' && type !== 'page') {
      const children = this.placeAll(group.children, object);
      return type === 'row' || isLine(group) ? [{ layout: { type: 'row' }, children }] : children;
    }
    const tabs = group.children.flatMap((child, index): PlacedLayout[] => {
      const label = plainText(child.props.text('label')) ?? `${index + 1}`;
      if (child.role !== 'group') return [{ layout: { type: 'tab', label }, children: this.placeAll([child], object) }];
      const [{ layout, children }] = this.placeGroup(child, object, 'tab') as PlacedLayout[];
      return [{ layout: { ...layout, label }, children }];
    });
    if (type === 'page' && isTop && canBePages(tabs))
      return tabs.map(({ layout, children }) => ({ layout: { ...layout, type }, children }));
    if (type === 'page')
      group.settings.warn(
        'approximated',
        'type',
        'Pages stand at the top of a form, in no group and under no condition. These steps are tabs.',
      );
    return [{ layout: { type: 'tabs' }, children: tabs }];
  }
}

function display({ settings, props, base }: SourceField, rules: FieldRules): Partial<FieldConfig> {
  if (base.type === 'html') {
    // Ours is always sanitized.
    props.any('safeHtml');
    return { labelHtml: plainText(settings.text('template')), logic: rules.settings({ template: 'labelHtml' }) };
  }
  return { label: plainText(props.text('text')) };
}

function finish({ settings, props }: SourceField, rules: FieldRules): void {
  rules.finish();
  props.finish();
  settings.finish();
}
