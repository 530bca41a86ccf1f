import { startOurs } from './page';

export const start = (options: { value: number; label: string }[]) =>
  startOurs({ config: { fields: [{ key: 'choice', type: 'select', label: 'Choice', options }] } });
