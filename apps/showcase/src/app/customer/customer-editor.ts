import { HttpClient, HttpErrorResponse, httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { createForm, serverErrors, SfForm, type SubmitContext } from 'signal-forms-runtime';
import { customer, type Customer } from '../../forms/customer';

export type Role = 'clerk' | 'manager';

/** All that it takes to edit a record that others edit too. The page and the dialog each have one. */
@Component({
  selector: 'app-customer-editor',
  imports: [SfForm],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(window:focus)': 'stored.reload()' },
  template: `<sf-form [form]="form" [record]="record()" [hidden]="!isLoaded()" />`,
})
export class CustomerEditor {
  readonly customerId = input.required<string>();
  readonly userRole = input<Role>('clerk');
  /** What to show until the server has answered. */
  readonly initial = input<Customer>();

  private readonly http = inject(HttpClient);
  private readonly url = computed(() => `/api/customers/${encodeURIComponent(this.customerId())}`);

  readonly stored = httpResource<Customer>(() => ({ url: this.url(), headers: { 'X-Role': this.userRole() } }));
  readonly form = createForm(customer, {
    externalData: computed(() => ({ role: this.userRole() })),
    action: (_, context) => this.save(context),
  });
  protected readonly record = computed(() =>
    this.stored.hasValue() ? this.stored.value() : this.stored.status() === 'loading' ? this.initial() : undefined,
  );
  readonly isLoaded = computed(() => String(this.form.value().id) === this.customerId());

  private async save({ changes, submitId }: SubmitContext): Promise<unknown> {
    const { id, version } = this.form.value();
    const headers = { 'X-Role': this.userRole(), 'If-Match': `"${version}"`, 'Idempotency-Key': submitId };
    try {
      const saved = await firstValueFrom(this.http.patch<Customer>(`/api/customers/${id}`, changes, { headers }));
      this.form.markSaved(saved);
      // A refresh that is still on its way would bring an older version.
      if (this.stored.status() === 'reloading') this.stored.set(saved);
      return undefined;
    } catch (error) {
      if (error instanceof HttpErrorResponse && error.status === 412) this.form.rebase(error.error);
      return serverErrors(error);
    }
  }
}
