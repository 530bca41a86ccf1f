import { inject, InjectionToken } from '@angular/core';
import { Subject, tap } from 'rxjs';
import type { AsyncContext } from 'signal-forms-runtime';
import type { FunctionStub } from 'signal-forms-runtime/testing';
import { taxRate } from '../tax-rate';

/** Each answer that the playground's form gets from a function, as a scenario would stub it. */
export const FUNCTION_REPLIES = new InjectionToken('FUNCTION_REPLIES', { factory: () => new Subject<FunctionStub>() });

export function publishingTaxRate(context: AsyncContext) {
  const replies = inject(FUNCTION_REPLIES);
  const asked = {
    table: 'asyncDerivations',
    name: 'taxRate',
    when: { country: context.formValue['country'] },
  } as const;
  const answer = taxRate(context)?.pipe(
    tap({ next: (reply) => replies.next({ ...asked, reply }), error: () => replies.next({ ...asked, fails: true }) }),
  );
  return answer ?? null;
}
