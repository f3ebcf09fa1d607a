import { Observable } from '../kernel/observable.js';
import type { ObservableInput } from '../kernel/types.js';
import { toStream } from './from.js';

/**
 * Fetches for each subscriber, emits the response and completes. Unsubscribing aborts the request until the
 * response has come or, with a `selector`, until what that returns has ended.
 *
 *     ----(r|)
 *
 * Flow: passes a pause on to what `selector` returns.
 */
export function fromFetch<T>(
  input: string | URL | Request,
  init: RequestInit & { selector: (response: Response) => ObservableInput<T> },
): Observable<T>;
export function fromFetch(input: string | URL | Request, init?: RequestInit): Observable<Response>;
export function fromFetch(
  input: string | URL | Request,
  { selector, ...init }: RequestInit & { selector?: (response: Response) => ObservableInput<unknown> } = {},
): Observable<unknown> {
  return new Observable((subscriber) => {
    const controller = new AbortController();
    const outerSignal = init.signal ?? (input as Partial<Request>).signal;
    const abort = (): void => controller.abort(outerSignal?.reason);
    let settled = false;
    const settle = (): void => {
      settled = true;
      subscriber.complete();
    };
    const fail = (error: unknown): void => {
      settled = true;
      subscriber.error(error);
    };

    if (outerSignal?.aborted) abort();
    else outerSignal?.addEventListener('abort', abort);
    subscriber.add(() => {
      outerSignal?.removeEventListener('abort', abort);
      if (!settled) controller.abort();
    });
    fetch(input, { ...init, signal: controller.signal })
      .then((response) => {
        if (subscriber.closed) return;
        if (selector) {
          subscriber.listen(toStream(selector(response), 'fromFetch', "the selector's result"), {
            complete: settle,
            error: fail,
          });
        } else {
          // The body is the subscriber's to read now, even if it leaves at once.
          settled = true;
          subscriber.next(response);
          subscriber.complete();
        }
      })
      .catch(fail);
  });
}
