import { ChangeDetectionStrategy, Component, inject, signal, viewChild } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { MatButton } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatDialog } from '@angular/material/dialog';
import { ActivatedRoute } from '@angular/router';
import { map } from 'rxjs';
import { CustomerDialog, type CustomerDialogData } from '../customer/customer-dialog';
import { CustomerEditor, type Role } from '../customer/customer-editor';
import { mayLeave } from '../customer/may-leave';
import { FormPage } from '../parts/form-page';
import { LoadStatus } from '../parts/load-status';

@Component({
  selector: 'app-customer-page',
  imports: [CustomerEditor, FormPage, LoadStatus, MatButton, MatButtonToggleModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-form-page heading="Customer" source="forms/customer.ts" [form]="editor.form">
      <p intro>A record that saves itself. Open it in a second tab, and edit it in both.</p>
      <mat-button-toggle-group action aria-label="Role" hideSingleSelectionIndicator [(value)]="role">
        <mat-button-toggle value="clerk">Clerk</mat-button-toggle>
        <mat-button-toggle value="manager">Manager</mat-button-toggle>
      </mat-button-toggle-group>
      <button action matButton="outlined" type="button" (click)="editor.stored.reload()">Refresh</button>
      <button action matButton="outlined" type="button" [disabled]="!editor.form.value().id" (click)="openDialog()">
        Open in a dialog
      </button>
      <app-customer-editor #editor [customerId]="id()" [userRole]="role()" />
      @if (!editor.isLoaded() || editor.stored.error()) {
        <app-load-status [name]="'customer ' + id()" [of]="editor.stored" />
      }
    </app-form-page>
  `,
})
export class CustomerPage {
  private readonly dialog = inject(MatDialog);
  private readonly editor = viewChild.required(CustomerEditor);
  protected readonly role = signal<Role>('clerk');
  protected readonly id = toSignal(inject(ActivatedRoute).queryParamMap.pipe(map((query) => query.get('id') ?? '1')), {
    requireSync: true,
  });

  mayLeave(): Promise<boolean> {
    return mayLeave(this.editor().form);
  }

  protected async openDialog(): Promise<void> {
    const { form, stored } = this.editor();
    // The dialog starts from this form's value, which must be the stored one.
    if (form.changed() && !(await form.submit()).ok) return;
    const data = { record: form.activeValue(), role: this.role() } as CustomerDialogData;
    this.dialog
      .open(CustomerDialog, { data, width: '720px', maxWidth: '95vw', disableClose: true })
      .afterClosed()
      .subscribe(() => stored.reload());
  }
}
