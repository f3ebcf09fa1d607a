import { checkFunction } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import { Observable } from '../observable/observable.js';
import type { ObservableInput } from '../protocol/types.js';

/**
 * Fetches for each subscriber, emits the response and completes. Unsubscribing aborts the request until the
 * response has come or, with a `selector`, until what that returns has ended. The same goes for a `signal`, so a later
 * operator that reads the body cannot be aborted. Read it in the selector:
 * `fromFetch(url, { signal, selector: (response) => response.json() })`.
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
  if (selector) checkFunction('fromFetch', 'selector', selector);
  return new Observable((subscriber) => {
    const controller = new AbortController();
    const outerSignal = init.signal ?? (input as Partial<Request>).signal;
    const abort = (): void => controller.abort(outerSignal?.reason);
    let settled = false;
    const settle = (): void => {
      settled = true;
      subscriber.complete();
    };
    // A selector that fails may have left the body unread, which holds the connection until it is aborted.
    const fail = (error: unknown): void => subscriber.error(error);

    if (outerSignal?.aborted) abort();
    else outerSignal?.addEventListener('abort', abort);
    subscriber.add(() => {
      outerSignal?.removeEventListener('abort', abort);
      if (!settled) controller.abort();
    });
    fetch(input, { ...init, signal: controller.signal })
      .then(
        (response) => {
          if (subscriber.closed) return;
          if (selector) {
            subscriber.listen(toStream(selector(response), 'fromFetch', "the selector's result"), {
              complete: settle,
            });
          } else {
            // The body is the subscriber's to read now, even if it leaves at once.
            settled = true;
            subscriber.next(response);
            subscriber.complete();
          }
        },
        (error) => {
          settled = true;
          fail(error);
        },
      )
      .catch(fail);
  });
}
