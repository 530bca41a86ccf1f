import { withReactiveForms } from 'signal-forms-runtime/lean';

export const feature = /* @__PURE__ */ withReactiveForms();
