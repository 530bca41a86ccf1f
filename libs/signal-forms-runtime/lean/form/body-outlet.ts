import { Directive, inject, Input, ViewContainerRef, type TemplateRef } from '@angular/core';

/** Draws a template that never changes. `NgTemplateOutlet` would add 0.5 kB to an application that has no other use for it. */
@Directive({ selector: '[sfBody]' })
export class BodyOutlet {
  private readonly container = inject(ViewContainerRef);

  @Input({ required: true })
  set sfBody(template: TemplateRef<unknown>) {
    this.container.createEmbeddedView(template);
  }
}
