import { ChangeDetectionStrategy, Component, model } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';

/** Switches a form between editing and reading, and prints what is read. */
@Component({
  selector: 'app-mode-switch',
  imports: [MatButton, MatButtonToggleModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <mat-button-toggle-group aria-label="Mode" hideSingleSelectionIndicator [(value)]="mode">
      <mat-button-toggle value="edit">Edit</mat-button-toggle>
      <mat-button-toggle value="display">Read</mat-button-toggle>
    </mat-button-toggle-group>
    <button matButton="outlined" type="button" [hidden]="mode() === 'edit'" (click)="print()">Print</button>
  `,
  styles: ':host { display: contents }',
})
export class ModeSwitch {
  readonly mode = model.required<'edit' | 'display'>();

  protected print(): void {
    window.print();
  }
}
