import { ChangeDetectionStrategy, Component, computed, ViewEncapsulation } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { type Field, SfFields, SfOutlet } from 'signal-forms-runtime/lean';
import { ContainerView } from '../parts/container-view';
import { Icon } from '../parts/icon';

function holdsNextButton(field: Field): boolean {
  return field.role === 'button'
    ? field.purpose === 'next'
    : field.role !== 'array' && field.children().some(holdsNextButton);
}

/** The steps of a form with pages, and the current page. A form that is only read shows all its pages. */
@Component({
  selector: 'sfm-wizard',
  imports: [MatButton, SfFields, SfOutlet, Icon],
  templateUrl: './wizard-field.html',
  styleUrls: ['../parts/notes.css', './wizard-field.css'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WizardField extends ContainerView {
  protected readonly wizard = computed(() => this.field().form.wizard);

  protected readonly steps = computed(() =>
    this.wizard()
      .pages()
      .flatMap((page, index) => (page.hidden() ? [] : { page, index })),
  );

  /** The current page's place among those that are shown. */
  protected readonly position = computed(() => this.steps().findIndex(({ index }) => index === this.wizard().index()));

  /** A config with no Next of its own gets Back and Next. */
  protected readonly needsButtons = computed(() => !holdsNextButton(this.field()));

  protected state(page: Field, position: number): 'error' | 'done' | 'open' {
    if (position === this.position()) return 'open';
    if (page.allShownErrors().length) return 'error';
    return position < this.position() && page.valid() ? 'done' : 'open';
  }

  protected name(page: Field, position: number): string {
    const label = page.label();
    const step = this.ui(label ? 'page' : 'step', { position: position + 1, total: this.steps().length, label });
    const count = page.allShownErrors().length;
    return count ? `${step}, ${this.ui('errors', { count })}` : step;
  }
}
