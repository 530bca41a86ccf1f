import type { Page } from '@playwright/test';

/** Waits for the fonts, and for what follows from a new size: an observer's report, its drawing, and any transition. */
export const laidOut = (page: Page) =>
  page.evaluate(async () => {
    await document.fonts.ready;
    for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
    for (const each of document.getAnimations()) if (each.effect?.getTiming().iterations !== Infinity) each.finish();
  });

/** Every text on the page that cannot be read whole, with the reason. */
export async function clippedTexts(page: Page): Promise<string[]> {
  await laidOut(page);
  return page.evaluate(() => {
    const SLACK = 1.5;
    const faults = new Set<string>();
    const report = (why: string, text: string | null) => faults.add(`${why}: ${text?.trim().slice(0, 60)}`);
    const pen = document.createElement('canvas').getContext('2d')!;

    const looks = new Map<Element, ReturnType<typeof look>>();
    function look(element: Element) {
      const { overflowX, overflowY, display, clipPath } = getComputedStyle(element);
      return { overflowX, overflowY, display, clipPath, box: element.getBoundingClientRect() };
    }
    const lookOf = (element: Element) => looks.get(element) ?? looks.set(element, look(element)).get(element)!;

    /** Not so a text that is only for screen readers. */
    const isSeen = (element: Element) => {
      for (let each: Element | null = element; each; each = each.parentElement)
        if (lookOf(each).clipPath === 'inset(50%)') return false;
      return element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    };
    const linesOf = (node: Node) => {
      const range = new Range();
      range.selectNodeContents(node);
      return [...range.getClientRects()].filter(({ width }) => width > SLACK);
    };
    const beside = (line: DOMRect, box: DOMRect) => line.left < box.left - SLACK || line.right > box.right + SLACK;
    // A line's box is taller than its letters.
    const beyond = (line: DOMRect, box: DOMRect) =>
      line.top + line.height / 4 < box.top || line.bottom - line.height / 4 > box.bottom;
    const overlap = (line: DOMRect, box: DOMRect) =>
      Math.min(line.right, box.right) - Math.max(line.left, box.left) > SLACK &&
      Math.min(line.bottom, box.bottom) - Math.max(line.top, box.top) > line.height / 4;

    function cutBy(element: Element, lines: DOMRect[]): string | undefined {
      for (let each: Element | null = element; each; each = each.parentElement) {
        const { overflowX, overflowY, display, box } = lookOf(each);
        if (/^(inline|contents)$/.test(display)) continue;
        if (/hidden|clip/.test(overflowX) && lines.some((line) => beside(line, box))) return 'cut at the side';
        if (/hidden|clip/.test(overflowY) && lines.some((line) => beyond(line, box))) return 'cut above or below';
        // The rest can be scrolled or paged to, or is above the page.
        if (/auto|scroll/.test(overflowX + overflowY) || each.matches(':popover-open, .mat-mdc-tab-list'))
          return undefined;
        if (each.matches('.sf-field, button, [role=option]') && lines.some((line) => beside(line, box)))
          return `sticks out of ${each.localName}`;
        if (each.matches('[role=option], .mdc-text-field--filled') && lines.some((line) => beyond(line, box)))
          return `sticks out of ${each.localName}`;
      }
      return undefined;
    }

    const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const { parentElement: element, textContent: text } = texts.currentNode;
      // Code is shown in boxes that scroll, and an icon's text is its name.
      if (!element || !text?.trim() || element.closest('pre, .cm-editor, .material-icons') || !isSeen(element))
        continue;
      const lines = linesOf(texts.currentNode);
      const why = cutBy(element, lines);
      if (why) report(why, text);

      // Material's label lies over its box.
      const label = element.closest('.mdc-floating-label');
      const floats = label?.matches('.mdc-floating-label--float-above');
      const others = `svg, mat-icon, .sfm-addons[matTextSuffix]${floats ? ', input, textarea, mat-select, mat-chip-row' : ''}`;
      for (const other of label?.closest('.mdc-text-field')?.querySelectorAll(others) ?? [])
        if (lines.some((line) => overlap(line, other.getBoundingClientRect())))
          report(`covers ${other.localName}`, text);
      if (label && lines.some((line) => line.bottom > label.closest('.mdc-text-field')!.getBoundingClientRect().bottom))
        report('hangs out of its box', text);
    }

    for (const box of document.querySelectorAll<HTMLInputElement>('input, select')) {
      if (/checkbox|radio|range|file/.test(box.type) || !isSeen(box) || box.matches(':has(+ .sf-covers)')) continue;
      const style = getComputedStyle(box);
      const room = box.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
      pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
      const fits = (text: string) => pen.measureText(text).width <= room + SLACK;
      if (box.localName === 'select') {
        const text = box.querySelector('option:checked')?.textContent?.trim() ?? '';
        const height = box.clientHeight - parseFloat(style.paddingTop) - parseFloat(style.paddingBottom);
        const lines = Math.round(height / (parseFloat(style.lineHeight) || height));
        if (pen.measureText(text).width > (room + SLACK) * lines) report('value is cut', text);
      } else if (box.value) {
        if (box.scrollWidth > box.clientWidth + SLACK) report('value is cut', box.value);
      } else if (getComputedStyle(box, '::placeholder').opacity !== '0' && !fits(box.placeholder))
        report('placeholder is cut', box.placeholder);
    }

    const { scrollWidth, clientWidth } = document.documentElement;
    if (scrollWidth > clientWidth) report('the page scrolls sideways', `by ${scrollWidth - clientWidth}px`);
    return [...faults];
  });
}
