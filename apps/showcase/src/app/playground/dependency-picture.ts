import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { BOX_HEIGHT, layOut, type Edge } from './graph-layout';

const MOST_ARROWS = 400;
const COLOURS = [
  'var(--code-key)',
  'var(--code-literal)',
  'var(--code-string)',
  'light-dark(#8a2be2, #d7b4ff)',
  'var(--mat-sys-error)',
  'var(--mat-sys-outline)',
];

/** Which field depends on which. An arrow goes from what is read to the field whose rule reads it. */
@Component({
  selector: 'app-dependency-picture',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let picture = layout();
    @if (picture.arrows.length) {
      <ul aria-label="Colours">
        @for (kind of kinds(); track kind) {
          <li [style.color]="colourOf(kind)">→ {{ kind }}</li>
        }
      </ul>
      <div class="scroller" tabindex="0" role="img" [attr.aria-label]="description()">
        <svg [attr.width]="picture.width" [attr.height]="picture.height">
          <marker id="arrowhead" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">
            <path d="M0 0L8 4L0 8z" fill="context-stroke" />
          </marker>
          @for (arrow of picture.arrows; track $index) {
            <path
              class="arrow"
              marker-end="url(#arrowhead)"
              [attr.d]="arrow.path"
              [style.stroke]="colourOf(arrow.kind)"
            />
          }
          @for (box of picture.boxes; track box.name) {
            <rect rx="8" [attr.x]="box.x" [attr.y]="box.y" [attr.width]="box.width" [attr.height]="boxHeight" />
            <text [attr.x]="box.x + box.width / 2" [attr.y]="box.y + boxHeight / 2">{{ box.name }}</text>
          }
        </svg>
      </div>
      @if (links().length > picture.arrows.length) {
        <p>These are the first {{ picture.arrows.length }} of {{ links().length }} dependencies.</p>
      }
    } @else {
      <p>No field depends on another.</p>
    }
  `,
  styles: `
    :host {
      display: block;
      padding: 16px;
    }
    p {
      margin: 0;
    }
    ul {
      display: flex;
      flex-wrap: wrap;
      gap: 4px 16px;
      margin: 0 0 4px;
      padding: 0;
      list-style: none;
    }
    .scroller {
      max-height: var(--code-height);
      overflow: auto;
    }
    .arrow {
      fill: none;
      stroke-width: 1.5;
    }
    rect {
      fill: var(--mat-sys-secondary-container);
    }
    text {
      fill: var(--mat-sys-on-secondary-container);
      font: 12px var(--code-font);
      text-anchor: middle;
      dominant-baseline: central;
    }
  `,
})
export class DependencyPicture {
  readonly edges = input.required<readonly Edge[]>();

  protected readonly boxHeight = BOX_HEIGHT;
  protected readonly links = computed(() =>
    this.edges()
      .filter(({ from, to }) => from !== to)
      .map(({ from, to, kind }) => ({ from: from || '(form)', to: to || '(form)', kind })),
  );
  protected readonly layout = computed(() => layOut(this.links().slice(0, MOST_ARROWS)));
  protected readonly kinds = computed(() => [...new Set(this.links().map(({ kind }) => kind))]);
  protected readonly description = computed(() =>
    this.layout()
      .arrows.map(({ from, to, kind }) => `${to} depends on ${from} (${kind}).`)
      .join(' '),
  );

  protected colourOf(kind: string): string {
    return COLOURS[this.kinds().indexOf(kind) % COLOURS.length];
  }
}
