import { Directive, effect, inject, input, TemplateRef } from '@angular/core';
import { FORM_HOST } from '../drawing/form-host';

/** Names a template inside `<sf-form>` for an addon of the type `template`. The template's implicit value is the field. */
@Directive({ selector: 'ng-template[sfTemplate]' })
export class SfTemplate {
  /** The addon's `templateKey`. */
  readonly sfTemplate = input.required<string>();

  constructor() {
    const { templates } = inject(FORM_HOST);
    const template = inject(TemplateRef);
    effect((onCleanup) => {
      templates.update((all) => new Map(all).set(this.sfTemplate(), template));
      onCleanup(() => templates.update((all) => new Map([...all].filter(([, other]) => other !== template))));
    });
  }
}
