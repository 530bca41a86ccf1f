import { InjectionToken } from '@angular/core';

/** The CSS classes of an icon font, by its alias or else the default. */
export type FontClasses = (alias: string | undefined) => readonly string[];

/** Loads the application's `MatIconRegistry`. It is provided, since importing it puts `HttpClient` in the first bundle. */
export const ICON_REGISTRY = /* @__PURE__ */ new InjectionToken<() => Promise<FontClasses>>('ICON_REGISTRY');

/** With this, the registry's chunk reaches the engine as all others do, and a bundler keeps that in one piece with Angular. */
export const classesIn = (text: string): string[] => text.split(/ +/);
