/** The part of an Observable that the runtime uses, so that it needs no RxJS. */
export interface Subscribable<T> {
  subscribe(observer: { next(value: T): void; error(error: unknown): void; complete(): void }): { unsubscribe(): void };
}

/** A value now or later. Of an Observable, the first value counts. */
export type Eventual<T> = T | PromiseLike<T> | Subscribable<T>;

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

export function isSubscribable<T = unknown>(value: unknown): value is Subscribable<T> {
  return typeof (value as Subscribable<unknown> | undefined)?.subscribe === 'function';
}

/**
 * The first value of a promise or an Observable. It rejects as soon as the signal aborts, even if the source ignores
 * that. An Observable that ends with no value gives `undefined` with `mayBeEmpty`, and is a failure without.
 */
export function firstValue<T>(source: Eventual<T>, abortSignal: AbortSignal, mayBeEmpty = false): Promise<T> {
  let subscription: { unsubscribe(): void } | undefined;
  let abort: () => void;
  return new Promise<T>((resolve, reject) => {
    abort = () => reject(abortSignal.reason);
    abortSignal.addEventListener('abort', abort);
    if (abortSignal.aborted) abort();
    if (!isSubscribable(source)) return void Promise.resolve(source).then(resolve, reject);
    subscription = (source as Subscribable<T>).subscribe({
      next: resolve,
      error: reject,
      complete: () => (mayBeEmpty ? resolve(undefined as T) : reject(new Error('The Observable ended with no value.'))),
    });
  }).finally(() => {
    abortSignal.removeEventListener('abort', abort);
    subscription?.unsubscribe();
  });
}
