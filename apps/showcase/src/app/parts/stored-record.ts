import { HttpClient, HttpErrorResponse, httpResource } from '@angular/common/http';
import { computed, DestroyRef, effect, inject, linkedSignal, signal, untracked } from '@angular/core';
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

  /** That answer, while it is the latest news of the form: an edit or a refusal ends that. */
  readonly confirmed = computed(() => (this.isOutdated() ? undefined : this.saved()));
  private readonly isOutdated = signal(false);

  private readonly idInForm = signal(this.id());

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

  /** A key for `persist` that is the record's own. A new record has the bare name. */
  draftKey(name: string): string {
    const id = this.idInForm();
    return id === null ? name : `${name}-${id}`;
  }

  /** Takes the confirmation back, also that of a save which is still on its way. */
  unconfirm(): void {
    this.isOutdated.set(true);
  }

  /** Loads each record that is opened into the form, and makes each saved one its baseline. */
  connect(form: Pick<Form, 'load' | 'patch' | 'markSaved' | 'rebase' | 'on' | 'wizard' | 'savedDraft'>): void {
    this.form = form;
    const open = (value: V | undefined) => {
      form.load((value ?? {}) as Values);
      if (form.wizard.index()) void form.wizard.goTo(0);
      this.idInForm.set(this.id());
      // A write has the form take up the new key now, and look for a draft there.
      form.patch({});
      if (!form.savedDraft.available()) return;
      form.savedDraft.restore();
      // The draft brings the record as it was then, and a save would undo what others have stored since.
      if (value) form.rebase(value as Values);
    };
    let first = true;
    effect(() => {
      const { value, version } = this.opened.hasValue() ? this.opened.value() : {};
      this.version = version;
      // A form starts blank, or with a restored draft that must stay.
      if (value || (this.idToOpen().id === null && !first)) untracked(() => open(value));
      first = false;
    });
    form.on('change', () => this.unconfirm());
    form.on('validate', ({ value }) => (value as readonly unknown[]).length && this.unconfirm());
    form.on('submit', ({ value }) => {
      if (!(value as { ok: boolean }).ok) return;
      form.markSaved(this.saved()?.value);
      if (this.idInForm() === this.id()) return;
      // The key changes only now, so that nothing of this record stays behind for the next new one.
      form.savedDraft.discard();
      this.idInForm.set(this.id());
    });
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
    this.isOutdated.set(false);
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
