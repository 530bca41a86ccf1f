export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly kind: string;
}

export interface Box {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export const BOX_HEIGHT = 28;
const ROW = 44;
const GAP = 90;
const MARGIN = 12;
const CHARACTER = 7.3;

/** Puts each field in a column to the right of all that it reads, and joins them with curves. */
export function layOut(edges: readonly Edge[]) {
  const boxes = new Map<string, Box>();
  let x = MARGIN;
  let rows = 0;
  for (const column of columnsOf(edges)) {
    const width = Math.max(...column.map((name) => name.length)) * CHARACTER + 20;
    column.forEach((name, row) => boxes.set(name, { name, x, y: MARGIN + row * ROW, width }));
    x += width + GAP;
    rows = Math.max(rows, column.length);
  }
  const arrows = edges.map((edge) => ({ ...edge, path: curve(boxes.get(edge.from)!, boxes.get(edge.to)!) }));
  return { boxes: [...boxes.values()], arrows, width: x - GAP + MARGIN, height: rows * ROW + MARGIN };
}

function columnsOf(edges: readonly Edge[]): string[][] {
  const inputs = new Map<string, string[]>(
    edges.flatMap(({ from, to }) => [
      [from, []],
      [to, []],
    ]),
  );
  for (const { from, to } of edges) inputs.get(to)!.push(from);

  const depths = new Map<string, number>();
  const depthOf = (name: string): number => {
    if (!depths.has(name)) {
      // Set first, so that two fields that read each other end the descent.
      depths.set(name, -1);
      depths.set(name, Math.max(-1, ...inputs.get(name)!.map(depthOf)) + 1);
    }
    return depths.get(name)!;
  };
  const columns: string[][] = [];
  for (const name of inputs.keys()) (columns[depthOf(name)] ??= []).push(name);
  return columns;
}

function curve(from: Box, to: Box): string {
  const forward = from.x < to.x;
  const [startX, endX] = forward ? [from.x + from.width, to.x] : [from.x, to.x + to.width];
  // Arrows back run a little lower, so that those of a two-way pair do not cover each other.
  const [startY, endY] = [from, to].map(({ y }) => y + BOX_HEIGHT / 2 + (forward ? 0 : 8));
  const bend = forward ? GAP / 2 : -GAP / 2;
  const skipsAColumn = Math.abs(endX - startX) > GAP + 1;
  if (!skipsAColumn || !forward)
    return `M${startX} ${startY}C${startX + bend} ${startY} ${endX - bend} ${endY} ${endX} ${endY}`;
  // Past the columns in between, it keeps to the gap under a row of boxes.
  const lane = startY + ROW / 2;
  return (
    `M${startX} ${startY}C${startX + bend} ${startY} ${startX + bend} ${lane} ${startX + GAP} ${lane}H${endX - GAP}` +
    `C${endX - bend} ${lane} ${endX - bend} ${endY} ${endX} ${endY}`
  );
}
