import { ChangeDetectionStrategy, Component, computed, signal, type Signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { provideNativeDateAdapter } from '@angular/material/core';
import { startPage } from '../../page-data';
import { injectRowFocus } from '../../row-focus';
import {
  blankValue,
  blankValues,
  FIELDS_ABOVE,
  FIELDS_BELOW,
  LIST,
  startingRows,
  SUBMIT_LABEL,
  sum,
  type UsualField,
  type UsualValue,
  type UsualValues,
} from '../../usual-form';
import { FloorUsualField } from './usual-field';
import { FieldState } from './usual-state';

const createRow = (values: UsualValues) => LIST.columns.map((spec) => new FieldState(spec, signal(values[spec.key])));

@Component({
  selector: 'bench-page',
  imports: [FloorUsualField, MatButton],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form novalidate (submit)="submit($event)">
      <div>
        @for (field of above; track field) {
          @if (!field.hidden?.()) {
            <bench-field [field]="field" />
          }
        }
        <fieldset>
          <legend>{{ list.label }}</legend>
          <div #rowList>
            @for (row of rows(); track row) {
              <div>
                <h4>Row {{ $index + 1 }}</h4>
                <div class="columns">
                  @for (cell of row; track cell) {
                    <bench-field [field]="cell" />
                  }
                </div>
              </div>
            }
          </div>
          <button matButton type="button" (click)="add(rowList)">{{ list.addLabel }}</button>
        </fieldset>
        @for (field of below; track field) {
          @if (!field.hidden?.()) {
            <bench-field [field]="field" />
          }
        }
        <button matButton="filled">{{ submitLabel }}</button>
      </div>
    </form>
  `,
})
class FloorUsual {
  private readonly focusLastRow = injectRowFocus();
  private readonly values: Record<string, Signal<UsualValue>> = {};
  protected readonly list = LIST;
  protected readonly submitLabel = SUBMIT_LABEL;
  protected readonly rows = signal(startingRows().map(createRow));
  protected readonly above = FIELDS_ABOVE.map((spec) => this.createField(spec));
  protected readonly below = FIELDS_BELOW.map((spec) => this.createField(spec));

  protected add(list: Element): void {
    this.rows.update((rows) => [...rows, createRow(blankValues(LIST.columns))]);
    this.focusLastRow(list);
  }

  protected submit(event: Event): void {
    event.preventDefault();
    for (const field of [...this.above, ...this.rows().flat(), ...this.below]) field.touched.set(true);
  }

  private createField(spec: UsualField): FieldState {
    const { key, sumOf, hiddenWhile } = spec;
    this.values[key] = sumOf ? this.sumOf(sumOf) : signal(blankValue(spec));
    const hidden = hiddenWhile && computed(() => this.values[hiddenWhile.key]() === hiddenWhile.is);
    return new FieldState(spec, this.values[key], hidden);
  }

  private sumOf(column: string): Signal<number> {
    const index = LIST.columns.findIndex(({ key }) => key === column);
    return computed(() => sum(this.rows().map((row) => row[index].value())));
  }
}

export const start = () => startPage(FloorUsual, undefined, provideNativeDateAdapter());
