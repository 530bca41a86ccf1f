import { withHtml } from 'signal-forms-html';
import { fieldsForm, rowsForm, selectForm } from '../ours/forms';
import { pageOf } from '../ours/page';

export const fields = /* @__PURE__ */ pageOf(fieldsForm, withHtml);
export const rows = /* @__PURE__ */ pageOf(rowsForm, withHtml);
export const select = /* @__PURE__ */ pageOf(selectForm, withHtml);
