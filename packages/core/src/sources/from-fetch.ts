import { checkFunction } from '../checks/arguments.js';
import { cutShort, refuseIfCutShort } from '../inputs/read-once.js';
import { toStream } from '../inputs/to-stream.js';
import { Observable } from '../observable/observable.js';
import type { ObservableInput } from '../protocol/types.js';

type FetchOptions = RequestInit & { selector?: (response: Response) => ObservableInput<unknown> };

/**
 * Fetches for each subscriber, emits the response and completes. Unsubscribing aborts the request until the
 * response has come or, with a `selector`, until what that returns has ended. The same goes for a `signal`, so a later
 * operator that reads the body cannot be aborted. Read it in the selector:
 * `fromFetch(url, { signal, selector: (response) => response.json() })`.
 *
 * A status such as 503 is no error, so look at `response.ok`. Each subscriber sends the body of a `Request`, of which a copy is
 * kept for that. A stream given as `init.body` is not copied, and fails a second subscriber: make it inside `defer`.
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
export function fromFetch(input: string | URL | Request, options: FetchOptions = {}): Observable<unknown> {
  return fetching(input, options, fetchRepeatably);
}

/** For each `Request` that has been sent, a copy that has not. */
const spares = /* @__PURE__ */ new WeakMap<object, Request>();

function fetchRepeatably(input: string | URL | Request, init: RequestInit): Promise<Response> {
  const { body } = init;
  if (isReadOnce(body)) {
    refuseIfCutShort(body, 'fromFetch: the body');
    cutShort.set(body, {});
  }
  if (body != null || typeof input !== 'object' || !('clone' in input) || input.body === null)
    return fetch(input, init);
  // The copy is kept and not sent, since Node 20.19 cancels a request's body when a copy of it is collected.
  const request = spares.get(input) ?? input;
  spares.set(input, request.clone());
  return fetch(request, init);
}

function isReadOnce(body: any): body is object {
  return [body?.getReader, body?.read, body?.next].some((method) => typeof method === 'function');
}

/** `fromFetch`, with `send` in the place of `fetch`. */
export function fetching(
  input: string | URL | Request,
  { selector, ...init }: FetchOptions,
  send: (input: string | URL | Request, init: RequestInit) => Promise<Response>,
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
    send(input, { ...init, signal: controller.signal })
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
