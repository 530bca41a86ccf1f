import { computed, inject, InjectionToken, type Signal, type TemplateRef, type WritableSignal } from '@angular/core';
import type { Field, Form } from 'signal-forms-runtime/core';

/** What the content of an `<sf-form>` needs of it. */
export interface FormHost {
  readonly form: Signal<Form>;
  /** The fields that `<sf-field>`s draw. */
  readonly placed: WritableSignal<ReadonlySet<Field>>;
  readonly templates: WritableSignal<ReadonlyMap<string, TemplateRef<unknown>>>;
}

export const FORM_HOST = /* @__PURE__ */ new InjectionToken<FormHost>('the <sf-form> around it');

/**
 * The field that a component is given, or else the one at its path in the `<sf-form>` around it. A path that never
 * named a field throws. One that names none any more, as after a change of config, gives `undefined`.
 */
export function injectField(
  field: Signal<Field | undefined>,
  path: Signal<string | undefined>,
): Signal<Field | undefined> {
  const host = inject(FORM_HOST, { optional: true });
  let found: string | undefined;
  return computed(() => {
    const at = path();
    if (field() || at === undefined) return field();
    if (!host) throw new Error(`path="${at}" needs an <sf-form> around it. Outside of one, bind [field].`);
    const form = host.form();
    try {
      const result = form.field(at) as Field;
      found = at;
      return result;
    } catch (error) {
      if (found === at) return undefined;
      throw error;
    }
  });
}
