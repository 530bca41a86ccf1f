import { FormlyMatSelectModule } from '@ngx-formly/material/select';
import { startFormly } from './page';

export const start = (options: { value: number; label: string }[]) =>
  startFormly(
    { fields: [{ key: 'choice', type: 'select', props: { label: 'Choice', options } }], model: {} },
    FormlyMatSelectModule,
  );
