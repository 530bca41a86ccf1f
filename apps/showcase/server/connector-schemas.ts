const text = (title: string) => ({ type: 'string', title, pattern: '\\S' });
const secret = (title: string) => ({ ...text(title), format: 'password', minLength: 8 });
const url = (title: string) => ({ type: 'string', title, format: 'uri', pattern: '^https?://' });

const authentication = (kind: string, title: string, properties: Record<string, object>) => ({
  type: 'object',
  title,
  properties: { kind: { const: kind }, ...properties },
  required: ['kind', ...Object.keys(properties)],
});

const apiKey = authentication('apiKey', 'API key', { key: secret('Key') });
const basic = authentication('basic', 'User and password', {
  user: text('User'),
  password: secret('Password'),
});
const oauth = authentication('oauth', 'OAuth 2', {
  clientId: text('Client ID'),
  clientSecret: secret('Client secret'),
  tokenUrl: url('Token URL'),
});

const settings = (kinds: object[], added: Record<string, object>) => ({
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  required: ['baseUrl', 'auth'],
  properties: {
    baseUrl: url('Base URL'),
    enabled: { type: 'boolean', title: 'Enabled', default: true },
    auth: { title: 'Authentication', oneOf: kinds },
    timeout: { type: 'integer', title: 'Time-out', minimum: 1, maximum: 300, default: 30 },
    ...added,
    headers: {
      type: 'object',
      title: 'Headers',
      propertyNames: { pattern: '^[\\w-]+$' },
      additionalProperties: { type: 'string' },
    },
  },
});

/** JSON Schemas by revision. The second adds a kind of authentication and a setting. */
export const CONNECTOR_SCHEMAS: ReadonlyMap<number, object> = new Map([
  [1, settings([apiKey, basic], {})],
  [
    2,
    settings([apiKey, basic, oauth], {
      retries: { type: 'integer', title: 'Retries', minimum: 0, maximum: 10, default: 3 },
    }),
  ],
]);
