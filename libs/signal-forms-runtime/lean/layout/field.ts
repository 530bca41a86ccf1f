import {
  ChangeDetectionStrategy,
  Component,
  effect,
  ElementRef,
  inject,
  input,
  ViewEncapsulation,
  type OnInit,
} from '@angular/core';
import type { Field } from 'signal-forms-runtime/core';
import { setHost } from '../drawing/field-hosts';
import { stateClasses } from '../drawing/host-classes';
import { SfOutlet } from '../drawing/outlet';
import { PLACED } from '../drawing/painter';
import { FORM_HOST, injectField } from '../drawing/form-host';

/**
 * Puts one field into the application's own template. With content, such as a control with `sfControl`, it shows that
 * in place of the field type's component. Either way it shows nothing while the field is hidden.
 */
@Component({
  selector: 'sf-field',
  imports: [SfOutlet],
  template: `
    @if (target()?.hidden() === false) {
      <ng-content><ng-container [sfOutlet]="target()" /></ng-content>
    }
  `,
  styles: ':where(sf-field:not([hidden])) { display: block }',
  host: { '[class]': 'classes()', '[hidden]': 'target()?.hidden() !== false' },
  // A group that is placed leaves out those of its fields that are placed themselves.
  viewProviders: [{ provide: PLACED, useFactory: placedElsewhere }],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SfField implements OnInit {
  readonly path = input<string>();
  readonly field = input<Field>();
  /** The field that it stands for. */
  readonly target = injectField(this.field, this.path);
  /** @internal Until its inputs are set: what the controls inside it want done then. */
  waiting?: (() => void)[] = [];

  constructor() {
    const host = inject(FORM_HOST, { optional: true });
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect((onCleanup) => {
      const field = this.target();
      if (!field) return;
      onCleanup(setHost(field, element));
      host?.placed.update((placed) => new Set(placed).add(field));
      onCleanup(() => host?.placed.update((placed) => new Set([...placed].filter((other) => other !== field))));
    });
  }

  ngOnInit(): void {
    const { waiting = [] } = this;
    this.waiting = undefined;
    for (const start of waiting) start();
  }

  protected classes(): string {
    const field = this.target();
    return field ? stateClasses(field) : '';
  }
}

function placedElsewhere(): (field: Field) => boolean {
  const host = inject(FORM_HOST, { optional: true });
  const { target } = inject(SfField);
  return (field) => field !== target() && !!host?.placed().has(field);
}
