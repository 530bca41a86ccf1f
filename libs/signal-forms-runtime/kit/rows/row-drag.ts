/** How near to the edge of the window the pointer scrolls the page, in pixels. */
const SCROLL_ZONE = 48;

/**
 * Lets the pointer that pressed a row's handle carry the row among its siblings, which make way for it.
 * The row itself moves, not a copy, so a table row keeps its columns.
 */
export function dragRow(
  press: PointerEvent,
  row: HTMLElement,
  classPrefix: string,
  drop: (places: number) => void,
): void {
  const handle = press.currentTarget as HTMLElement;
  const list = row.parentElement as HTMLElement;
  const rows = Array.from(list.querySelectorAll<HTMLElement>(`:scope > ${row.localName}`));
  const from = rows.indexOf(row);
  const scroller = scrollerOf(list);
  const page = row.ownerDocument;
  // This lays out the rows that are off screen, so it comes before they are measured.
  list.classList.add(`${classPrefix}-sorting`);
  // Positions are relative to the list, so that they hold while the page scrolls.
  const listTop = () => list.getBoundingClientRect().top;
  const boxes = rows.map((each) => each.getBoundingClientRect());
  const middles = boxes.map((box) => box.top + box.height / 2 - listTop());
  const gap = boxes.length > 1 ? boxes[1].top - boxes[0].bottom : 0;
  const start = press.clientY - listTop();
  const highest = boxes[0].top - boxes[from].top;
  const lowest = boxes[boxes.length - 1].bottom - boxes[from].bottom;
  const dragging = new AbortController();
  let pointer = press.clientY;
  let to = from;

  const follow = () => {
    if (dragging.signal.aborted) return;
    if (!row.isConnected) return end();
    const { top, bottom } = visibleSpan(scroller);
    scroller.scrollTop += (Math.max(0, pointer - bottom + SCROLL_ZONE) - Math.max(0, top + SCROLL_ZONE - pointer)) / 3;
    place();
    requestAnimationFrame(follow);
  };
  const place = () => {
    const travel = Math.min(lowest, Math.max(highest, pointer - listTop() - start));
    const leadingEdge = middles[from] + travel + (Math.sign(travel) * boxes[from].height) / 2;
    to = middles.filter((middle, index) => index !== from && middle < leadingEdge).length;
    rows.forEach((each, index) => {
      const way = index > from && index <= to ? -1 : index < from && index >= to ? 1 : 0;
      const shift = index === from ? travel : way * (boxes[from].height + gap);
      each.style.translate = shift ? `0 ${shift}px` : '';
    });
  };
  const end = () => {
    dragging.abort();
    list.classList.remove(`${classPrefix}-sorting`);
    row.classList.remove(`${classPrefix}-dragged`);
    for (const each of rows) each.style.translate = '';
  };
  const release = (event: PointerEvent) => {
    pointer = event.clientY;
    place();
    end();
    drop(to - from);
  };
  const cancel = (event: KeyboardEvent) => {
    if (event.key !== 'Escape') return;
    // Or it would close a dialog around the form too.
    event.preventDefault();
    event.stopPropagation();
    end();
  };

  const { signal } = dragging;
  press.preventDefault();
  handle.setPointerCapture(press.pointerId);
  handle.addEventListener('pointermove', (event) => (pointer = event.clientY), { signal });
  handle.addEventListener('pointerup', release, { signal });
  handle.addEventListener('pointercancel', end, { signal });
  page.addEventListener('keydown', cancel, { signal, capture: true });
  row.classList.add(`${classPrefix}-dragged`);
  follow();
}

function scrollerOf(element: HTMLElement): Element {
  for (let around = element.parentElement; around; around = around.parentElement) {
    if (around.scrollHeight > around.clientHeight && /auto|scroll/.test(getComputedStyle(around).overflowY)) {
      return around;
    }
  }
  return element.ownerDocument.documentElement;
}

function visibleSpan(scroller: Element): { top: number; bottom: number } {
  const isPage = scroller === scroller.ownerDocument.documentElement;
  return isPage ? { top: 0, bottom: scroller.clientHeight } : scroller.getBoundingClientRect();
}
