import type { FieldConfig } from 'signal-forms-runtime/core';
import { all, ALWAYS, any, fits, isUsableKey, NEVER, pathTo, type Test } from '../common/expression-text';
import { at } from '../common/report';
import { compact, isObject, type JsonObject } from '../common/source-json';
import { conditionalFields, hiddenWhen, type Refinement } from './conditional-fields';
import type { Conversion, Convert, Slot } from './conversion';
import { restFields } from './map-field';
import { ObjectOutline, type Premise, type Property } from './object-outline';
import { containerWhenEmpty, labelFromKey, presentation, startValue } from './presentation';
import { Shape } from './shape';

/** The group of an object. The fields of a row that holds such rows again are a definition. */
export function groupField(conversion: Conversion, shape: Shape, slot: Slot, convert: Convert): FieldConfig {
  const { key, ...shown } = presentation(shape, slot);
  const whenEmpty = containerWhenEmpty(shape, slot);
  const needsSomething = shape.unions.length > 0 || shape.all('required').flat().length > 0;
  const clearable = slot.clearable || (whenEmpty !== undefined && needsSomething);
  const { rows, document } = conversion;
  const fieldsIn = (inner: Slot) => objectFields(conversion, shape, inner, convert);
  if (!rows || slot.rowOf === undefined)
    return compact({ key, type: 'group', ...shown, whenEmpty, fields: fieldsIn({ ...slot, clearable }) });
  // A `$ref` alone says nothing of a value.
  const places = shape.parts
    .filter((part) => Object.keys(part).some((keyword) => keyword !== '$ref'))
    .map((part) => document.place(part));
  const name = /^(?:\$defs|definitions)\W+(\w[\w-]*)\W*$/.exec(places.at(-1) ?? '')?.[1] ?? slot.rowOf;
  const row = rows.row(JSON.stringify(places), name, () => fieldsIn({ ...slot, clearable, trail: [shape.structure] }));
  return compact({ key, type: 'group', ...shown, whenEmpty, ...('use' in row ? row : { fields: row }) });
}

/** The fields of an object's keys, in the schema's order. */
export function objectFields(conversion: Conversion, shape: Shape, slot: Slot, convert: Convert): FieldConfig[] {
  const outline = new ObjectOutline(conversion, shape);
  const usable = [...outline.properties.values()].filter(({ key }) => {
    if (isUsableKey(key)) return true;
    const needed = outline.properties.get(key)?.requiredWhen.length;
    const message = `A field's key cannot be "${key}", so it gets no field.`;
    const diagnostic = { code: 'invalid-key', path: at(slot.place, 'properties', key), message };
    conversion.report.add({ ...diagnostic, severity: needed ? 'error' : 'warning' });
    return false;
  });
  const defaults = startValue(conversion, shape, slot);
  const layout = new ObjectLayout(conversion, outline, slot, isObject(defaults) ? defaults : {}, convert);
  const fields = layout.fields(usable, 0);
  const forbidden = [...shape.properties()].filter(([, sources]) => new Shape(conversion, sources).impossible);
  const rest = restFields(
    conversion,
    shape,
    forbidden.map(([key]) => key),
    slot,
    convert,
  );
  return [...fields, ...layout.standIns(fields), ...rest];
}

type Variant = NonNullable<Premise['case']>['variant'];

/** Lays an outline out as fields: a key that only the cases of one union have goes into its variant. */
class ObjectLayout {
  private readonly tests = new Map<Premise, { test: Test | undefined; reads: Set<string> }>();

  constructor(
    private readonly conversion: Conversion,
    private readonly outline: ObjectOutline,
    private readonly slot: Slot,
    private readonly defaults: JsonObject,
    private readonly convert: Convert,
  ) {}

  /** `depth` counts the cases around these properties, whose premises have been taken off them. */
  fields(properties: readonly Property[], depth: number): FieldConfig[] {
    this.conversion.step(properties.length);
    const members = new Map<Variant, Property[]>();
    const entries = properties.flatMap<Property | Variant>((property) => {
      const variant = depth < 2 ? property.definitions[0]?.when[0]?.case?.variant : undefined;
      if (!variant || property.definitions.some(({ when }) => when[0]?.case?.variant !== variant)) return property;
      if (members.get(variant)?.push(property)) return [];
      members.set(variant, [property]);
      return variant;
    });
    return entries.flatMap((entry) =>
      'by' in entry ? this.variant(entry, members.get(entry) ?? [], depth) : this.propertyFields(entry, depth),
    );
  }

  /** A condition may read a key that ended up with no field, since no value fits it. It still needs a name to read. */
  standIns(fields: readonly FieldConfig[]): FieldConfig[] {
    const missing = new Set([...this.tests.values()].flatMap(({ reads }) => [...reads]));
    const visit = ({ key, cases }: FieldConfig): void => {
      if (key) missing.delete(key);
      Object.values(cases ?? {})
        .flat()
        .forEach(visit);
    };
    fields.forEach(visit);
    return [...missing].map((key) => ({ key, type: 'hidden' }));
  }

  private variant(variant: Variant, properties: readonly Property[], depth: number): FieldConfig {
    const premises = new Set(properties.flatMap(({ definitions }) => definitions.map(({ when }) => when[0])));
    const cases = [...premises].flatMap((premise) => {
      const possible = (when: readonly Premise[]) => when[0] === premise || when[0]?.case?.variant !== variant;
      const rest = (when: readonly Premise[]) => when.filter((each) => each !== premise);
      this.conversion.step(properties.length);
      this.conversion.countField(premise.case?.names.length);
      const inCase = properties
        .map((property) => ({
          ...property,
          definitions: property.definitions
            .filter(({ when }) => possible(when))
            .map((each) => ({ ...each, when: rest(each.when) })),
          requiredWhen: property.requiredWhen.filter(possible).map(rest),
        }))
        .filter(({ definitions }) => definitions.length);
      return (premise.case?.names ?? []).map((name) => [name, this.fields(inCase, depth + 1)]);
    });
    return { type: 'variant', by: pathTo('', variant.by), deferToSchema: true, cases: Object.fromEntries(cases) };
  }

  private propertyFields({ key, definitions, requiredWhen, selector }: Property, depth: number): FieldConfig[] {
    const refinements = definitions
      .filter(({ when }) => when.length)
      .map(({ sources, when }): Refinement => ({
        sources,
        test: this.testOf(when),
        circular: this.leadsTo(key, when),
      }));
    if (selector) {
      const shown = any(
        definitions.map(({ when }) => (this.leadsTo(key, when) ? ALWAYS : (this.testOf(when) ?? ALWAYS))),
      );
      return hiddenWhen(this.conversion, [selector], { yes: shown.no, no: shown.yes }, this.slot.place);
    }

    const base = definitions.filter(({ when }) => !when.length);
    const required = any(requiredWhen.map((when) => this.testOf(when) ?? NEVER));
    const slot: Slot = {
      key,
      label: labelFromKey(key),
      required: fits(required.yes) ? required : NEVER,
      place: this.slot.place,
      presenceCounts: this.outline.conditional,
      isTrigger: this.outline.isTickBox(key),
      clearable: this.slot.clearable,
      inherited: Object.hasOwn(this.defaults, key) ? this.defaults[key] : undefined,
      oneOfSeveral: depth > 0,
      trail: this.slot.trail,
      nesting: this.slot.nesting + 1 + 2 * depth,
      freeKey: (wanted) => this.outline.freeKey(wanted),
    };
    const sources = base.flatMap((each) => each.sources);
    const requiredTests = requiredWhen.map((when) => this.testOf(when) ?? NEVER);
    const fields = refinements.length
      ? conditionalFields(
          this.conversion,
          base.length ? sources : undefined,
          refinements,
          requiredTests,
          slot,
          this.convert,
        )
      : this.convert(this.conversion, new Shape(this.conversion, sources), slot);
    // A condition sees a default where the record has no key, and no key where the record has an empty value.
    const isConditional = refinements.length > 0 || !['true', 'false'].includes(slot.required.yes);
    return fields.map((field) =>
      isConditional && !depth && !field.transient ? { ...field, deferToSchema: true } : field,
    );
  }

  private resolve(premise: Premise) {
    let known = this.tests.get(premise);
    if (!known) {
      const reads = new Set<string>();
      this.tests.set(premise, (known = { test: premise.test(this.outline.subject((key) => reads.add(key))), reads }));
    }
    return known;
  }

  private testOf(when: readonly Premise[]): Test | undefined {
    const tests = when.map((premise) => this.resolve(premise).test);
    return tests.includes(undefined) ? undefined : all(tests as Test[]);
  }

  /** Whether these premises depend on the key's own value, so that showing its field by them would be a ring. */
  private leadsTo(key: string, when: readonly Premise[]): boolean {
    const premises = new Set(when);
    for (const premise of premises) {
      for (const read of this.resolve(premise).reads) {
        if (read === key) return true;
        const further = this.outline.properties.get(read)?.definitions.flatMap((each) => each.when) ?? [];
        this.conversion.step(1 + further.length);
        for (const each of further) premises.add(each);
      }
    }
    return false;
  }
}
