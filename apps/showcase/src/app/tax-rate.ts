import { HttpClient } from '@angular/common/http';
import { inject } from '@angular/core';
import { map } from 'rxjs';
import type { AsyncContext } from 'signal-forms-runtime';

/** The browser's `taxRate`, in percent. Named functions run in the form's injection context. */
export function taxRate({ formValue: { country } }: AsyncContext) {
  if (!country) return null;
  return inject(HttpClient)
    .get<{ percent: number }>(`/api/tax-rates/${encodeURIComponent(String(country))}`)
    .pipe(map(({ percent }) => percent));
}
