import { defineForm } from 'signal-forms-runtime/core';
import * as v from 'valibot';

const text = (en: string, de: string, ar: string) => ({ en, de, ar });
const half = { xs: 12, sm: 6 };
const third = { xs: 12, sm: 4 };

/** Its messages are keys of `defaultValidationMessages`, so they follow the language. */
const credentials = v.pipe(
  v.object({
    password: v.pipe(
      v.string(),
      v.minLength(10, 'tooShort'),
      v.regex(/\p{Lu}/u, 'noCapital'),
      v.regex(/\p{Nd}/u, 'noDigit'),
      v.regex(/[^\p{L}\p{Nd}]/u, 'noSymbol'),
    ),
    confirmation: v.string(),
  }),
  v.forward(
    v.check(({ password, confirmation }) => password === confirmation, 'mismatch'),
    ['confirmation'],
  ),
);

const places = (url: string, params: Record<string, string> = {}) => ({
  http: { url, params, queryParams: { language: 'locale' } },
  label: 'name',
  value: 'code',
});

export const onboarding = defineForm({
  fields: [
    { type: 'text', label: text('Account', 'Konto', 'الحساب'), props: { elementType: 'h2' } },
    {
      key: 'username',
      type: 'input',
      label: text('Username', 'Benutzername', 'اسم المستخدم'),
      required: true,
      minLength: 3,
      maxLength: 30,
      showErrors: 'dirty',
      meta: { autocomplete: 'username' },
      props: { hint: text('Try “admin”.', 'Probieren Sie „admin“.', 'جرّب «admin».') },
      validators: [
        { type: 'pattern', value: '^\\S*$', kind: 'spaces' },
        {
          type: 'http',
          http: { url: '/api/usernames', queryParams: { name: 'username', except: 'externalData.id' } },
          responseMapping: { validWhen: 'response.free', errorKind: 'taken' },
        },
      ],
    },
    {
      key: 'credentials',
      type: 'group',
      hidden: '!isEmpty(externalData.id)',
      schema: credentials,
      fields: [
        {
          key: 'password',
          type: 'input',
          label: text('Password', 'Passwort', 'كلمة المرور'),
          col: half,
          errorDisplay: 'all',
          showErrors: 'dirty',
          props: { type: 'password' },
          meta: { autocomplete: 'new-password' },
        },
        {
          key: 'confirmation',
          type: 'input',
          label: text('Confirmation', 'Bestätigung', 'التأكيد'),
          col: half,
          props: { type: 'password' },
          meta: { autocomplete: 'new-password' },
        },
      ],
    },

    { type: 'text', label: text('Business', 'Unternehmen', 'النشاط التجاري'), props: { elementType: 'h2' } },
    {
      key: 'country',
      type: 'select',
      label: text('Country', 'Land', 'البلد'),
      required: true,
      col: third,
      optionsFrom: places('/api/places'),
    },
    {
      key: 'region',
      type: 'select',
      label: text('Region', 'Region', 'المنطقة'),
      required: true,
      col: third,
      optionsFrom: places('/api/places/:country', { country: 'country' }),
    },
    {
      key: 'city',
      type: 'select',
      label: text('City', 'Stadt', 'المدينة'),
      required: true,
      col: third,
      optionsFrom: places('/api/places/:region', { region: 'region' }),
    },
    {
      key: 'postcode',
      type: 'input',
      label: text('Postcode', 'Postleitzahl', 'الرمز البريدي'),
      required: true,
      col: third,
      mask: { expression: "country === 'CA' ? 'A0A 0A0' : '00000'", store: 'masked' },
      validators: [{ type: 'pattern', value: '^(?!00)', when: "country === 'DE'", kind: 'germanPostcode' }],
    },
    {
      key: 'taxNumber',
      type: 'input',
      label: text('Tax number', 'Steuernummer', 'الرقم الضريبي'),
      required: true,
      col: third,
      mask: {
        expression: "country === 'DE' ? '00/000/00000' : country === 'CA' ? '00000 0000' : '000-000-000'",
        store: 'raw',
      },
      validators: [{ type: 'pattern', value: '^[1-9]', when: "country === 'EG'", kind: 'egyptianTaxNumber' }],
    },
    {
      key: 'turnover',
      type: 'number',
      label: text('Monthly turnover', 'Monatsumsatz', 'الإيراد الشهري'),
      min: 0,
      max: 1e12,
      col: third,
    },
    {
      key: 'photo',
      type: 'file',
      label: text('Photo', 'Foto', 'الصورة'),
      accept: ['image/png', 'image/jpeg'],
      props: {
        hint: text(
          'A square PNG or JPEG, up to 2 MB',
          'Ein quadratisches PNG oder JPEG, bis 2 MB',
          'صورة مربعة PNG أو JPEG حتى 2 ميغابايت',
        ),
      },
      validators: [
        ['maxFileSize', '2 MB'],
        ['imageRatio', 1],
      ],
      upload: { http: { url: '/api/uploads', method: 'POST' }, valueExpression: 'response.ref' },
    },
    { type: 'submit', label: text('Save', 'Speichern', 'حفظ') },
  ],
  defaultValidationMessages: {
    taken: text('This name is taken.', 'Dieser Name ist vergeben.', 'هذا الاسم محجوز.'),
    spaces: text('Leave out the spaces.', 'Lassen Sie die Leerzeichen weg.', 'احذف المسافات.'),
    tooShort: text('Use 10 characters or more.', 'Verwenden Sie mindestens 10 Zeichen.', 'استخدم 10 أحرف على الأقل.'),
    noCapital: text('Add a capital letter.', 'Fügen Sie einen Großbuchstaben hinzu.', 'أضف حرفًا كبيرًا.'),
    noDigit: text('Add a digit.', 'Fügen Sie eine Ziffer hinzu.', 'أضف رقمًا.'),
    noSymbol: text('Add a symbol.', 'Fügen Sie ein Sonderzeichen hinzu.', 'أضف رمزًا.'),
    mismatch: text('The passwords differ.', 'Die Passwörter sind verschieden.', 'كلمتا المرور غير متطابقتين.'),
    germanPostcode: text(
      'No German postcode starts with 00.',
      'Keine Postleitzahl beginnt mit 00.',
      'لا يبدأ رمز بريدي ألماني بـ 00.',
    ),
    egyptianTaxNumber: text(
      'The number cannot start with 0.',
      'Die Nummer darf nicht mit 0 beginnen.',
      'لا يمكن أن يبدأ الرقم بصفر.',
    ),
    unconfirmed: text(
      'The tax office could not confirm this number. Check it and save again.',
      'Das Finanzamt konnte die Nummer nicht bestätigen. Prüfen Sie sie und speichern Sie erneut.',
      'تعذّر على مصلحة الضرائب تأكيد هذا الرقم. راجعه واحفظ مرة أخرى.',
    ),
  },
});
