import { afterNextRender, type Injector } from '@angular/core';

/**
 * A person may type into the server's HTML before it is hydrated. Call this with a new component's host before its
 * first change detection overwrites that: what was entered is then played to the component as an edit.
 */
export function replayEarlyInput(host: HTMLElement, injector: Injector): void {
  for (const control of Array.from(host.querySelectorAll<HTMLInputElement>('input,textarea'))) {
    const { value, checked, type } = control;
    const isToggle = type === 'checkbox' || type === 'radio';
    const changed = isToggle
      ? checked !== control.defaultChecked
      : /^(text|email|password|search|tel|url|number)/.test(type) && value !== control.defaultValue;
    if (!changed) continue;
    afterNextRender(
      () => {
        if (!isToggle) {
          control.value = value;
          control.dispatchEvent(new Event('input', { bubbles: true }));
        } else if (checked || type === 'checkbox') {
          control.checked = !checked;
          control.click();
        }
      },
      { injector },
    );
  }
}
