import * as core from '@weirx/core';
import { fetching } from '@weirx/core/engine';
import type { Observable } from '../declared/observable.js';
import { defer } from '../sources/values.js';
import type { ObservableInput } from '../types.js';

type Selector<T> = (response: Response) => ObservableInput<T>;

/** As in RxJS, a `Request` is sent as it is, and so its body only once. */
const send: typeof fetch = (input, init) => fetch(input, init);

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
  const options = { ...init, signal: withoutReason(signal) };
  if (!selector) return fetching(input, options, send);
  // The engine aborts when a selector fails and RxJS does not, so the failure waits until the request is over.
  return core.defer(() => {
    let ending: Observable<never> = core.EMPTY;
    const postponing = core.catchError((error) => {
      ending = core.throwError(() => error);
      return core.EMPTY;
    });
    const selected = fetching(
      input,
      { ...options, selector: (response) => postponing(defer(() => selector(response))) },
      send,
    );
    return core.concat(
      selected,
      core.defer(() => ending),
    );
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
