import { computed, signal, type WritableSignal } from '@angular/core';
import {
  ngForgeDefaults,
  ɵcreateForm,
  ɵdidYouMean,
  ɵfindField,
  type ActionError,
  type Field,
  type Form,
  type FormConfig,
  type Values,
} from 'signal-forms-runtime/core';
import { allLocales } from 'signal-forms-runtime/locales';
import type { ScenarioOptions } from './run-scenario';
import type { ScenarioSetup } from './scenario';
import { ScenarioFault } from './scenario-fault';
import { stubFunctions } from './stub-functions';
import { StubServer } from './stub-server';
import { VirtualClock } from './virtual-clock';

const MAX_TIMERS = 10_000;
/** A timer this long is taken for a time-out, and not for a debounce. */
const TIME_OUT_MS = 5000;

/** One case's form, with the time, the network and the submit action that surround it. */
export class CaseRun {
  readonly form: Form;
  readonly server: StubServer;
  readonly config: WritableSignal<FormConfig>;
  readonly externalData: WritableSignal<Values | undefined>;
  readonly locale: WritableSignal<string | undefined>;
  /** What the submit action was given, each time that it ran. */
  readonly submitted: unknown[] = [];
  private readonly clock: VirtualClock;
  private readonly rejections: unknown[] = [];
  private readonly unansweredCalls: string[] = [];
  private running = 0;

  constructor(
    config: FormConfig,
    setup: ScenarioSetup,
    readonly options: ScenarioOptions,
    report: (error: unknown) => void,
  ) {
    this.clock = new VirtualClock(setup.now === undefined ? Date.now() : Date.parse(setup.now));
    this.server = new StubServer(setup.http ?? [], this.clock);
    this.config = signal(config);
    this.externalData = signal(setup.externalData);
    this.locale = signal(setup.locale);
    this.form = ɵcreateForm(
      this.config,
      {
        value: setup.value,
        action: this.action(),
        externalData: this.externalData,
        locale: this.locale,
        customFnConfig: stubFunctions(options.customFnConfig, setup.functions ?? [], this.unansweredCalls),
        fieldKinds: options.fieldKinds,
        // Only a host can grant origins. This one can afford to, since nothing reaches the network.
        options: computed(() => ({ allowedOrigins: this.config()?.options?.allowedOrigins })),
      },
      {
        defaults: setup.preset === 'ng-forge' ? ngForgeDefaults : undefined,
        features: options.features,
        clock: this.clock,
        transport: this.server.transport,
        baseUrl: 'http://localhost/',
        messages: allLocales,
        report,
      },
    );
  }

  /** A submit action that succeeds, or returns `errors`. */
  action(errors?: readonly ActionError[]) {
    return (value: unknown) => {
      this.submitted.push(value);
      return errors;
    };
  }

  field(path: string): Field {
    const field = ɵfindField(this.form, path);
    if (field) return field;
    throw new ScenarioFault(`no field "${path}".${ɵdidYouMean(path, pathsBelow(this.form.root))}`);
  }

  /** Follows a call such as `submit()`. Awaiting it would never end, since it waits on virtual time. */
  follow(work: Promise<unknown>): void {
    this.running++;
    void work.catch((error: unknown) => this.rejections.push(error)).finally(() => this.running--);
  }

  /** Lets time pass until nothing is left to happen. */
  async settle(): Promise<void> {
    await this.runUntil(Infinity);
    while (this.busy()) {
      if (!(await this.awaitRealWork())) {
        throw new ScenarioFault(
          `the form is still pending after ${this.patienceMs} ms of real time. Does an async function never answer?`,
        );
      }
      await this.runUntil(Infinity);
    }
  }

  async wait(ms: number): Promise<void> {
    const end = this.clock.now() + ms;
    await this.runUntil(end);
    this.clock.skipTo(end);
  }

  /** Runs all that needs no time to pass. */
  async flush(): Promise<void> {
    await nextTask();
    if (this.rejections.length) throw this.rejections[0];
    const [request] = this.server.unanswered;
    if (request) throw new ScenarioFault(`no stub in "http" answers ${request}.`);
    const [name] = this.unansweredCalls;
    if (name) throw new ScenarioFault(`no stub in "functions" answers ${name} for these values.`);
  }

  private get patienceMs(): number {
    return this.options.patienceMs ?? 2000;
  }

  private busy(): boolean {
    return this.running > 0 || this.form.pending();
  }

  private async runUntil(end: number): Promise<void> {
    await this.flush();
    for (let count = 0; this.clock.next && this.clock.next.due <= end; count++) {
      if (count === MAX_TIMERS) throw new ScenarioFault(`the form has not settled after ${MAX_TIMERS} timers.`);
      // A host's function or a lazy import takes real time, and would lose every race against a virtual time-out.
      const racing = this.clock.next.ms >= TIME_OUT_MS && !this.server.outstanding && this.busy();
      if (!racing || !(await this.awaitRealWork())) this.clock.runNext();
      await this.flush();
    }
  }

  /** Resolves to whether the form moved on within the real time allowed. */
  private async awaitRealWork(): Promise<boolean> {
    const timer = this.clock.next;
    const deadline = AbortSignal.timeout(this.patienceMs);
    while (this.busy() && this.clock.next === timer) {
      if (deadline.aborted) return false;
      await this.flush();
    }
    return true;
  }
}

function pathsBelow(field: Field): string[] {
  return field.children().flatMap((child) => [child.path(), ...pathsBelow(child)]);
}

/** Resolves once every microtask has run. A message, unlike a timer, also arrives under a test's fake timers. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
