export { bootstrapClasses } from './bootstrap';
export type { HtmlClasses } from './parts';
export { withHtmlClasses } from './provider';
