import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { ConfigInbox } from './config-inbox';

@Component({
  selector: 'app-open-config-button',
  imports: [MatButton, MatIcon],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button matButton="outlined" type="button" (click)="picker.click()">
      <mat-icon>folder_open</mat-icon>Open a config
    </button>
    <input #picker hidden type="file" accept=".json,.jsonc,.yaml,.yml,application/json" (change)="open(picker)" />
  `,
})
export class OpenConfigButton {
  private readonly inbox = inject(ConfigInbox);

  protected open(picker: HTMLInputElement): void {
    void this.inbox.deliver(picker.files?.[0]);
    // Or picking the same file again would not count as a change.
    picker.value = '';
  }
}
