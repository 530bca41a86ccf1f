import type { SignalFormsFeature } from 'signal-forms-runtime/lean';

/** An application's build may define it as `false`, to leave Signal Forms out of its bundles. */
declare const SF_SIGNAL_FORMS: boolean | undefined;

/** What a bridge's function provides. Its first setup has the bridge, behind a function that gives it. */
interface BridgeSetup {
  readonly signalForms: { load(): Promise<never> };
  readonly reactiveForms: () => Promise<never>;
}

const setupOf = ({ provide }: { provide(): SignalFormsFeature }) => provide().ɵsetups[0] as BridgeSetup;

/** The bridges to Angular's two kinds of forms, each loaded when a form first needs it. */
export const LAZY_BRIDGES: BridgeSetup = {
  signalForms: {
    load: () =>
      typeof SF_SIGNAL_FORMS === 'undefined' || SF_SIGNAL_FORMS
        ? import('./signal-forms').then((module) => setupOf(module).signalForms.load())
        : Promise.reject(
            new Error('The config needs Signal Forms, which this build leaves out: SF_SIGNAL_FORMS is false.'),
          ),
  },
  reactiveForms: () => import('./reactive-forms').then((module) => setupOf(module).reactiveForms()),
};
