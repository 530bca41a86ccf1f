import { fromJsonSchema } from 'signal-forms-runtime/import';

/** The config for one revision of the schema, the same in the browser and on the server. */
export const connectorConfig = (schema: object) =>
  fromJsonSchema(schema, {
    overrides: {
      timeout: { col: { xs: 12, sm: 6 }, props: { suffix: 's' } },
      retries: { col: { xs: 12, sm: 6 } },
      headers: { layout: 'table', props: { rowLabel: 'Header' }, addButton: { label: 'Add a header' } },
    },
  }).config;
