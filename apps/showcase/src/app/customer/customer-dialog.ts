import { ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { MAT_DIALOG_DATA, MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { CustomerEditor, type Role } from './customer-editor';
import type { Customer } from '../../forms/customer';
import { mayLeave } from './may-leave';

export interface CustomerDialogData {
  readonly record: Customer;
  readonly role: Role;
}

@Component({
  selector: 'app-customer-dialog',
  imports: [CustomerEditor, MatButton, MatDialogModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': '$event.defaultPrevented || close()' },
  template: `
    <h2 mat-dialog-title>Edit the customer</h2>
    <mat-dialog-content>
      <app-customer-editor [customerId]="'' + data.record.id" [userRole]="data.role" [initial]="data.record" />
    </mat-dialog-content>
    <mat-dialog-actions><button matButton type="button" (click)="close()">Close</button></mat-dialog-actions>
  `,
})
export class CustomerDialog {
  protected readonly data = inject<CustomerDialogData>(MAT_DIALOG_DATA);
  private readonly dialog = inject(MatDialogRef);
  private readonly editor = viewChild.required(CustomerEditor);

  protected async close(): Promise<void> {
    if (await mayLeave(this.editor().form)) this.dialog.close();
  }
}
