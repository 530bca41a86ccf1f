import type { FieldSpec } from '../../field-specs';
import { toFieldConfig } from './field-config';
import { startOurs } from './page';

export const start = (specs: FieldSpec[]) => startOurs({ config: { fields: specs.map(toFieldConfig) } });
