import { JsonPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { type FieldConfig, type FormConfig, type FormOptions, SfForm } from 'signal-forms-runtime';
import type { Exhibit } from './exhibit';

export const STATES = ['empty', 'filled', 'invalid', 'disabled', 'display'] as const;

const NO_VALUE = /^(text|html|spacer|review|error-summary|submit|button|next|previous)$/;

/** The same fields, with every value required. */
function allRequired(field: FieldConfig): FieldConfig {
  const { fields, template, type } = field;
  if (fields) return { ...field, fields: fields.flat().map(allRequired) };
  if (Array.isArray(template)) return { ...field, template: template.map(allRequired) };
  if (template) return { ...field, template: allRequired(template as FieldConfig) };
  return NO_VALUE.test(type) ? field : { ...field, required: true };
}

const pause = () => new Promise<void>((resolve) => setTimeout(resolve, 600));

@Component({
  selector: 'app-exhibit-card',
  imports: [JsonPipe, SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="card" [attr.aria-label]="exhibit().title">
      <h2>{{ exhibit().title }}</h2>
      <sf-form
        #drawn
        [config]="config()"
        [value]="value()"
        [options]="options()"
        [locale]="locale()"
        [action]="save"
        (submitted)="note.set('Submitted')"
      />
      <footer>
        <details>
          <summary>Value</summary>
          <pre>{{ drawn.form().value() | json }}</pre>
        </details>
        <output>{{ note() }}</output>
      </footer>
    </section>
  `,
  styles: `
    h2 {
      margin: 0 0 20px;
      font: var(--mat-sys-title-large);
      font-weight: 600;
    }
    footer {
      display: flex;
      gap: 16px;
      margin-top: 12px;
      color: var(--mat-sys-on-surface-variant);
    }
    details {
      flex: 1;
      min-width: 0;
    }
    summary {
      min-height: 24px;
      cursor: pointer;
    }
    pre {
      margin: 0;
      font: 12px/1.5 var(--code-font);
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
  `,
})
export class ExhibitCard {
  readonly exhibit = input.required<Exhibit>();
  readonly state = input.required<(typeof STATES)[number]>();
  readonly locale = input.required<string>();
  readonly appearance = input.required<string>();

  protected readonly note = signal('');
  protected readonly save = pause;

  protected readonly config = computed((): FormConfig => {
    const { fields } = this.exhibit();
    return {
      fields: this.state() === 'invalid' ? fields.map(allRequired) : fields,
      defaultProps: { appearance: this.appearance() },
      customFnConfig: { actions: { wait: pause, announce: () => this.note.set('The link ran an action') } },
    };
  });

  protected readonly value = computed(() => (/empty|invalid/.test(this.state()) ? undefined : this.exhibit().sample));

  protected readonly options = computed((): FormOptions => ({
    showErrors: /invalid|filled/.test(this.state()) ? 'always' : 'touched',
    disabled: this.state() === 'disabled',
    mode: this.state() === 'display' ? 'display' : 'edit',
  }));
}
