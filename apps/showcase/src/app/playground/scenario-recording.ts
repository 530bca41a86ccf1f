import type { Observable } from 'rxjs';
import type { Field, Form, FormConfig, FormEvent } from 'signal-forms-runtime';
import type { HttpStub, Scenario, ScenarioSetup, ScenarioStep } from 'signal-forms-runtime/testing';
import { fieldsInside } from './field-list';

/** Writes down what a user does to a form, as a scenario that `signal-forms test` plays again. */
export class ScenarioRecording {
  private readonly steps: ScenarioStep[] = [];
  private readonly stubs: HttpStub[] = [];
  private readonly stopListening: () => void;
  private rowsBefore = new Map<Field, readonly Field[]>();

  /** `form` must be new, and made as `setup` says. */
  constructor(
    private readonly form: Form,
    private readonly setup: ScenarioSetup,
    replies: Observable<HttpStub>,
  ) {
    this.noteRows();
    const stopEvents = form.on('*', (event) => this.record(event));
    const subscription = replies.subscribe((stub) => this.stubs.push(stub));
    this.stopListening = () => {
      stopEvents();
      subscription.unsubscribe();
    };
  }

  recordConfig(config: FormConfig): void {
    if ('config' in (this.steps.at(-1) ?? {})) this.steps.pop();
    this.steps.push({ config });
    this.noteRows();
  }

  cancel(): void {
    this.stopListening();
  }

  /** Ends the case with what the form holds now. */
  async finish(): Promise<Scenario> {
    const { form, setup } = this;
    await form.settled();
    this.stopListening();
    const errors: Record<string, string[]> = {};
    for (const { path, kind } of form.errors()) (errors[path] ??= []).push(kind);
    const expect = { activeValue: form.activeValue(), valid: form.valid(), ...(form.errors().length && { errors }) };
    // Of several answers at one address, the last is the one that the form ended with.
    const http = [...new Map(this.stubs.map((stub) => [`${stub.method} ${stub.url}`, stub])).values()];
    return {
      ...setup,
      ...(http.length && { http }),
      cases: [{ name: 'Recorded in the playground', steps: [...this.steps, { expect }] }],
    };
  }

  private record({ type, path, value }: FormEvent): void {
    if (type === 'change') this.recordChange(this.form.field(path), path);
    else if (type === 'blur' && this.form.field(path).role === 'value') this.steps.push({ blur: path });
    else if (type === 'page') this.steps.push({ goTo: value as number });
    else if (type === 'submit') this.steps.push({ submit: true });
    else if (type === 'reset') this.steps.push({ reset: true });
    this.noteRows();
  }

  private recordChange(field: Field, path: string): void {
    if (field.role === 'array') {
      this.steps.push(...rowSteps(path, this.rowsBefore.get(field) ?? [], field.children()));
      return;
    }
    const last = this.steps.at(-1) ?? {};
    // One step for a word, not one for each of its letters.
    if (('set' in last && last.set === path) || ('type' in last && last.type === path)) this.steps.pop();
    const unreadable = field.errors().some(({ kind }) => kind === 'parse');
    this.steps.push(unreadable ? { type: path, text: field.text() } : { set: path, to: field.value() });
  }

  private noteRows(): void {
    const arrays = fieldsInside(this.form.root).filter(({ role }) => role === 'array');
    this.rowsBefore = new Map(arrays.map((array) => [array, array.children()]));
  }
}

/** The one change that leads from one list of rows to the next. Rows keep their identity, which tells. */
function rowSteps(path: string, before: readonly Field[], after: readonly Field[]): ScenarioStep[] {
  const index = Array.from({ length: Math.max(before.length, after.length) }).findIndex(
    (_, i) => before[i] !== after[i],
  );
  if (index < 0) return [];
  if (after.length > before.length) return [{ add: path, index, value: after[index].value() }];
  if (after.length < before.length) return [{ remove: path, index }];
  const movedUp = before[index] === after[index + 1];
  return [
    movedUp
      ? { move: path, from: before.indexOf(after[index]), to: index }
      : { move: path, from: index, to: after.indexOf(before[index]) },
  ];
}
