import { HttpClient } from '@angular/common/http';
import { computed, ErrorHandler, inject, Injectable, Injector, signal, type OnDestroy } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import {
  ConfigError,
  createForm,
  ngForgeDefaults,
  type Form,
  type FormConfig,
  type Values,
} from 'signal-forms-runtime';
import type { LocatedDiagnostic } from 'signal-forms-runtime/check';
import { FUNCTION_REPLIES, publishingTaxRate } from './function-replies';
import { HTTP_REPLIES } from './http-replies';
import { check, hasErrors } from './open-text';
import type { Opening } from './opening';
import { rehearse, type Rehearsal } from './rehearsal';
import { ScenarioRecording } from './scenario-recording';

/** The playground's config, and the form that runs it. */
@Injectable()
export class PlaygroundState implements OnDestroy {
  private readonly replies = inject(HTTP_REPLIES);
  private readonly calls = inject(FUNCTION_REPLIES);
  private readonly http = inject(HttpClient);
  /** What a config's rules throw belongs on the page. A refused config is there already, as diagnostics. */
  private readonly injector = Injector.create({
    parent: inject(Injector),
    providers: [{ provide: ErrorHandler, useValue: { handleError: (error: unknown) => this.report(error) } }],
  });

  readonly text = signal('');
  readonly ngForge = signal(false);
  readonly diagnostics = signal<readonly LocatedDiagnostic[]>([]);
  readonly failures = signal<readonly string[]>([]);
  /** The config that the form runs: the last one that could. */
  readonly config = signal<FormConfig>({ fields: [] });
  readonly outdated = signal(false);
  readonly form = signal<Form | undefined>(undefined);
  /** What the last submit that passed handed over. */
  readonly submitted = signal<unknown>(undefined);
  private readonly recording = signal<ScenarioRecording | undefined>(undefined);
  readonly isRecording = computed(() => !!this.recording());

  /** The record that came with the config. */
  readonly sample = signal<Values | undefined>(undefined);

  /** Starts anew, with a form that is blank or has the opening's record. */
  open({ text, ngForge, value }: Opening): void {
    this.dropForm();
    this.sample.set(value);
    this.text.set(text);
    this.ngForge.set(ngForge);
    this.apply();
  }

  /** Checks the text and gives it to the form, which keeps its values. */
  apply(): void {
    const parsed = check(this.text(), this.ngForge());
    this.diagnostics.set(parsed.diagnostics);
    // A first config gets its chance even with errors, since the runtime passes over a key that it does not know.
    const config = this.form() && hasErrors(parsed) ? undefined : parsed.config;
    this.outdated.set(!config);
    if (!config) return;
    this.failures.set([]);
    this.config.set(config);
    this.recording()?.recordConfig(config);
    if (!this.form()) this.makeForm(this.sample());
  }

  setNgForge(on: boolean): void {
    const value = this.form()?.value();
    this.ngForge.set(on);
    const parsed = check(this.text(), on);
    this.diagnostics.set(parsed.diagnostics);
    this.outdated.set(false);
    this.dropForm();
    if (!parsed.config) return;
    this.config.set(parsed.config);
    this.makeForm(value);
  }

  startRecording(): void {
    // A scenario starts with a load, so the recorded form does too.
    const value = this.form()?.dirty() ? this.form()?.value() : this.sample();
    this.dropForm();
    const form = this.makeForm(value);
    const setup = {
      config: this.config(),
      preset: this.ngForge() ? 'ng-forge' : undefined,
      value,
      now: new Date().toISOString(),
    } as const;
    this.recording.set(form && new ScenarioRecording(form, setup, this.replies, this.calls));
  }

  async finishRecording(): Promise<Rehearsal | undefined> {
    const scenario = await this.recording()?.finish();
    this.recording.set(undefined);
    return scenario && rehearse(scenario, (url) => firstValueFrom(this.http.get(url)));
  }

  ngOnDestroy(): void {
    this.dropForm();
  }

  private makeForm(value?: Values): Form | undefined {
    try {
      const form: Form = createForm(this.config, {
        value,
        injector: this.injector,
        customFnConfig: { asyncDerivations: { taxRate: publishingTaxRate } },
        // As defaults: the config's own options win.
        options: this.ngForge() ? computed(() => ({ ...ngForgeDefaults, ...this.config().options })) : undefined,
        action: (output) => this.submitted.set(output),
      });
      this.form.set(form);
    } catch (error) {
      this.report(error);
    }
    return this.form();
  }

  private dropForm(): void {
    this.recording()?.cancel();
    this.recording.set(undefined);
    this.form()?.destroy();
    this.form.set(undefined);
    this.submitted.set(undefined);
    this.failures.set([]);
  }

  private report(error: unknown): void {
    if (error instanceof ConfigError) return;
    // A rule may fail while a signal is being read, when no other may be written.
    queueMicrotask(() =>
      this.failures.update((list) => [...list, error instanceof Error ? error.message : String(error)]),
    );
  }
}
