import { at, type Report } from '../common/report';
import { isObject } from '../common/source-json';
import { partAt, partsIn, unresolved, type ApiDocument, type Part } from './api-document';

/** A schema that a discriminator can pick. */
export interface Case {
  readonly schema: Part;
  /** The values that pick it. With none, only its own keywords tell it from the others. */
  readonly tags: readonly unknown[];
  /** It goes by its name though there is a `mapping`, so it may only be reusing its base. */
  readonly unlisted: boolean;
  /** The objects of its lineage. */
  readonly bases: ReadonlySet<unknown>;
}

/** A schema's `discriminator`, with the cases that it picks from. */
export interface Family {
  readonly key: string;
  /** Where the cases are listed. Without it, they are the schemas that extend this one. */
  readonly union: 'oneOf' | 'anyOf' | undefined;
  readonly cases: readonly Case[];
}

/** Works out which values of a discriminator stand for which schemas. */
export class Discriminators {
  private readonly families = new Map<unknown, Family | undefined>();
  private heirs?: Map<unknown, Part[]>;

  constructor(
    private readonly document: ApiDocument,
    private readonly report: Report,
  ) {}

  of(base: Part): Family | undefined {
    if (base.value['discriminator'] == null) return undefined;
    if (!this.families.has(base.value)) this.families.set(base.value, this.read(base));
    return this.families.get(base.value);
  }

  /** The nearest family that `holder` has a place in through `base`, and of its cases those that are a `holder`. */
  around(holder: Part, base = holder): Family | undefined {
    for (const part of this.document.lineage(base)) {
      const family = this.of(part);
      this.document.step(family?.cases.length ?? 0);
      const cases = family?.cases.filter(({ bases }) => bases.has(holder.value));
      if (family && cases?.length) return { ...family, cases };
    }
    return undefined;
  }

  private read(base: Part): Family | undefined {
    const { discriminator } = base.value;
    const key = isObject(discriminator) ? discriminator['propertyName'] : discriminator;
    if (typeof key !== 'string') {
      const message = 'A discriminator needs a "propertyName". It is left out.';
      return void this.report.error('invalid-source', at(base.place, 'discriminator'), message);
    }
    const mapped = this.mapping(base);
    const union = (['oneOf', 'anyOf'] as const).find((keyword) => partsIn(base, keyword).length);
    const members = union
      ? partsIn(base, union).map(([, branch]) => this.document.target(branch) ?? branch)
      : [...[...mapped.values()].map(({ schema }) => schema), ...this.heirsOf(base), ...(mapped.size ? [] : [base])];

    const cases = [...new Map(members.map((member) => [member.value, member])).values()].map((schema): Case => {
      const lineage = this.document.lineage(schema);
      const names = mapped.get(schema.value)?.names;
      const tags = this.tagsOf([...lineage, base], key, names ?? this.ownNames(schema, key, union));
      return { schema, tags, unlisted: !names && mapped.size > 0, bases: new Set(lineage.map(({ value }) => value)) };
    });
    if (union) return { key, union, cases };
    const tagged = cases.filter(({ tags }) => tags.length);
    return tagged.some(({ schema }) => schema.value !== base.value) ? { key, union, cases: tagged } : undefined;
  }

  private mapping(base: Part): Map<unknown, { schema: Part; names: string[] }> {
    const mapped = new Map<unknown, { schema: Part; names: string[] }>();
    const mapping = partAt(base, 'discriminator', 'mapping');
    for (const [name, reference] of Object.entries(mapping?.value ?? {})) {
      this.document.step();
      const schema = this.document.schemas.get(reference as string) ?? this.document.resolve(reference);
      if (typeof schema !== 'object') {
        const message = `${unresolved(reference)} "${name}" is not offered.`;
        this.report.error('unresolved-ref', at(mapping?.place ?? '', name), message);
      } else if (!mapped.get(schema.value)?.names.push(name)) mapped.set(schema.value, { schema, names: [name] });
    }
    return mapped;
  }

  /** A union inside a union that goes by the same key leaves the naming to its own cases. */
  private ownNames(schema: Part, key: string, union: Family['union']): string[] {
    const delegates = union && partAt(schema, 'discriminator')?.value['propertyName'] === key;
    const name = this.document.nameOf(schema);
    return name === undefined || (delegates && (schema.value['oneOf'] || schema.value['anyOf'])) ? [] : [name];
  }

  /** The names as the key's own schemas spell them. A constant that a case declares outweighs any name. */
  private tagsOf(holders: readonly Part[], key: string, names: readonly string[]): unknown[] {
    const schemas = holders
      .flatMap((holder) => partAt(holder, 'properties', key) ?? [])
      .flatMap((property) => this.document.lineage(property))
      .map(({ value }) => value);
    const lists = schemas.map((each) => ('const' in each ? [each['const']] : each['enum'])).filter(Array.isArray);
    if (!lists.length) {
      const isNumeric = schemas.some(({ type }) => type === 'integer' || type === 'number');
      return isNumeric ? names.map(Number).filter(Number.isFinite) : [...names];
    }
    const allowed: unknown[] = lists.reduce((shortest, list) => (list.length < shortest.length ? list : shortest));
    this.document.step(allowed.length * names.length);
    const texts = allowed.map((value) => (typeof value === 'object' ? '' : String(value)));
    const loose = (text: string) => text.replace(/[\s_-]/g, '').toLowerCase();
    const tags = names.flatMap((name) => {
      const index = texts.includes(name) ? texts.indexOf(name) : texts.map(loose).indexOf(loose(name));
      return index < 0 ? [] : [allowed[index]];
    });
    return tags.length || allowed.length > 1 ? tags : allowed;
  }

  private heirsOf(base: Part): Part[] {
    if (!this.heirs) {
      this.heirs = new Map();
      // A schema that is only a reference is another name for its target, and no heir.
      for (const heir of [...this.document.schemas.values()].filter(({ value }) => value['allOf'])) {
        for (const { value } of this.document.lineage(heir).slice(1)) {
          if (!this.heirs.get(value)?.push(heir)) this.heirs.set(value, [heir]);
        }
      }
    }
    return this.heirs.get(base.value) ?? [];
  }
}
