import { computed, effect, signal, untracked } from '@angular/core';
import type { Field } from 'signal-forms-runtime/lean';
import { placeOf } from '../field/place';
import { textProp, ui } from '../field/props';

/** More links than this help nobody, and a form may have thousands of errors. */
const MOST_LINKS = 50;

export interface ErrorLink {
  /** For an error of the whole form this is the root, which has no `parent` and nothing to link to. */
  readonly field: Field;
  readonly text: string;
}

function collectLinks(field: Field, links: ErrorLink[]): ErrorLink[] {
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
export class ErrorSummaryState {
  /** Before a refusal the summary stays away, or leaving a field would move the whole form. */
  private readonly refused = signal(false);
  private readonly count = computed(() => this.field().form.root.allShownErrors().length);

  readonly links = computed((): readonly ErrorLink[] =>
    this.refused() || textProp(this.field(), 'show') === 'always' ? collectLinks(this.field().form.root, []) : [],
  );

  constructor(private readonly field: () => Field) {
    effect((onCleanup) => {
      const { form } = field();
      const update = () => this.refused.set(untracked(this.count) > 0);
      const dismiss = () => this.refused.set(false);
      const stops = [form.on('submit', update), form.on('validate', update), form.on('reset', dismiss)];
      onCleanup(() => stops.forEach((stop) => stop()));
    });
  }

  title(): string {
    return this.field().label() || ui(this.field(), 'errorCount', { count: this.count() });
  }

  follow(event: Event, { field }: ErrorLink): void {
    event.preventDefault();
    field.focus();
  }
}

/** Call it in an injection context. */
export const errorSummaryState = (field: () => Field): ErrorSummaryState => new ErrorSummaryState(field);
