import { InjectionToken, inject, type EnvironmentProviders, type Provider, type Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

const PAGE_DATA = new InjectionToken<unknown>('page data');

/** What the page was started with. */
export const injectPageData = <T>() => inject(PAGE_DATA) as T;

export const startPage = (page: Type<unknown>, data: unknown, ...providers: (Provider | EnvironmentProviders)[]) =>
  bootstrapApplication(page, { providers: [{ provide: PAGE_DATA, useValue: data }, ...providers] });
