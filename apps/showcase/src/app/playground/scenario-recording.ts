import type { Observable } from 'rxjs';
import type { Field, Form, FormConfig, FormEvent } from 'signal-forms-runtime';
import { ɵfindField } from 'signal-forms-runtime/core';
import type { FunctionStub, HttpStub, Scenario, ScenarioSetup, ScenarioStep } from 'signal-forms-runtime/testing';
import { DEMO_ACTIONS } from './demo-parts';
import { fieldsInside } from './field-list';
import { describeFiles } from './file-records';

/** Writes down what a user does to a form, as a scenario that `signal-forms test` plays again. */
export class ScenarioRecording {
  private readonly steps: ScenarioStep[] = [];
  private readonly stubs: HttpStub[] = [];
  private readonly calls: FunctionStub[] = [];
  /** For each paged list, how many pages the steps so far have loaded since its last search. */
  private readonly pages = new Map<Field, number>();
  private readonly stopListening: () => void;
  private rowsBefore = new Map<Field, readonly Field[]>();

  /** `form` must be new, and made as `setup` says. */
  constructor(
    private readonly form: Form,
    private readonly setup: ScenarioSetup,
    replies: Observable<HttpStub>,
    calls: Observable<FunctionStub>,
  ) {
    this.noteRows();
    const stopEvents = form.on('*', (event) => this.record(event));
    const subscription = replies.subscribe((stub) => this.stubs.push(stub));
    subscription.add(calls.subscribe((stub) => this.calls.push(stub)));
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
    const http = lastAnswers(this.stubs, ({ method, url, body }) => [method, url, body]);
    const functions = this.functionStubs();
    const scenario: Scenario = {
      ...setup,
      ...(http.length && { http }),
      ...(functions.length && { functions }),
      cases: [{ name: 'Recorded in the playground', steps: [...this.steps, { expect }] }],
    };
    return JSON.parse(JSON.stringify(scenario, describeFiles));
  }

  /** The command has none of the playground's functions, so the file stands in for those that its configs name. */
  private functionStubs(): FunctionStub[] {
    const configs = JSON.stringify([this.setup.config, this.steps.filter((step) => 'config' in step)]);
    const stubs: FunctionStub[] = [
      ...Object.keys(DEMO_ACTIONS).map((name) => ({ table: 'actions' as const, name })),
      ...lastAnswers(this.calls, ({ name, when }) => [name, when]),
      // For a country that was changed again before its rate had come.
      { table: 'asyncDerivations', name: 'taxRate' },
    ];
    return stubs.filter(({ name }) => configs.includes(`"${name}"`));
  }

  private record({ type, path, value }: FormEvent): void {
    if (type === 'change') this.recordChange(this.form.field(path), path);
    else if (type === 'blur' && this.form.field(path).role === 'value') this.steps.push({ blur: path });
    else if (type === 'search') this.recordSearch(path, value as string);
    else if (type === 'click' && path && ɵfindField(this.form, path)?.purpose === 'action')
      this.steps.push({ press: path });
    else if (type === 'page') this.steps.push({ goTo: value as number });
    else if (type === 'submit') this.steps.push({ submit: true });
    else if (type === 'reset') this.steps.push({ reset: true });
    this.noteRows();
  }

  private recordSearch(path: string, text: string): void {
    const last = this.steps.at(-1) ?? {};
    if ('search' in last && last.search === path) this.steps.pop();
    this.steps.push({ search: path, text });
    this.pages.delete(this.form.field(path));
  }

  /** Scrolling sends no event, but a choice shows how far its list has been loaded. */
  private recordPages(field: Field, path: string): void {
    const pageSize = field.config().optionsFrom?.pageSize;
    if (!pageSize) return;
    let loaded = this.pages.get(field) ?? 1;
    for (; loaded * pageSize < field.options().length; loaded++) this.steps.push({ loadMore: path });
    this.pages.set(field, loaded);
  }

  private recordChange(field: Field, path: string): void {
    if (field.role === 'array') {
      this.steps.push(...rowSteps(path, this.rowsBefore.get(field) ?? [], field.children()));
      return;
    }
    this.recordPages(field, path);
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

/** Of several answers to one question, the last is the one that the form ended with. */
function lastAnswers<T>(answers: readonly T[], questionOf: (answer: T) => unknown): T[] {
  return [...new Map(answers.map((answer) => [JSON.stringify(questionOf(answer)), answer])).values()];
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
