/** What a pattern's source says about the work of matching it. */
interface Shape {
  /** The paths through its alternatives and its bounded repeats. */
  readonly paths: number;
  /** Its `*`, `+` and `{n,}`, each of which may stop anywhere in the text. */
  readonly loops: number;
  /** The steps along one path, loops aside. */
  readonly length: number;
  readonly anchored: boolean;
}

const TOKEN = /\\[^]|\[(?:\\[^]|[^\\\]])*\]|\(\?(?:[:=!]|<[=!]?)|(?:[*+?]|\{(\d+)(,?)(\d*)\})\??|[^]/g;

const shapes = /* @__PURE__ */ new WeakMap<RegExp, Shape>();

/** An upper bound on the steps of a backtracking match on a text of this length. `Infinity` when none is evident. */
export function worstCaseSteps(regex: RegExp, textLength: number): number {
  let shape = shapes.get(regex);
  if (!shape) shapes.set(regex, (shape = shapeOf(regex)));
  const places = textLength + 1;
  return (shape.anchored ? 1 : places) * shape.paths * places ** shape.loops * shape.length;
}

function shapeOf({ source, flags }: RegExp): Shape {
  const unknown = { paths: Infinity, loops: 0, length: 1, anchored: false };
  // With the flag v, a class may nest and may hold strings.
  if (flags.includes('v')) return unknown;

  const open = () => ({ earlier: 0, paths: 1, loops: 0, length: 1 });
  const outer: ReturnType<typeof open>[] = [];
  let group = open();
  let atom = { paths: 1, loops: 0, length: 0 };
  const append = (next: typeof atom) => {
    group.paths *= atom.paths;
    group.loops += atom.loops;
    group.length += atom.length;
    atom = next;
  };
  const end = () => append({ paths: 1, loops: 0, length: 0 });

  for (const [token, least, comma, most] of source.matchAll(TOKEN)) {
    if (/^\\[1-9k]/.test(token)) return unknown;
    if (token[0] === '(') {
      end();
      outer.push(group);
      group = open();
    } else if (token === ')') {
      end();
      atom = { ...group, paths: group.earlier + group.paths };
      group = outer.pop() ?? open();
    } else if (token === '|') {
      end();
      group.earlier += group.paths;
      group.paths = 1;
    } else if (token[0] === '?') {
      atom.paths += 1;
    } else if (least || token[0] === '*' || token[0] === '+') {
      // Repeating something that has a choice is what takes exponential time.
      const times = least && (most || !comma) ? +(most || least) : Infinity;
      if (times === Infinity) {
        if (atom.paths > 1 || atom.loops) return unknown;
        atom = { paths: 1, loops: 1, length: atom.length * (+(least ?? 0) + 1) };
      } else {
        atom = {
          paths: (times - +least + 1) * atom.paths ** times,
          loops: atom.loops * times,
          length: atom.length * times,
        };
      }
    } else {
      append({ paths: 1, loops: 0, length: 1 });
    }
  }
  end();
  const anchored = source[0] === '^' && !group.earlier && !flags.includes('m');
  return { ...group, paths: group.earlier + group.paths, anchored };
}
