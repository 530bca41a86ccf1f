import type { Injector } from '@angular/core';
import { MatIconRegistry } from '@angular/material/icon';
import type { FontClasses } from '../parts/icon-registry';

export function fontClasses(injector: Injector): FontClasses {
  const registry = injector.get(MatIconRegistry);
  return (alias) => (alias ? registry.classNameForFontAlias(alias).split(/ +/) : registry.getDefaultFontSetClass());
}
