import { signal } from '@angular/core';
import { createForm, ɵcreateForm } from 'signal-forms-runtime/core';
import * as server from 'signal-forms-runtime/server';
import { expect, vi } from 'vitest';
import { backend, customFnConfig, fetchStub } from './backend';
import { Ledger } from './ledger';
import { randomRecord } from './random-record';
import { allFields, isRecord, show, wire } from './views';

const ORIGIN = 'http://app.test';

/** One user's time with one record: the form, the server's copy, and a line for each thing that has happened. */
export class History {
  lines = [];
  reported = [];
  ids = { next: 1 };
  locale = signal('en');
  drafts = new Map();
  /** Every value that the record has had, by key. */
  past = new Set();
  /** The keys of fields that were not submitted in a save, which has taken their values out of the record. */
  lapsed = new Set();
  stored;
  form;
  /** What the application provides, if it is on `/lean`. */
  features;

  /** `build` gives an equal config each time. */
  constructor(readonly build) {
    const { config, specs } = build();
    this.config = signal(config);
    this.specs = specs;
    this.kept = config.options.loadedValues === 'kept';
    this.ledger = new Ledger(specs);
    Object.assign(backend, { waiting: [], prompt: false });
  }

  say(...words) {
    this.lines.push(words.map((word) => (typeof word === 'string' ? word : show(word))).join(' '));
  }

  store(record) {
    const note = (value, key) => {
      this.past.add(`${key} ${show(wire(value))}`);
      if (Array.isArray(value)) value.forEach((row) => note(row, `${key}_`));
      else if (isRecord(value)) Object.entries(value).forEach(([inner, item]) => note(item, inner));
    };
    note((this.stored = record), '');
  }

  wasStored(key, value) {
    return this.past.has(`${key} ${show(value)}`);
  }

  /** Stores a new record, and gives what the server would send of it. */
  async newRecord(random) {
    this.store(randomRecord(this.config().fields, random, this.ids));
    this.say('stored:', this.stored);
    return this.visible();
  }

  visible(record = this.stored) {
    return record && this.onServer((options) => server.visibleValue(this.config(), record, options));
  }

  judge(payload, partial) {
    return this.onServer((options) =>
      server.validateData(this.config(), wire(payload), { ...options, base: this.stored, partial }),
    );
  }

  async onServer(call) {
    const onError = (error) => /rowKey/.test(error.message) || this.reported.push(error.message);
    const { prompt } = backend;
    backend.prompt = true;
    const options = { customFnConfig, fetch: fetchStub, baseUrl: ORIGIN, allowedOrigins: [ORIGIN], onError };
    const result = await this.until(call(options), 1);
    backend.prompt = prompt;
    return result;
  }

  open(more) {
    const storage = {
      getItem: (key) => this.drafts.get(key) ?? null,
      setItem: (key, text) => this.drafts.set(key, text),
      removeItem: (key) => this.drafts.delete(key),
    };
    const options = { persist: { key: 'draft', storage, restore: 'auto', maxAgeMs: 1e9 } };
    const all = { customFnConfig, locale: this.locale, options, ...more };
    return this.features ? ɵcreateForm(this.config, all, { features: this.features }) : createForm(this.config, all);
  }

  /** Lets time pass until a promise has settled. */
  async until(promise, step = 50) {
    let done = false;
    const result = Promise.resolve(promise).finally(() => (done = true));
    // A failure is thrown to the caller, once the loop has ended.
    result.catch(() => undefined);
    for (let round = 0; !done; round++) {
      expect(round, 'it comes to an end').toBeLessThan(200);
      await vi.advanceTimersByTimeAsync(round && step);
    }
    return result;
  }

  /** Answers all that is asked until a promise has settled. */
  async answering(start) {
    // The user has left any box that they were searching in.
    for (const field of allFields(this.form.root)) if (field.config().optionsFrom?.search) field.choices.search('');
    backend.prompt = true;
    for (const request of backend.waiting.splice(0)) request.answer();
    const result = await this.until(start());
    backend.prompt = false;
    return result;
  }

  settle(form = this.form) {
    return this.answering(() => (form.root.retry(), form.settled()));
  }
}
