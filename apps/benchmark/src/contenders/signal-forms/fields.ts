import { ChangeDetectionStrategy, Component, effect, signal, untracked } from '@angular/core';
import { form, hidden, readonly } from '@angular/forms/signals';
import { emptyValues, HIDE, type FieldSpec } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { SignalFormsField, textRules } from './field';

@Component({
  selector: 'bench-page',
  imports: [SignalFormsField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <div>
        @for (entry of entries; track entry) {
          @if (!entry.spec.hiddenBy || !entry.field().hidden()) {
            <bench-field [spec]="entry.spec" [field]="entry.field" />
          }
        }
      </div>
    </form>
  `,
})
class SignalFormsFields {
  private readonly specs = injectPageData<FieldSpec[]>();

  private readonly form = form(signal(this.firstValues()), (path) => {
    for (const { key, type, hiddenBy, derived } of this.specs) {
      if (type === 'text') textRules(path[key]);
      if (hiddenBy) hidden(path[key], { when: ({ valueOf }) => valueOf(path[hiddenBy]) === HIDE });
      if (derived) readonly(path[key]);
    }
  });

  protected readonly entries = this.specs.map((spec) => ({ spec, field: this.form[spec.key] }));

  constructor() {
    for (const { spec, field } of this.entries) {
      const { derived } = spec;
      if (!derived) continue;
      const sources = derived.from.map((key) => this.form[key]().value);
      effect(() => {
        const result = derived.compute(sources.map((source) => source()));
        untracked(() => field().value() === result || field().value.set(result));
      });
    }
  }

  // Derived here, or each effect's first run would copy the whole model.
  private firstValues() {
    const values = emptyValues(this.specs);
    for (const { key, derived } of this.specs) {
      if (derived) values[key] = derived.compute(derived.from.map((source) => values[source]));
    }
    return values;
  }
}

export const start = (specs: FieldSpec[]) => startPage(SignalFormsFields, specs);
