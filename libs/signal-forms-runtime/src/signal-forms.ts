import { withSignalForms } from 'signal-forms-runtime/lean';

export const provide = () => withSignalForms();
