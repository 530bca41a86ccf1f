import type { Form } from 'signal-forms-runtime/core';

const KEEPS_ENTER = /^(button|submit|reset|image|file|color)$/;

/** Whether this is an Enter that a browser would submit a form for, and that no control has used. */
export function isSubmittingEnter(event: KeyboardEvent): boolean {
  const { localName, type } = event.target as HTMLInputElement;
  return (
    event.key === 'Enter' &&
    localName === 'input' &&
    !KEEPS_ENTER.test(type) &&
    !event.isComposing &&
    // Safari ends a composition before it sends the Enter that confirmed it.
    event.keyCode !== 229 &&
    !event.defaultPrevented
  );
}

export function hasNextPage({ wizard }: Form): boolean {
  return wizard.pages().some((page, index) => index > wizard.index() && !page.hidden());
}
