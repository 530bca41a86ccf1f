import { DOCUMENT, effect, inject, signal, type WritableSignal } from '@angular/core';

/** A choice that is kept in a cookie, so that it survives a reload and the server sees it. The first is the default. */
export function cookieSetting<T extends string>(name: string, choices: readonly [T, ...T[]]): WritableSignal<T> {
  const document = inject(DOCUMENT);
  const cookies = document.cookie.split('; ');
  const setting = signal(choices.find((choice) => cookies.includes(`${name}=${choice}`)) ?? choices[0]);
  effect(() => (document.cookie = `${name}=${setting()}; Path=/; SameSite=Strict`));
  return setting;
}
