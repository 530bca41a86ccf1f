import type { Node } from 'jsonc-parser';
import type { Values } from 'signal-forms-runtime/core';
import type { Alias, ParsedNode, Scalar, YAMLMap, YAMLSeq } from 'yaml';
import { quote } from '../description/parts';
import { Findings, MAX_DEPTH, MAX_VALUES, setKey } from './findings';
import { JsonSource } from './json-source';
import { NO_BREAK_SPACE, parseYaml, type YamlPackage } from './parse-yaml';
import type { JsonDocument } from './read-json';

/** As much text as the largest file holds. */
const MAX_CHARACTERS = 64 << 20;

/** Whether a text starts as YAML does, and as no JSON does. */
export function isYaml(text: string): boolean {
  return /^(#|%YAML|---|-\s|'?[\w$][\w$ .'-]{0,200}:(\s|$))/.test(text.trimStart());
}

/** Reads YAML as the JSON that it stands for. An alias counts towards the limits as if it were written out. */
export function readYaml(original: string, yaml: YamlPackage): JsonDocument {
  // The library does not take a lone carriage return for the end of a line.
  const text = original.replace(/\r(?!\n)/g, '\n');
  const trail: (string | number)[] = [];
  const findings = new Findings(new JsonSource(text), () => trail);
  const root = findings.attempt(() => new YamlValues(yaml, findings, trail).read(parseYaml(text, yaml, findings), 0));
  const source = new JsonSource(text, root ?? { type: 'null', offset: 0, length: 0 });
  return { value: root?.value, diagnostics: findings.diagnostics, locate: (diagnostic) => source.locate(diagnostic) };
}

/** A value in the tree that `JsonSource` finds places in. `levels` counts the containers in it, itself included. */
type Read = { -readonly [Key in keyof Node]: Node[Key] } & { levels?: number };

interface Anchor {
  /** Not there while the anchor's own value is being read. */
  target?: Read;
  values: number;
  characters: number;
}

/** Makes values of a syntax tree. The uses of an anchor share its value, so an alias costs the same whatever its size. */
class YamlValues {
  private readonly anchors = new Map<string, Anchor>();
  private values = 0;
  private characters = 0;

  constructor(
    private readonly yaml: YamlPackage,
    private readonly findings: Findings,
    private readonly trail: (string | number)[],
  ) {}

  /** `near` is the place of a value that is not written at all. */
  read(node: ParsedNode | null, near: number): Read {
    const [offset, end] = node?.range ?? [near, near];
    const span = { offset, length: end - offset };
    if (!node) return { type: 'null', value: null, ...span };
    if (this.yaml.isAlias(node)) return { ...this.alias(node, offset, span.length), ...span };

    const anchor: Anchor = { values: -this.values, characters: -this.characters };
    if (node.anchor) this.anchors.set(node.anchor, anchor);
    this.count(1, 0, offset);
    const isScalar = this.yaml.isScalar(node);
    if (!isScalar && this.trail.length >= MAX_DEPTH) this.findings.tooDeep(offset);
    anchor.target = isScalar
      ? { type: 'string', value: this.scalar(node, offset, span.length), ...span }
      : this.yaml.isMap(node)
        ? this.object(node as YAMLMap.Parsed, { type: 'object', ...span })
        : this.list(node as YAMLSeq.Parsed, { type: 'array', ...span });
    anchor.values += this.values;
    anchor.characters += this.characters;
    return anchor.target;
  }

  private alias({ source: name }: Alias, offset: number, length: number): Read {
    const anchor = this.anchors.get(name);
    if (!anchor?.target) {
      const cause = anchor ? 'is inside its own anchor, so its value has no end.' : 'has no anchor before it.';
      return this.findings.stop('syntax', `the alias ${quote(name)} ${cause}`, offset, length);
    }
    if (this.trail.length + (anchor.target.levels ?? 0) > MAX_DEPTH) this.findings.tooDeep(offset);
    this.count(anchor.values, anchor.characters, offset);
    return anchor.target;
  }

  /** What JSON has no type for, such as a date of YAML 1.1, stays the text that was written. */
  private scalar({ value, source = '' }: Scalar, offset: number, length: number): unknown {
    if (typeof value === 'number') this.findings.checkNumber(value, offset, length);
    this.count(0, source.length, offset);
    return value === null || /^(string|number|boolean)$/.test(typeof value) ? value : source;
  }

  private list({ items }: YAMLSeq.Parsed, list: Read): Read {
    const children = items.map((item, index) => this.inside(list, index, item));
    return Object.assign(list, { children, value: children.map(({ value }) => value as unknown) });
  }

  private object({ items }: YAMLMap.Parsed, object: Read): Read {
    const properties = new Map<string, Node>();
    const written = new Set<string>();
    for (const { key, value } of items) {
      const name = this.key(key, object.offset);
      const isMerge = name.value === '<<' && this.yaml.isScalar(key) && key.type === 'PLAIN';
      if (isMerge) {
        for (const property of this.merged(object, value, name.offset)) {
          const merged = property.children?.[0].value as string;
          if (!properties.has(merged)) properties.set(merged, property);
        }
        continue;
      }
      if (written.has(name.value)) {
        this.trail.push(name.value);
        this.findings.duplicate(name.value, name.offset, name.length);
        this.trail.pop();
      }
      written.add(name.value);
      const child = this.inside(object, name.value, value, name.offset);
      child.parent = { type: 'property', offset: name.offset, length: name.length, children: [name, child] };
      properties.set(name.value, child.parent);
    }
    const value: Values = {};
    for (const [name, { children }] of properties) setKey(value, name, children?.[1].value);
    return Object.assign(object, { children: [...properties.values()], value });
  }

  /** A key is the text that was written, so `200` and `1.0` stay as they are. */
  private key(node: ParsedNode | null, near: number): Read & { value: string } {
    const key = this.read(node, near);
    if (key.children) {
      this.findings.stop('syntax', 'a key must be a text. Put a text that starts with { or [ in quotes.', key.offset);
    }
    // Indented so, a line would move to another level without a word.
    if (this.yaml.isScalar(node) && node.type === 'PLAIN' && node.source.startsWith('\u00a0')) {
      this.findings.stop('syntax', NO_BREAK_SPACE, key.offset);
    }
    this.values--;
    return { ...key, value: (this.yaml.isScalar(node) ? node.source : undefined) ?? String(key.value) };
  }

  private merged(object: Read, node: ParsedNode | null, near: number): Node[] {
    const given = this.inside(object, '<<', node, near);
    const sources = given.type === 'array' ? (given.children ?? []) : [given];
    if (sources.some(({ type }) => type !== 'object')) {
      this.findings.stop('syntax', '"<<" takes an object, or a list of objects.', given.offset);
    }
    return sources.flatMap(({ children = [] }) => children);
  }

  private inside(container: Read, step: string | number, node: ParsedNode | null, near = container.offset): Read {
    this.trail.push(step);
    const child = this.read(node, near);
    this.trail.pop();
    container.levels = Math.max(container.levels ?? 0, 1 + (child.levels ?? (child.children ? 1 : 0)));
    return child;
  }

  private count(values: number, characters: number, offset: number): void {
    if ((this.values += values) > MAX_VALUES) this.findings.tooMany(offset);
    if ((this.characters += characters) > MAX_CHARACTERS) {
      this.findings.stop('limit', 'with its aliases written out, the text is larger than 64 MB.', offset);
    }
  }
}
