import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MatButtonToggle, MatButtonToggleGroup } from '@angular/material/button-toggle';
import { ActivatedRoute, Router } from '@angular/router';
import { provideSignalForms, withMessages } from 'signal-forms-runtime';
import { ar, de } from 'signal-forms-runtime/locales';
import { ExhibitCard, STATES } from './exhibit-card';
import { EXHIBITS } from './exhibits';

const LOCALES = ['en', 'de', 'ar'] as const;
const APPEARANCES = ['outline', 'fill'] as const;

/** Every built-in field type. The address holds the switches, so that a state can be linked to. */
@Component({
  selector: 'app-gallery-page',
  imports: [ExhibitCard, MatButtonToggle, MatButtonToggleGroup],
  providers: [provideSignalForms(withMessages(de, ar))],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header class="page-header">
      <div>
        <h1>Gallery</h1>
        <p>Every built-in field type, in the kit that the top bar names.</p>
      </div>
    </header>
    <div class="toolbar">
      @for (setting of settings(); track setting.name) {
        <mat-button-toggle-group
          hideSingleSelectionIndicator
          [attr.aria-label]="setting.name"
          [value]="setting.value"
          (change)="set(setting.name, $event.value)"
        >
          @for (choice of setting.choices; track choice) {
            <mat-button-toggle [value]="choice">{{ names[choice] }}</mat-button-toggle>
          }
        </mat-button-toggle-group>
      }
    </div>
    <!-- Each state starts its forms afresh. -->
    @for (current of [chosen().state]; track current) {
      <div class="columns">
        @for (column of exhibits(); track $index) {
          <div>
            @for (exhibit of column; track exhibit) {
              <app-exhibit-card
                [exhibit]="exhibit"
                [state]="current"
                [locale]="chosen().locale"
                [appearance]="chosen().appearance"
              />
            }
          </div>
        }
      </div>
    }
  `,
  styles: `
    mat-button-toggle-group {
      --mat-button-toggle-height: 36px;
      background: var(--mat-sys-surface);
    }
    .toolbar {
      margin-bottom: 24px;
    }
    .columns,
    .columns > div {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: 24px;
    }
    @media (width >= 1100px) {
      .columns {
        grid-template-columns: repeat(2, minmax(0, 1fr));
      }
    }
    @media (width < 400px) {
      mat-button-toggle-group {
        --mat-button-toggle-label-text-size: 11px;
      }
    }
  `,
})
export class GalleryPage {
  private readonly query = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });
  private readonly router = inject(Router);
  /** `only` names a single exhibit to show. */
  protected readonly exhibits = computed(() => {
    const only = EXHIBITS.flat().filter(({ title }) => title === this.query().get('only'));
    return only.length ? [only] : EXHIBITS;
  });
  protected readonly names = {
    empty: 'Empty',
    filled: 'Filled',
    invalid: 'Invalid',
    disabled: 'Disabled',
    display: 'Display',
    en: 'English',
    de: 'Deutsch',
    ar: 'العربية',
    outline: 'Outline',
    fill: 'Fill',
  };

  protected readonly chosen = computed(() => ({
    state: oneOf(STATES, this.query().get('state')),
    locale: oneOf(LOCALES, this.query().get('locale')),
    appearance: oneOf(APPEARANCES, this.query().get('appearance')),
  }));

  protected readonly settings = computed(() => [
    { name: 'state', choices: STATES, value: this.chosen().state },
    { name: 'locale', choices: LOCALES, value: this.chosen().locale },
    { name: 'appearance', choices: APPEARANCES, value: this.chosen().appearance },
  ]);

  protected set(name: string, value: string): void {
    void this.router.navigate([], { queryParams: { [name]: value }, queryParamsHandling: 'merge', replaceUrl: true });
  }
}

function oneOf<T extends string>(choices: readonly T[], wanted: string | null): T {
  return choices.find((choice) => choice === wanted) ?? choices[0];
}
