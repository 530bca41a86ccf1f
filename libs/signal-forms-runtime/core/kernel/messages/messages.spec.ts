import { signal } from '@angular/core';
import { BehaviorSubject, Observable, Subject, map } from 'rxjs';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { createForm, type Catalogue, type Field, type FieldConfig, type FormConfig } from 'signal-forms-runtime/core';
import { allLocales, de, en, fr } from 'signal-forms-runtime/locales';

function setUp(field: Partial<FieldConfig>, messages: readonly Catalogue[] = [], rest: Partial<FormConfig> = {}) {
  const locale = signal('en');
  const config: FormConfig = { fields: [{ key: 'x', type: 'input', label: 'Name', ...field }], ...rest };
  const form = createForm(config, { locale, messages });
  const x = form.field('x') as Field;
  const message = (language?: string) => {
    if (language) locale.set(language);
    return x.errors()[0]?.message;
  };
  return { form, x, locale, message };
}

describe('the source of a message', () => {
  const sources = ['rule', 'field', 'config', 'own', 'application'];

  it.each([...sources, 'Name is required'].map((winner, from) => ({ winner, from })))(
    'is $winner next',
    ({ winner, from }) => {
      const [rule, field, config, own, application] = sources.map((name, i) => (i < from ? undefined : name));
      const list = (text?: string): Record<string, string> => (text ? { required: text } : {});
      const { message } = setUp(
        {
          validators: [{ type: 'custom', fn: () => ({ kind: 'required', message: own }), message: rule }],
          validationMessages: list(field),
        },
        [list(application)],
        { defaultValidationMessages: list(config) },
      );
      expect(message()).toBe(winner);
    },
  );

  it('is `default` for kinds that a list does not name, unless the error has its own', () => {
    const { x, message } = setUp({ required: true, validationMessages: { email: 'Mail', default: 'Bad {{label}}' } });
    expect(message()).toBe('Bad Name');
    x.edit('a');
    x.setErrors([{ kind: 'server', message: 'Taken' }]);
    expect(message()).toBe('Taken');
  });

  it.each(['unheardOf', 'constructor', '__proto__', 'toString'])('is the last resort for the kind %s', (kind) => {
    const field = { validators: [{ type: 'custom', expression: 'false', kind }], validationMessages: {} };
    expect(setUp(field).message()).toBe('Name is not valid');
    expect(setUp(field, [{ default: 'Hm' }]).message()).toBe('Hm');
  });

  it("tries a schema's message as a key", () => {
    const field = (text: string) => ({ schema: v.pipe(v.string(), v.minLength(1, text)) });
    expect(setUp(field('name.short'), [{ 'name.short': '{{label}} is short' }]).message()).toBe('Name is short');
    expect(setUp(field('required'), [de]).message('de')).toBe('Name ist erforderlich');
    expect(setUp(field('Say {{label}}')).message()).toBe('Say {{label}}');
  });

  it('lets an override win over a language in either order, and over the parts of its kind', () => {
    expect(setUp({ required: true }, [{ required: 'Mine' }, de]).message('de')).toBe('Mine');
    expect(setUp({ required: true }, [de, { required: 'Old' }, { required: 'Mine' }]).message('de')).toBe('Mine');
    expect(setUp({ value: 'a', validators: ['passwordStrength'] }, [{ passwordStrength: 'Weak' }]).message()).toBe(
      'Weak',
    );
  });

  it('takes the region, then the language, then English', () => {
    const austrian = { locale: 'de-AT', messages: { required: 'Bitte ausfüllen' } };
    const { x, message } = setUp({ required: true, email: true }, [austrian, de, en]);
    expect(['de-AT', 'de_at', 'de-CH', 'de', 'sv', 'x', 'no such locale'].map((locale) => message(locale))).toEqual([
      ...['Bitte ausfüllen', 'Bitte ausfüllen', 'Name ist erforderlich', 'Name ist erforderlich'],
      ...['Name is required', 'Name is required', 'Name is required'],
    ]);
    x.edit('a');
    expect(message('de-AT')).toBe('Name muss eine gültige E-Mail-Adresse sein');
  });
});

describe('the holes of a message', () => {
  it('take the label, the value and params, and unknown ones stay', () => {
    const validationMessages = { max: '{{ label }}/{{fieldName}}: {{value}} > {{max}} {{nope}} {{constructor}}' };
    const { message } = setUp({ type: 'number', value: 12345.5, max: 0.25, validationMessages });
    expect(message('de')).toBe('Name/Name: 12.345,5 > 0,25 {{nope}} {{constructor}}');
  });

  it('follow the value while the error stays the same', () => {
    const { x, message } = setUp({ value: 'a', email: true, validationMessages: { email: 'Not {{value}}' } });
    expect(message()).toBe('Not a');
    x.edit('b');
    expect(message()).toBe('Not b');
  });

  it('never come from typed text', () => {
    const field = { value: '{{label}} $& {{kind}}', email: true };
    expect(setUp({ ...field, validationMessages: { email: '<{{value}}>' } }).message()).toBe(`<${field.value}>`);
    expect(setUp({ ...field, validationMessages: { email: (error) => `<${error['value']}>` } }).message()).toBe(
      `<${field.value}>`,
    );
  });

  it('read well without a label', () => {
    const { message } = setUp({ label: undefined, required: true }, [fr]);
    expect([message('en'), message('fr')]).toEqual(['This field is required', 'Ce champ est obligatoire']);
    expect(setUp({ required: true }, [fr]).message('fr')).toBe('Le champ « Name » est obligatoire');
  });

  it('show days and sizes in the locale', () => {
    const day = setUp({ type: 'datepicker', value: '2026-01-01', minDate: '2026-03-09' }, [de]);
    expect(day.message('de')).toBe('Name darf nicht vor dem 09.03.2026 liegen');
    const files = setUp(
      { type: 'file', value: [{ name: 'a', size: 2e6, type: '' }], validators: { maxFileSize: '1.5 MB' } },
      [fr],
    );
    expect(files.message('fr')).toMatch(/^a dépasse 1,5\sMo$/);
  });
});

describe('plurals', () => {
  const short = (limit: number, messages: readonly Catalogue[]) =>
    setUp({ value: 'a', minLength: limit }, messages).message;

  it.each([
    ['pl', 2, '2 znaki'],
    ['pl', 12, '12 znaków'],
    ['pl', 22, '22 znaki'],
    ['ru', 21, '21 символа'],
    ['ru', 11, '11 символов'],
    ['ar', 2, 'حرفين'],
    ['ar', 3, '3 أحرف'],
    ['ar', 11, '11 حرفًا'],
  ])('%s for %d', (locale, limit, ending) =>
    expect(short(limit, allLocales)(locale)).toMatch(new RegExp(`${ending}$`)),
  );

  it('follow the language of the text, when that is not the locale', () => {
    expect(short(21, [])('ru')).toBe('Name must have at least 21 characters');
    const message = short(21, [
      { minLength: { en: { one: 'one', other: 'other' }, ru: { one: 'один', other: 'много' } } },
    ]);
    expect([message('ru'), message('uk')]).toEqual(['один', 'other']);
  });
});

describe('live texts', () => {
  it('switch language and direction, and keep values and state', () => {
    const label = { fr: 'Ville', en: 'City', de: 'Stadt', 'de-AT': 'Ort' };
    const { form, x, message } = setUp({ label, minLength: 3 }, allLocales);
    x.edit('a');
    x.blur();
    expect(message('de-CH')).toBe('Stadt muss mindestens 3 Zeichen haben');
    expect(message('de-AT')).toBe('Ort muss mindestens 3 Zeichen haben');
    expect(form.dir()).toBe('ltr');
    expect(message('ar')).toContain('«City»');
    expect([form.dir(), x.value(), x.dirty(), x.touched()]).toEqual(['rtl', 'a', true, true]);
    expect(setUp({ label: { fr: 'Ville', de: 'Stadt' } }).x.label()).toBe('Ville');
  });

  it('follow signals', () => {
    const [label, required] = [signal('City'), signal('Fill in {{label}}')];
    const { message } = setUp({ label, required: true }, [{ required }]);
    expect(message()).toBe('Fill in City');
    label.set('Stadt');
    required.set('{{label}} fehlt');
    expect(message()).toBe('Stadt fehlt');
  });

  it('follow Observables until the form is destroyed', () => {
    const [label, required] = [new BehaviorSubject('City'), new Subject<string>()];
    const { form, message } = setUp({ label, required: true, validationMessages: { required } });
    expect(message()).toBe('City is required');
    required.next('{{label}} fehlt');
    label.next('Stadt');
    expect(message()).toBe('Stadt fehlt');
    form.destroy();
    expect([label.observed, required.observed]).toEqual([false, false]);
  });

  it('subscribe once to what a function makes anew at each call', () => {
    const language = new Subject<string>();
    let subscriptions = 0;
    const translated = (limit: unknown) =>
      new Observable<string>((observer) => {
        subscriptions++;
        return language.pipe(map((name) => `${name} ${limit}`)).subscribe(observer);
      });
    const { message } = setUp({
      value: 'a',
      minLength: 3,
      validationMessages: { minLength: (error) => translated(error['limit']) },
    });
    message();
    language.next('en');
    expect(message()).toBe('en 3');
    language.next('de');
    expect([message(), subscriptions]).toEqual(['de 3', 1]);
  });

  it('keep the last text of an Observable that fails', () => {
    const label = new BehaviorSubject('City');
    const { x } = setUp({ label });
    x.label();
    label.error(new Error('offline'));
    expect(x.label()).toBe('City');
  });
});
