import { parseTree, type Node } from 'jsonc-parser';
import type { Diagnostic } from 'signal-forms-runtime/core';

/** A diagnostic with its place in a text. */
export interface LocatedDiagnostic extends Diagnostic {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units, as editors do. */
  readonly column: number;
  /** Where the part to mark starts in the text, counted from 0. */
  readonly offset: number;
  readonly length: number;
}

type Span = Omit<LocatedDiagnostic, keyof Diagnostic>;

/** Finds places in a JSON text, or in another whose `tree` is given. A text with no diagnostics pays for none of it. */
export class JsonSource {
  /** With a space for the byte-order mark, so that offsets stay those of the original. */
  readonly text: string;
  private readonly start: number;
  private lineStarts?: number[];
  private readonly properties = new Map<Node, Map<string, Node>>();

  constructor(
    text: string,
    private tree?: Node,
  ) {
    this.start = text.startsWith('\uFEFF') ? 1 : 0;
    this.text = this.start ? ` ${text.slice(1)}` : text;
  }

  span(offset: number, length: number): Span {
    const starts = (this.lineStarts ??= this.findLineStarts());
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: Math.max(offset - starts[low], 0) + 1, offset, length };
  }

  locate(diagnostic: Diagnostic): LocatedDiagnostic {
    let node = (this.tree ??= parseTree(this.text, [], { allowTrailingComma: true }));
    if (!node) return { ...diagnostic, ...this.span(this.start, 0) };
    let rest = diagnostic.path;
    for (let next = this.step(node, rest); next; next = this.step(node, rest)) [node, rest] = next;

    // Marking a whole object would bury the marks inside it, so its key or its bracket stands for it.
    const key = node.parent?.type === 'property' ? node.parent.children?.[0] : undefined;
    const marked = key && (node.children || diagnostic.code === 'unknown-key') ? key : node;
    return { ...diagnostic, ...this.span(marked.offset, marked.children ? 1 : marked.length) };
  }

  /** The child that `path` starts with, and the rest of the path. It reads `rows[0].a`, `rows.0.a` and `rows[0]['a']`. */
  private step(node: Node, path: string): [Node, string] | undefined {
    if (!path) return undefined;
    if (node.type === 'array') {
      const index = /^(?:\[(\d+)\]|\.?(\d+))/.exec(path);
      const child = index && node.children?.[Number(index[1] ?? index[2])];
      return child ? [child, path.slice(index[0].length)] : undefined;
    }
    if (node.type !== 'object') return undefined;
    const properties = this.propertiesOf(node);
    const quoted = /^\[(["'])((?:\\.|[^\\])*?)\1\]/.exec(path);
    if (quoted) {
      const child = properties.get(quoted[2].replace(/\\(.)/g, '$1'));
      return child && [child, path.slice(quoted[0].length)];
    }
    const rest = path.replace(/^\./, '');
    // A key may itself hold dots, so each possible end is tried.
    for (const { index } of rest.matchAll(/[.[]|$/g)) {
      const child = properties.get(rest.slice(0, index));
      if (child) return [child, rest.slice(index)];
    }
    return undefined;
  }

  private propertiesOf(node: Node): Map<string, Node> {
    let properties = this.properties.get(node);
    if (!properties) {
      properties = new Map(node.children?.map(({ children: [key, value] = [] }) => [key.value as string, value]));
      this.properties.set(node, properties);
    }
    return properties;
  }

  private findLineStarts(): number[] {
    const starts = [this.start];
    for (const { index, 0: lineBreak } of this.text.matchAll(/\r\n?|\n/g)) starts.push(index + lineBreak.length);
    return starts;
  }
}
