import { ErrorHandler, inputBinding, signal, type EnvironmentProviders, type Provider, type Type } from '@angular/core';
import { TestBed, type ComponentFixture } from '@angular/core/testing';
import {
  provideSignalForms,
  SfForm,
  type FieldConfig,
  type Form,
  type FormConfig,
  type SignalFormsFeature,
} from 'signal-forms-runtime';
import { SfForm as LeanForm } from 'signal-forms-runtime/lean';
import { withNativeKit } from './native-kit';

/** What a person can do with a drawn form. Each action waits until the page has settled. */
export class Page<Host> {
  constructor(
    readonly fixture: ComponentFixture<Host>,
    /** What reached Angular's `ErrorHandler`. */
    readonly reported: unknown[],
  ) {}

  get host(): Host {
    return this.fixture.componentInstance;
  }

  get element(): HTMLElement {
    return this.fixture.nativeElement;
  }

  get form(): Form {
    const { debugElement } = this.fixture;
    const found =
      this.host instanceof LeanForm
        ? debugElement
        : debugElement.query(({ componentInstance }) => componentInstance instanceof LeanForm);
    return found.injector.get(LeanForm).form();
  }

  get focused(): string | null | undefined {
    return document.activeElement?.getAttribute('data-path');
  }

  all<T extends HTMLElement = HTMLInputElement>(selector: string): T[] {
    return Array.from(this.element.querySelectorAll<T>(selector));
  }

  one<T extends HTMLElement = HTMLInputElement>(selector: string): T {
    const found = this.element.querySelector<T>(selector);
    if (!found) throw new Error(`Nothing matches ${selector} in ${this.element.innerHTML.slice(0, 2000)}`);
    return found;
  }

  control(path: string): HTMLInputElement {
    return this.one(`[data-path="${path}"]`);
  }

  paths(): (string | undefined)[] {
    return this.all('input[data-path]').map((input) => input.dataset['path']);
  }

  messages(): string[] {
    return this.all('sf-errors > *').map((message) => message.textContent.trim());
  }

  async type(target: string | HTMLInputElement, text: string): Promise<void> {
    const input = typeof target === 'string' ? this.control(target) : target;
    input.value = text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await this.settled();
  }

  async leave(input: HTMLElement): Promise<void> {
    input.focus();
    input.blur();
    await this.settled();
  }

  async click(path: string): Promise<void> {
    this.control(path).click();
    await this.settled();
  }

  async enter(path: string): Promise<void> {
    this.control(path).dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }));
    await this.settled();
  }

  async settled(): Promise<void> {
    await this.fixture.whenStable();
    await this.form.settled();
    await this.fixture.whenStable();
  }
}

export interface Setting {
  readonly features?: SignalFormsFeature[];
  readonly providers?: (Provider | EnvironmentProviders)[];
}

/** Creates a component in an application that has the native kit, and does not wait. */
export function open<Host>(host: Type<Host>, { features = [], providers = [] }: Setting = {}, inputs = {}): Page<Host> {
  const reported: unknown[] = [];
  TestBed.configureTestingModule({
    providers: [
      provideSignalForms(withNativeKit(), ...features),
      { provide: ErrorHandler, useValue: { handleError: (error: unknown) => reported.push(error) } },
      providers,
    ],
  });
  const bindings = Object.entries<() => unknown>(inputs).map(([name, value]) => inputBinding(name, value));
  return new Page(TestBed.createComponent(host, { bindings }), reported);
}

export async function show<Host>(host: Type<Host>, setting?: Setting, inputs = {}): Promise<Page<Host>> {
  const page = open(host, setting, inputs);
  await page.settled();
  return page;
}

/** Shows a config, or a list of fields, in an `<sf-form>`. */
export async function draw(source: FormConfig | FieldConfig[], setting?: Setting) {
  const config = signal(Array.isArray(source) ? { fields: source } : source);
  return Object.assign(await show(SfForm, setting, { config }), { config });
}

export function textField(key: string, more: Partial<FieldConfig> = {}): FieldConfig {
  return { key, type: 'input', label: key, ...more };
}

export function textFields(count: number, more?: Partial<FieldConfig>): FieldConfig[] {
  return Array.from({ length: count }, (_, index) => textField(`f${index}`, more));
}
