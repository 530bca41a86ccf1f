export { bootstrapClasses, withHtmlClasses, type HtmlClasses } from './classes/index';
export { withHtml, type HtmlOptions } from './with-html';
