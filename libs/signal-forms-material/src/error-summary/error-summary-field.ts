import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  signal,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { Icon } from '../parts/icon';
import { placeOf } from '../parts/place';

/** More links than this help nobody, and a form may have thousands of errors. */
const MOST_LINKS = 50;

interface Link {
  readonly field: Field;
  readonly text: string;
}

function collectLinks(field: Field, links: Link[]): Link[] {
  if (links.length >= MOST_LINKS || !field.allShownErrors().length) return links;
  for (const { message, severity } of field.shownErrors()) {
    const label = message.includes(field.label()) ? '' : field.label();
    const place = [...placeOf(field), label].filter(Boolean).join(' › ');
    if (severity === 'error') links.push({ field, text: place ? `${place}: ${message}` : message });
  }
  for (const child of field.children()) collectLinks(child, links);
  return links;
}

/** The errors that a refused submit or Next found, each a link to its field. */
@Component({
  selector: 'sfm-error-summary',
  imports: [Icon],
  templateUrl: './error-summary-field.html',
  styleUrl: './error-summary-field.css',
  host: { '[hidden]': '!links().length' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ErrorSummaryField extends ContainerView {
  /** Before a refusal the summary stays away, or leaving a field would move the whole form. */
  private readonly refused = signal(false);
  protected readonly count = computed(() => this.field().form.root.allShownErrors().length);

  protected readonly links = computed(() =>
    this.refused() || this.text('show') === 'always' ? collectLinks(this.field().form.root, []) : [],
  );

  constructor() {
    super();
    effect((onCleanup) => {
      const { form } = this.field();
      const update = () => this.refused.set(untracked(this.count) > 0);
      const dismiss = () => this.refused.set(false);
      const stops = [form.on('submit', update), form.on('validate', update), form.on('reset', dismiss)];
      onCleanup(() => stops.forEach((stop) => stop()));
    });
  }

  protected follow(event: Event, { field }: Link): void {
    event.preventDefault();
    field.focus();
  }
}
