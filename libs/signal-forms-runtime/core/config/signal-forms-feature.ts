/** Something to give to `provideSignalForms`. Of two that set the same name, the later wins. */
export interface SignalFormsFeature {
  readonly ɵsetups: readonly object[];
}
