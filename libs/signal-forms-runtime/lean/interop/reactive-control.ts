import {
  afterEveryRender,
  DestroyRef,
  effect,
  ElementRef,
  EnvironmentInjector,
  untracked,
  type Injector,
  type Signal,
} from '@angular/core';
import { NgControl, type FormControl } from '@angular/forms';
import { ɵcommitEdits, type Form } from 'signal-forms-runtime/core';
import type { Exchange } from '../providers/features';
import { ReactiveLink } from './reactive-link';

/** Keeps the control that `<sf-form>` is bound to in step with its form. */
export function connectControl(form: Signal<Form>, injector: Injector, exchange: Exchange): void {
  const directive = injector.get(NgControl, null, { self: true });
  if (!directive)
    throw new Error('<sf-form> has formControlName or [formControl], but ReactiveFormsModule is not imported.');
  let link: ReactiveLink | undefined;
  let ended = false;
  const relink = () =>
    untracked(() => {
      const control = directive.control as FormControl<unknown> | null;
      if (ended || (link?.control === control && link.form === form())) return;
      link?.end();
      link = control ? new ReactiveLink(control, form(), exchange) : undefined;
    });
  // Outside of any view, the control changes before the template that shows it is checked.
  const watcher = effect(() => (form(), relink()), { injector: injector.get(EnvironmentInjector) });
  afterEveryRender(relink, { injector });
  // `formControlName` is given another control when the group replaces it, with no change of input and no render.
  if (Object.hasOwn(directive, 'control')) {
    let { control } = directive;
    Object.defineProperty(directive, 'control', { get: () => control, set: (next) => ((control = next), relink()) });
  }

  // The form around reads its controls in its own listener, so what `updateOn` holds back in here is due before that.
  const element = injector.get<ElementRef<Element>>(ElementRef).nativeElement;
  const commit = ({ target }: Event) => (target as Node).contains(element) && ɵcommitEdits(form().root);
  element.ownerDocument.addEventListener('submit', commit, true);
  injector.get(DestroyRef).onDestroy(() => {
    ended = true;
    watcher.destroy();
    link?.end();
    element.ownerDocument.removeEventListener('submit', commit, true);
  });
}
