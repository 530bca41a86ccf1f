import { HttpClient, HttpErrorResponse, httpResource } from '@angular/common/http';
import { computed, DestroyRef, effect, inject, linkedSignal, untracked } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { firstValueFrom, map } from 'rxjs';
import { serverErrors, type ActionError, type Form, type SubmitContext } from 'signal-forms-runtime';

type Values = Record<string, unknown>;

interface Reply<V> {
  readonly id: number;
  readonly version: number;
  readonly value: V;
}

/** The record that the page's `?id=` names, in one collection of the API. Make it in an injection context. */
export class StoredRecord<V extends object = Values> {
  private readonly http = inject(HttpClient);
  private readonly router = inject(Router);
  private readonly destroyRef = inject(DestroyRef);
  private readonly route = inject(ActivatedRoute);

  readonly id = toSignal(this.route.queryParamMap.pipe(map((params) => params.get('id'))), { requireSync: true });

  /** The answer to the last save, until the page moves to another record. */
  readonly saved = linkedSignal<string | null, Reply<V> | undefined>({
    source: this.id,
    computation: (id, previous) => (String(previous?.value?.id) === id ? previous?.value : undefined),
  });

  /** A record that was just added gets its id in the address, and is not fetched over the user's next edits. */
  private readonly idToOpen = linkedSignal<string | null, { id: string | null }>({
    source: this.id,
    computation: (id, previous) => (previous && id !== null && untracked(this.saved) ? previous.value : { id }),
  });

  readonly opened = httpResource<Reply<V>>(() => {
    const { id } = this.idToOpen();
    return id === null ? undefined : `/api/${this.collection}/${encodeURIComponent(id)}`;
  });

  /** Whether the form shows the record that the address names. Until it does, a save would overwrite that record. */
  readonly ready = computed(() => !this.opened.isLoading() && !this.opened.error());

  /** The form that is connected, and the version of the record that it has. */
  private form?: Pick<Form, 'rebase'>;
  private version?: number;

  constructor(private readonly collection: string) {}

  /** Loads each record that is opened into the form, and makes each saved one its baseline. */
  connect(form: Pick<Form, 'load' | 'markSaved' | 'rebase' | 'on' | 'wizard' | 'savedDraft'>): void {
    this.form = form;
    const open = (value: V | undefined) => {
      form.load((value ?? {}) as Values);
      if (!value && form.savedDraft.available()) form.savedDraft.restore();
      else if (form.wizard.index()) void form.wizard.goTo(0);
    };
    let first = true;
    effect(() => {
      const { value, version } = this.opened.hasValue() ? this.opened.value() : {};
      this.version = version;
      // A form starts blank, or with a restored draft that must stay.
      if (value || (this.idToOpen().id === null && !first)) untracked(() => open(value));
      first = false;
    });
    form.on('submit', ({ value }) => (value as { ok: boolean }).ok && form.markSaved(this.saved()?.value));
  }

  /** Adds or replaces the record. Resolves to the server's errors, as a submit action does. */
  save(
    { input, submitId }: Pick<SubmitContext, 'input' | 'submitId'>,
    locale?: string,
  ): Promise<readonly ActionError[]> {
    return this.send(this.id() === null ? 'POST' : 'PUT', input, submitId, locale);
  }

  /** Applies a form's `changes()` to the record. */
  saveChanges({ changes, submitId }: SubmitContext): Promise<readonly ActionError[]> {
    return this.send('PATCH', changes, submitId);
  }

  private async send(method: string, body: unknown, submitId: string, locale = 'en'): Promise<readonly ActionError[]> {
    const id = this.id();
    const url = `/api/${this.collection}${id === null ? '' : `/${encodeURIComponent(id)}`}`;
    const headers = {
      'Content-Language': locale,
      'Idempotency-Key': submitId,
      'If-Match': this.version ? `"${this.version}"` : '*',
    };
    this.saved.set(undefined);
    try {
      const reply = await firstValueFrom(this.http.request<Reply<V>>(method, url, { body, headers }));
      if (this.destroyRef.destroyed || this.id() !== id) return [];
      this.saved.set(reply);
      if (this.form) this.version = reply.version;
      await this.router.navigate([], { relativeTo: this.route, queryParams: { id: reply.id }, replaceUrl: true });
      return [];
    } catch (error) {
      if (error instanceof HttpErrorResponse && error.status === 412 && this.id() === id) {
        const { value, version } = error.error as Reply<Values>;
        this.version = version;
        this.form?.rebase(value);
      }
      return serverErrors(error);
    }
  }
}
