import { ChangeDetectionStrategy, Component, computed, signal, type Signal } from '@angular/core';
import { emptyValue, HIDE, type FieldSpec, type Value } from '../../field-specs';
import { injectPageData, startPage } from '../../page-data';
import { FloorField } from './field';

@Component({
  selector: 'bench-page',
  imports: [FloorField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      <div>
        @for (field of fields; track field) {
          @if (!field.hidden?.()) {
            <bench-field [spec]="field.spec" [value]="field.value" />
          }
        }
      </div>
    </form>
  `,
})
class FloorFields {
  private readonly values: Record<string, Signal<Value>> = {};

  protected readonly fields = injectPageData<FieldSpec[]>().map((spec) => {
    const { key, derived, hiddenBy } = spec;
    this.values[key] = derived
      ? computed(() => derived.compute(derived.from.map((source) => this.values[source]())))
      : signal(emptyValue(spec));
    const hidden = hiddenBy ? computed(() => this.values[hiddenBy]() === HIDE) : undefined;
    return { spec, value: this.values[key], hidden };
  });
}

export const start = (specs: FieldSpec[]) => startPage(FloorFields, specs);
