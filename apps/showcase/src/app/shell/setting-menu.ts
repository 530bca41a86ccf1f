import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';

export interface SettingChoice<T> {
  readonly value: T;
  readonly label: string;
  /** For a name, which keeps its capitals on the button. */
  readonly caption?: string;
  readonly icon: string;
}

/** A button in the top bar that shows a setting and opens its choices. */
@Component({
  selector: 'app-setting-menu',
  imports: [MatButton, MatIcon, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button matButton type="button" [matMenuTriggerFor]="menu" [attr.aria-label]="caption()">
      <mat-icon>{{ current().icon }}</mat-icon>
      <span class="caption">{{ caption() }}</span>
    </button>
    <mat-menu #menu xPosition="before">
      @for (choice of choices(); track choice.value) {
        <button
          mat-menu-item
          role="menuitemradio"
          [attr.aria-checked]="choice.value === value()"
          (click)="value.set(choice.value)"
        >
          <mat-icon>{{ choice.icon }}</mat-icon>
          {{ choice.label }}
        </button>
      }
    </mat-menu>
  `,
  styles: `
    @media (width < 720px) {
      .caption {
        display: none;
      }
      [matButton] {
        --mat-button-text-icon-spacing: 0;
        --mat-button-text-icon-offset: 0;
        min-width: 40px;
      }
    }
  `,
})
export class SettingMenu<T> {
  readonly name = input.required<string>();
  readonly choices = input.required<readonly SettingChoice<T>[]>();
  readonly value = model.required<T>();

  protected readonly current = computed(() => this.choices().find(({ value }) => value === this.value())!);
  protected readonly caption = computed(
    () => `${this.name()}: ${this.current().caption ?? this.current().label.toLowerCase()}`,
  );
}
