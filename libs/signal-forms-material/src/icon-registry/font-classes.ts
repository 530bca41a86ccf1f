import type { Injector } from '@angular/core';
import { MatIconRegistry } from '@angular/material/icon';
import { classesIn, type FontClasses } from '../parts/icon-registry';

export function fontClasses(injector: Injector): FontClasses {
  const registry = injector.get(MatIconRegistry);
  return (alias) => (alias ? classesIn(registry.classNameForFontAlias(alias)) : registry.getDefaultFontSetClass());
}
