import { ChangeDetectionStrategy, Component, inject, output, signal } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { MatMenuModule } from '@angular/material/menu';
import { ConfigShelf, EXAMPLE, type KeptConfig } from './config-shelf';
import type { Opening } from './opening';

/** A menu of the configs that were in the editor before. */
@Component({
  selector: 'app-earlier-configs',
  imports: [MatButton, MatIcon, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button matButton="outlined" type="button" [matMenuTriggerFor]="menu" (menuOpened)="list()">
      <mat-icon>history</mat-icon>Earlier configs
    </button>
    <mat-menu #menu>
      @for (kept of configs(); track $index) {
        <button mat-menu-item (click)="chosen.emit(kept)">
          {{ titleOf(kept) }} <small>{{ kept.edited ? 'Edited' : 'Opened' }} {{ times.format(kept.time) }}</small>
        </button>
      }
      <button mat-menu-item (click)="chosen.emit(example)">The example</button>
    </mat-menu>
  `,
  styles: `
    button {
      overflow-wrap: anywhere;
    }
    small {
      display: block;
      color: var(--mat-sys-on-surface-variant);
      font-weight: normal;
    }
  `,
})
export class EarlierConfigs {
  readonly chosen = output<Opening>();

  private readonly shelf = inject(ConfigShelf);
  protected readonly example = EXAMPLE;
  protected readonly configs = signal<readonly KeptConfig[]>([]);
  protected readonly times = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

  protected list(): void {
    this.configs.set(this.shelf.earlier().filter(({ text }) => text !== EXAMPLE.text));
  }

  protected titleOf({ name, text }: KeptConfig): string {
    const keys = [...text.slice(0, 2000).matchAll(/"key":\s*"([^"]+)"/g)].map(([, key]) => key);
    return name ?? (keys.slice(0, 4).join(', ') || text.trim()).slice(0, 40);
  }
}
