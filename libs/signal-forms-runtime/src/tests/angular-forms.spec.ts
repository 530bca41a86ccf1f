import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component, forwardRef, inject, input, model, output } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormControl,
  FormGroup,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  NgControl,
  ReactiveFormsModule,
  Validators,
  type ControlValueAccessor,
  type Validator,
} from '@angular/forms';
import {
  applyEach,
  disabled,
  FormField,
  hidden,
  min,
  readonly,
  required,
  validate,
  validateHttp,
  validateTree,
  type FieldTree,
  type FormValueControl,
  type SchemaPathTree,
} from '@angular/forms/signals';
import { By } from '@angular/platform-browser';
import {
  createForm,
  formField,
  ngForgeDefaults,
  SfControl,
  SfErrors,
  SfField,
  SfForm,
  withFieldTypes,
  type ArrayField,
  type Field,
  type FieldConfig,
  type FormConfig,
} from 'signal-forms-runtime';
import { describe, expect, it, vi } from 'vitest';
import { draw, show, textField } from './page';

const kinds = (field: Field) => field.errors().map(({ kind }) => kind);

describe('a schema callback', () => {
  it('sends an error of validateTree to the field that it names', async () => {
    const schema = (path: SchemaPathTree<{ password: string; again: string }>) =>
      validateTree(path, ({ value, fieldTreeOf }) =>
        value().password === value().again
          ? null
          : { kind: 'mismatch', message: 'Not the same', fieldTree: fieldTreeOf(path.again) },
      );
    const page = await draw({
      fields: [textField('password'), textField('again')],
      schema,
      options: { showErrors: 'always' },
    });
    await page.type('password', 'x');
    expect(page.form.errors()).toMatchObject([{ path: 'again', kind: 'mismatch' }]);
    expect(page.messages()).toEqual(['Not the same']);
    await page.type('again', 'x');
    expect(page.form.valid()).toBe(true);
  });

  it('does not let a submit pass while its code loads', async () => {
    await draw([]);
    const schema = (path: SchemaPathTree<{ a: string }>) => required(path.a);
    const form = TestBed.runInInjectionContext(() => createForm({ fields: [textField('a')], schema } as FormConfig));
    expect(form.pending()).toBe(true);
    expect(await form.submit()).toMatchObject({ ok: false, errors: [{ path: 'a', kind: 'required' }] });
  });

  it('hides, disables, locks and requires fields, and still validates a locked one', async () => {
    const schema = (path: SchemaPathTree<{ a: string; b: string; c: string; n: number }>) => {
      hidden(path.b, { when: ({ valueOf }) => valueOf(path.a) === 'x' });
      disabled(path.c);
      required(path.a);
      readonly(path.n);
      min(path.n, 5);
    };
    const page = await draw({
      fields: [textField('a'), textField('b'), textField('c'), textField('n', { type: 'number', value: 1 })],
      schema,
    });
    expect([page.control('a').required, page.control('c').disabled, page.control('n').readOnly]).toEqual([
      true,
      true,
      true,
    ]);
    await page.type('a', 'x');
    expect(page.paths()).toEqual(['a', 'c', 'n']);
    expect(page.form.activeValue()).not.toHaveProperty('b');
    expect(page.form.errors()).toMatchObject([{ path: 'n', message: 'n must be at least 5' }]);
  });

  it('follows rows without writing into them', async () => {
    const seen = new Set<unknown>();
    const schema = (path: SchemaPathTree<{ rows: { a: string }[] }>) =>
      applyEach(path.rows, (row) => {
        required(row.a);
        validate(row, ({ state }) => void seen.add(state));
      });
    const page = await draw({
      fields: [{ key: 'rows', type: 'array', template: [textField('a')], value: [{ a: 'x' }, {}] }],
      schema,
    });
    const rows = page.form.field('rows') as ArrayField<object>;
    await page.type('rows.0.a', 'y');
    rows.move(1, 0);
    await page.settled();
    expect(page.form.errors()).toMatchObject([{ path: 'rows.0.a' }]);
    expect(seen.size).toBe(2);
    expect(rows.value().flatMap(Object.getOwnPropertySymbols)).toEqual([]);
  });

  it('holds a submit until validateHttp has its answer', async () => {
    const schema = (path: SchemaPathTree<{ user: string }>) =>
      validateHttp(path.user, {
        request: ({ value }) => (value() ? `/free/${value()}` : undefined),
        onSuccess: (reply: { free: boolean }) => (reply.free ? null : { kind: 'taken' }),
        onError: () => ({ kind: 'down' }),
      });
    const page = await draw(
      { fields: [textField('user')], schema },
      { providers: [provideHttpClient(), provideHttpClientTesting()] },
    );
    page.form.field('user').edit('ann');
    const result = page.form.submit();
    (await vi.waitFor(() => TestBed.inject(HttpTestingController).expectOne('/free/ann'))).flush({ free: false });
    expect(await result).toMatchObject({ ok: false, errors: [{ path: 'user', kind: 'taken' }] });
  });

  it.each([
    ['when it is set up', (_: SchemaPathTree<{ a: string }>) => JSON.parse('{')],
    ['in a rule', (path: SchemaPathTree<{ a: string }>) => validate(path.a, () => JSON.parse('{'))],
  ])('that throws %s is reported and blocks', async (_, schema) => {
    const page = await draw({ fields: [textField('a')], schema });
    await page.type('a', 'x');
    expect([kinds(page.form.root), page.reported]).toEqual([['ruleFailed'], [expect.any(SyntaxError)]]);
  });
});

it('gives ng-forge’s submission action a FieldTree', async () => {
  const seen: unknown[] = [];
  const action = (tree: FieldTree<{ a: string }>) => void seen.push(tree().value(), tree.a().value());
  const page = await draw({
    fields: [textField('a', { value: 'x' })],
    options: ngForgeDefaults,
    submission: { action },
  });
  await page.form.submit();
  expect(seen).toEqual([{ a: 'x' }, 'x']);
});

@Component({
  selector: 'my-stars',
  template: '<button type="button" (click)="value.set(value() + 1)" (blur)="touch.emit()">{{ value() }}</button>',
})
class Stars implements FormValueControl<number> {
  readonly value = model.required<number>();
  readonly disabled = input(false);
  readonly invalid = input(false);
  readonly touch = output();
}

/** A sub-form with a validator of its own. */
@Component({
  selector: 'my-zip',
  imports: [ReactiveFormsModule],
  template: '<input [formControl]="inner" (blur)="onTouched()" />',
  providers: [NG_VALUE_ACCESSOR, NG_VALIDATORS].map((provide) => ({
    provide,
    useExisting: forwardRef(() => Zip),
    multi: true,
  })),
})
class Zip implements ControlValueAccessor, Validator {
  readonly inner = new FormControl('', Validators.pattern(/^\d{5}$/));
  onTouched = (): void => undefined;

  writeValue(value: string): void {
    this.inner.setValue(value);
  }
  registerOnChange(listener: (value: unknown) => void): void {
    this.inner.valueChanges.subscribe(listener);
  }
  registerOnTouched(listener: () => void): void {
    this.onTouched = listener;
  }
  setDisabledState(off: boolean): void {
    this.inner[off ? 'disable' : 'enable']({ emitEvent: false });
  }
  validate() {
    return this.inner.invalid ? { zip: true } : null;
  }
}

const controls: FormConfig = {
  fields: [
    { key: 'stars', type: 'stars', label: 'Stars', value: 1, max: 2 },
    { key: 'zip', type: 'zip', label: 'Zip', value: '12345', validationMessages: { zip: 'Five digits' } },
  ],
};
const features = [
  withFieldTypes({ name: 'stars', kind: 'number', component: Stars }, { name: 'zip', kind: 'input', component: Zip }),
];

@Component({ imports: [SfForm], template: '<sf-form [config]="config" />' })
class AsTypes {
  readonly config = controls;
}

@Component({
  imports: [SfForm, SfField, SfControl, SfErrors, Stars, Zip],
  template: `
    <sf-form [config]="config">
      <sf-field path="stars"><my-stars sfControl [value]="0" /></sf-field>
      <sf-field path="zip"><my-zip sfControl /></sf-field>
      <sf-errors path="stars" /><sf-errors path="zip" />
    </sf-form>
  `,
})
class UnderSfControl {
  readonly config = controls;
}

@Component({
  imports: [SfForm, SfErrors, FormField, Stars, Zip],
  template: `
    <sf-form [form]="form">
      <my-stars [formField]="stars" /><my-zip [formField]="zip" /> <sf-errors path="stars" /><sf-errors path="zip" />
    </sf-form>
  `,
})
class UnderFormField {
  readonly form = createForm(controls);
  readonly stars = formField(this.form.field('stars') as Field<number>);
  readonly zip = formField(this.form.field('zip') as Field<string>);
}

describe.each<[string, new () => object]>([
  ['as a field type', AsTypes],
  ['under sfControl', UnderSfControl],
  ['under [formField]', UnderFormField],
])('%s', (_, host) => {
  it('a FormValueControl edits the field and shows its state', async () => {
    const page = await show(host, { features });
    const stars = page.fixture.debugElement.query(By.directive(Stars)).injector.get(Stars);
    const button = page.one('my-stars button');
    expect(button.textContent).toBe('1');
    button.click();
    button.click();
    await page.leave(button);
    expect([page.form.field('stars').value(), page.form.dirty(), stars.invalid()]).toEqual([3, true, true]);
    expect(page.messages()).toEqual(['Stars must be at most 2']);
    page.form.reset();
    page.form.setDisabled(true);
    await page.settled();
    expect([button.textContent, stars.disabled(), page.form.dirty(), page.reported]).toEqual(['1', true, false, []]);
  });

  it('a ControlValueAccessor edits the field, and its own validator counts', async () => {
    const page = await show(host, { features });
    const zip = page.one('my-zip input');
    expect([zip.value, page.form.dirty(), page.form.valid()]).toEqual(['12345', false, true]);
    await page.type(zip, '12');
    await page.leave(zip);
    expect([page.form.field('zip').value(), page.messages(), page.form.valid()]).toEqual([
      '12',
      ['Five digits'],
      false,
    ]);
    page.form.load({ zip: '54321' });
    await page.settled();
    expect([zip.value, page.form.valid(), page.form.dirty()]).toEqual(['54321', true, false]);
    page.form.setDisabled(true);
    await page.settled();
    expect([zip.disabled, page.reported]).toEqual([true, []]);
  });
});

it('serves a control that asks for its NgControl, as Material’s do', async () => {
  @Component({ selector: 'my-shy', template: '{{ shown }}' })
  class Shy implements ControlValueAccessor {
    readonly ngControl = Object.assign(inject(NgControl, { self: true }), { valueAccessor: this });
    shown = '';
    writeValue = (value: string) => (this.shown = value);
    registerOnChange = vi.fn();
    registerOnTouched = vi.fn();
  }
  const page = await draw([textField('a', { value: 'x', minLength: 2 })], {
    features: [withFieldTypes({ name: 'input', component: Shy })],
  });
  const { ngControl } = page.fixture.debugElement.query(By.directive(Shy)).injector.get(Shy);
  expect([page.one('my-shy').textContent, ngControl.hasError('minLength')]).toEqual(['x', true]);
});

it('binds native controls with sfControl', async () => {
  @Component({
    imports: [SfForm, SfControl],
    template: `
      <sf-form [form]="form">
        <input type="checkbox" [sfControl]="form.field('ok')" />
        <select [sfControl]="form.field('size')">
          <option value="1">S</option>
          <option value="2">L</option>
        </select>
      </sf-form>
    `,
  })
  class Native {
    readonly form = createForm({
      fields: [
        { key: 'ok', type: 'checkbox' },
        { key: 'size', type: 'select', options: [1, 2], value: 2 },
      ],
    } as FormConfig);
  }
  const page = await show(Native);
  expect(page.one('select').value).toBe('2');
  page.one('input').click();
  await page.type(page.one('select'), '1');
  expect(page.form.value()).toEqual({ ok: true, size: 1 });
});

it('formField binds a native input, and a read-only field keeps its errors', async () => {
  @Component({ imports: [SfForm, FormField], template: '<sf-form [form]="form"><input [formField]="a" /></sf-form>' })
  class Native {
    readonly form = createForm({
      fields: [textField('a', { required: true, minLength: 3, readonly: "a === 'no'" })],
    } as FormConfig);
    readonly a = formField(this.form.field('a') as Field<string>);
  }
  const page = await show(Native);
  expect(page.one('input').required).toBe(true);
  await page.type(page.one('input'), 'no');
  expect([page.form.value(), page.one('input').readOnly]).toEqual([{ a: 'no' }, true]);
  expect(page.host.a().errors()).toMatchObject([{ kind: 'minLength' }]);
});

describe('<sf-form> in a Reactive form', () => {
  let answer: (error: { kind: string } | null) => void;
  const slow: FieldConfig = textField('slow', {
    debounceMs: 0,
    validators: [{ type: 'async', fn: () => new Promise<{ kind: string } | null>((resolve) => (answer = resolve)) }],
  });

  @Component({
    imports: [SfForm, ReactiveFormsModule],
    template: `
      <form [formGroup]="group"><sf-form [config]="config" formControlName="order" /></form>
      <output>{{ group.status }}</output>
    `,
  })
  class Outer {
    readonly config: FormConfig = {
      fields: [textField('name', { required: true }), textField('city', { value: 'Oslo' }), slow],
    };
    readonly group = new FormGroup({ order: new FormControl<object | null>({ name: 'Ann' }) });
    get control() {
      return this.group.controls.order;
    }
  }

  it('takes the control’s value, adds its defaults, stays pristine, and nests no form element', async () => {
    const page = await show(Outer);
    expect(page.host.group.value).toEqual({ order: { name: 'Ann', city: 'Oslo', slow: '' } });
    expect([page.host.group.pristine, page.host.group.valid, page.all('form').length]).toEqual([true, true, 1]);
  });

  it('gives the control its edits, errors and touched state', async () => {
    const page = await show(Outer);
    await page.type('name', '');
    await page.leave(page.control('name'));
    const { control } = page.host;
    expect([control.dirty, control.touched, page.one('output').textContent]).toEqual([true, true, 'INVALID']);
    expect(control.errors).toMatchObject({ required: [{ path: 'name' }] });
    expect([page.form.field('city').touched(), page.form.dirty(), page.reported]).toEqual([false, true, []]);
  });

  it('is pending while a check runs', async () => {
    const page = await show(Outer);
    page.form.field('slow').edit('x');
    await vi.waitFor(() => expect([page.host.group.status, !!answer]).toEqual(['PENDING', true]));
    answer({ kind: 'taken' });
    await page.settled();
    expect(page.host.control.hasError('taken')).toBe(true);
  });

  it('follows setValue at once, markAllAsTouched, disable and reset', async () => {
    const page = await show(Outer);
    const { control, group } = page.host;
    control.setValue({ city: 'Rome' });
    expect(group.invalid).toBe(true);
    group.markAllAsTouched();
    await page.settled();
    expect([page.control('city').value, page.messages()]).toEqual(['Rome', ['name is required']]);
    control.disable();
    await page.settled();
    expect([page.control('city').disabled, control.disabled]).toEqual([true, true]);
    control.enable();
    group.reset();
    await page.settled();
    expect([page.control('city').value, page.messages(), group.touched, group.invalid]).toEqual([
      'Oslo',
      [],
      false,
      true,
    ]);
  });

  it('keeps its values when the control is marked pristine and untouched', async () => {
    const page = await show(Outer);
    await page.type('name', 'Bo');
    await page.leave(page.control('name'));
    page.host.group.markAsPristine();
    page.host.group.markAsUntouched();
    await page.settled();
    expect([page.form.dirty(), page.form.touched(), page.control('name').value]).toEqual([false, false, 'Bo']);
    await page.type('name', 'Cy');
    expect(page.host.group.dirty).toBe(true);
  });

  it('works with [formControl], and lets the control go when it is destroyed', async () => {
    @Component({
      imports: [SfForm, ReactiveFormsModule],
      template: '<sf-form [config]="config" [formControl]="control" />',
    })
    class Lone {
      readonly config: FormConfig = { fields: [textField('name', { required: true })] };
      readonly control = new FormControl<object | null>(null);
    }
    const page = await show(Lone);
    const { control } = page.host;
    expect([control.value, control.invalid]).toEqual([{ name: '' }, true]);
    page.fixture.destroy();
    expect(control.valid).toBe(true);
  });
});
