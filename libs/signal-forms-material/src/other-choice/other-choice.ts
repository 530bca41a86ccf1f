// A file of its own, so that it loads when a form first needs it.
export { SfOtherChoice } from 'signal-forms-runtime/kit';
