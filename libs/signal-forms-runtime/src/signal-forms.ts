import { withSignalForms } from 'signal-forms-runtime/lean';

export const feature = /* @__PURE__ */ withSignalForms();
