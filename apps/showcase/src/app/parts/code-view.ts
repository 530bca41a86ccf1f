import { afterRenderEffect, ChangeDetectionStrategy, Component, ElementRef, inject, input } from '@angular/core';

const TOKEN =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<key>"(?:[^"\\\n]|\\.)*"(?=:))|(?<string>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|(?<literal>\b(?:true|false|null|\d[\d.]*)\b)/g;

/** JSON or TypeScript in colour. CSS highlights keep it one text node, so a long value is cheap to refresh. */
@Component({
  selector: 'app-code-view',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', tabindex: '0', '[attr.aria-label]': 'label()', '[textContent]': 'code()' },
  template: '',
  styles: `
    :host {
      display: block;
      box-sizing: border-box;
      max-height: var(--code-height, 70vh);
      padding: 16px;
      overflow: auto;
      outline-offset: -2px;
      font: 12.5px / 1.55 var(--code-font);
      white-space: pre;
    }
  `,
})
export class CodeView {
  readonly code = input.required<string>();
  readonly label = input.required<string>();

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterRenderEffect((onCleanup) => {
      const tokens = [...this.code().matchAll(TOKEN)];
      const text = host.firstChild;
      if (!text || !CSS.highlights) return;
      const marks = tokens.map(({ 0: token, index, groups = {} }) => ({
        highlight: highlightNamed(Object.keys(groups).find((name) => groups[name])!),
        range: new StaticRange({
          startContainer: text,
          startOffset: index,
          endContainer: text,
          endOffset: index + token.length,
        }),
      }));
      for (const { highlight, range } of marks) highlight.add(range);
      onCleanup(() => marks.forEach(({ highlight, range }) => highlight.delete(range)));
    });
  }
}

function highlightNamed(name: string): Highlight {
  if (!CSS.highlights.has(name)) CSS.highlights.set(name, new Highlight());
  return CSS.highlights.get(name)!;
}
