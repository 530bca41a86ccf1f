import { httpResource } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  effect,
  inject,
  linkedSignal,
  signal,
  untracked,
  viewChild,
} from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import { MatSlideToggle } from '@angular/material/slide-toggle';
import { SfControl, SfField, SfForm, SfRest, type FormConfig, type Values } from 'signal-forms-runtime';
import { connectorConfig } from '../../forms/connector';
import { FormPage } from '../parts/form-page';
import { LoadStatus } from '../parts/load-status';
import { RecordForm } from '../parts/record-form';
import { StoredRecord } from '../parts/stored-record';

interface Connector {
  readonly name: string;
  readonly revision: number;
  readonly settings: Values;
}

const REPLACE_AFTER_MS = 3000;

@Component({
  selector: 'app-connector-page',
  imports: [
    FormPage,
    LoadStatus,
    MatButton,
    MatInputModule,
    MatSlideToggle,
    ReactiveFormsModule,
    RecordForm,
    SfControl,
    SfField,
    SfForm,
    SfRest,
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './connector-page.html',
  styleUrl: './connector-page.css',
})
export class ConnectorPage {
  protected readonly record = new StoredRecord<Connector>('connectors');
  protected readonly host = new FormGroup({
    name: new FormControl('', { nonNullable: true, validators: [Validators.required, Validators.pattern(/\S/)] }),
    settings: new FormControl<Values>({}, { nonNullable: true }),
  });
  protected readonly settings = viewChild(SfForm);

  private readonly stored = computed(() =>
    this.record.opened.hasValue() ? this.record.opened.value().value : undefined,
  );
  private readonly wantedRevision = linkedSignal(() => this.stored()?.revision ?? 1);
  protected readonly schemaUrl = computed(() => `/api/connector-schemas/${this.wantedRevision()}`);
  protected readonly schema = httpResource<object>(this.schemaUrl);

  /** The last schema that arrived keeps running while the next one loads, or fails to. */
  protected readonly running = linkedSignal<object | undefined, { revision: number; config: FormConfig } | undefined>({
    source: () => (this.schema.hasValue() ? this.schema.value() : undefined),
    computation: (schema, previous) =>
      schema ? { revision: untracked(this.wantedRevision), config: connectorConfig(schema) } : previous?.value,
  });
  protected readonly replacing = signal(false);

  private lastSaved: Connector | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    effect(() => {
      this.lastSaved = this.stored();
      untracked(() => this.reset());
    });
    this.host.controls.name.valueChanges.subscribe(() => this.record.unconfirm());
    inject(DestroyRef).onDestroy(() => clearTimeout(this.timer));
  }

  protected replaceSoon(): void {
    if (this.replacing()) return;
    this.replacing.set(true);
    this.timer = setTimeout(() => {
      this.wantedRevision.update((revision) => (revision === 1 ? 2 : 1));
      this.replacing.set(false);
    }, REPLACE_AFTER_MS);
  }

  protected reset(): void {
    this.host.reset(this.lastSaved);
  }

  protected async save(): Promise<void> {
    this.record.unconfirm();
    this.host.markAllAsTouched();
    const { name } = this.host.controls;
    if (name.invalid) return;
    await this.settings()
      ?.form()
      .submit(async (_, { input: settings, submitId }) => {
        const input = { name: name.value, revision: this.running()?.revision, settings };
        // The name is not the form's, so another name is another save.
        const errors = await this.record.save({
          input,
          submitId: `${submitId}-${encodeURIComponent(name.value ?? '')}`,
        });
        this.lastSaved = this.record.saved()?.value ?? this.lastSaved;
        return errors;
      });
  }
}
