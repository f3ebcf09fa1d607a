import * as core from '@weirx/core';
import type { Observable } from '@weirx/core';
import { admitting } from '../arguments/inputs.js';
import type { ObservableInput } from '../types.js';

type Selector<T> = (response: Response) => ObservableInput<T>;

/** Fetches for each subscriber, and aborts if it leaves before the response, or the selector's result, is in. */
export function fromFetch<T>(
  input: string | Request,
  init: RequestInit & { selector: Selector<T> },
): Observable<T>;
export function fromFetch(input: string | Request, init?: RequestInit): Observable<Response>;
export function fromFetch(
  input: string | Request,
  { selector, signal, ...init }: RequestInit & { selector?: Selector<unknown> } = {},
): Observable<unknown> {
  return core.fromFetch(input, {
    ...init,
    signal: withoutReason(signal),
    selector: selector! && admitting(selector),
  });
}

/**
 * The engine fails with a signal's own reason, and heeds a `Request`'s signal if it is given no other.
 * RxJS always fails with an `AbortError`, and heeds only the signal in `init`.
 */
function withoutReason(signal: AbortSignal | null | undefined): AbortSignal {
  return {
    get aborted() {
      return signal?.aborted ?? false;
    },
    addEventListener: (type: 'abort', listener: () => void) => signal?.addEventListener(type, listener),
    removeEventListener: (type: 'abort', listener: () => void) => signal?.removeEventListener(type, listener),
  } as AbortSignal;
}
