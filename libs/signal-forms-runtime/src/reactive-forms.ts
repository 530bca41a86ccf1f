import { withReactiveForms } from 'signal-forms-runtime/lean';

export const provide = () => withReactiveForms();
