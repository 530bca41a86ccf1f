import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { emptyValues, HIDE, type Derivation, type FieldSpec } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { createGroup, ReactiveField } from './field';

@Component({
  selector: 'bench-page',
  imports: [ReactiveField, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form [formGroup]="form">
      <div>
        @for (field of fields; track field) {
          @if (!field.hidden?.()) {
            <bench-field [spec]="field.spec" [control]="field.control" />
          }
        }
      </div>
    </form>
  `,
})
class ReactiveFields {
  private readonly specs = injectPageData<FieldSpec[]>();
  protected readonly form = createGroup(this.specs, emptyValues(this.specs));

  protected readonly fields = this.specs.map((spec) => {
    const { key, derived, hiddenBy } = spec;
    if (derived) this.derive(key, derived);
    return { spec, control: this.form.controls[key], hidden: hiddenBy ? this.hide(key, hiddenBy) : undefined };
  });

  // `onlySelf`, because the edit that caused this goes on to update the group anyway.
  private derive(key: string, { from, compute }: Derivation): void {
    const sources = from.map((source) => this.form.controls[source]);
    const update = () =>
      this.form.controls[key].setValue(compute(sources.map(({ value }) => value)), { onlySelf: true });
    for (const source of sources) source.valueChanges.subscribe(update);
    update();
  }

  private hide(key: string, hiddenBy: string) {
    const hidden = signal(false);
    this.form.controls[hiddenBy].valueChanges.subscribe((value) => {
      if (hidden() === (value === HIDE)) return;
      hidden.set(value === HIDE);
      this.form.controls[key][hidden() ? 'disable' : 'enable']({ onlySelf: true });
    });
    return hidden;
  }
}

export const start = (specs: FieldSpec[]) => startPage(ReactiveFields, specs);
