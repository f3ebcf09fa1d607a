import { checkFunction, expected } from '../checks/arguments.js';
import { toStream } from '../inputs/to-stream.js';
import { Observable } from '../observable/observable.js';
import { noop } from '../observable/pipe.js';
import { Cleanup, usesResource } from '../protocol/cleanup.js';
import { hooks, reportError, reporting } from '../protocol/hooks.js';
import type { Failure } from '../protocol/pending-cleanup.js';
import { failWithReleaseError } from '../protocol/release-error.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { asyncDispose, dispose } from '../protocol/subscription.js';
import type { ObservableInput, ObservedValueOf } from '../protocol/types.js';

/**
 * Acquires a resource for each subscriber, streams from it, and releases it once, however the stream ends: also if the
 * subscriber left while it was being acquired. `release` may be `async`, and defaults to the resource's
 * `Symbol.asyncDispose` or `Symbol.dispose`.
 *
 * The stream's completion or error comes after the release. If that fails so does the stream, though an earlier error
 * wins. Once the subscriber has left, the release is pending cleanup.
 *
 *     usingAsync(connect, (db) => db.rows)    connecting and closing take 2 each
 *     ---a--b----|
 *
 * Flow: passes a pause on.
 */
export function usingAsync<R, O extends ObservableInput<any>>(
  acquire: () => R | PromiseLike<R>,
  use: (resource: R) => O,
  release: (resource: R) => unknown,
): Observable<ObservedValueOf<O>>;
export function usingAsync<
  R extends AsyncDisposable | Disposable | null | undefined,
  O extends ObservableInput<any>,
>(
  acquire: () => R | PromiseLike<R>,
  use: (resource: R) => O,
  release?: (resource: R) => unknown,
): Observable<ObservedValueOf<O>>;
export function usingAsync(
  acquire: () => unknown,
  use: (resource: unknown) => ObservableInput<unknown>,
  release?: (resource: unknown) => unknown,
): Observable<unknown> {
  checkFunction('usingAsync', 'acquire', acquire);
  checkFunction('usingAsync', 'use', use);
  if (release != null) checkFunction('usingAsync', 'release', release);

  const hold = async (down: Subscriber<unknown>): Promise<void> => {
    const cleanup = new Cleanup(down);
    let failure: Failure | undefined;
    let releaseFailure: Failure | undefined;
    const beginWait = (): (() => void) | undefined => hooks.tracer?.awaits(down, 'promise');
    let endWait = beginWait();
    try {
      const resource = await acquire();
      endWait?.();
      const releaseIt = release ? () => release(resource) : disposerOf(resource);
      if (!down.closed) failure = await play(down, () => use(resource));
      endWait = beginWait();
      try {
        await releaseIt();
      } catch (error) {
        releaseFailure = { error };
      }
    } catch (error) {
      failure = { error };
    }

    endWait?.();
    if (down.isStopped) return cleanup.settle(releaseFailure);
    cleanup.settle();
    if (failure) down.error(failure.error);
    else if (releaseFailure) failWithReleaseError(down, releaseFailure.error);
    else down.complete();
  };
  return new Observable((down) => {
    if (!down.closed) hold(down).catch(reportError);
  });
}

/** Resolves, with the stream's error if it had one, once it has been torn down and its own cleanup has settled. */
function play(down: Subscriber<unknown>, open: () => ObservableInput<unknown>): Promise<Failure | undefined> {
  return new Promise((resolve) => {
    let failure: Failure | undefined;
    const input = down.branch({
      error: (error) => (failure = { error }),
      complete: noop,
      finalize: () => resolve(failure),
      awaitsCleanup: true,
    });
    usesResource(input);
    try {
      input.add(toStream(open(), 'usingAsync', "use's result").subscribe(input));
    } catch (error) {
      reporting(() => input.error(error));
    }
  });
}

/** As for `await using`, the method is looked up beforehand, and `null` and `undefined` need none. */
function disposerOf(resource: any): () => unknown {
  if (resource == null) return noop;
  const method = resource[asyncDispose] ?? resource[dispose];
  if (typeof method === 'function') return () => method.call(resource);
  const expectation = 'an object with Symbol.asyncDispose or Symbol.dispose, unless release is given';
  throw expected('usingAsync', "acquire's result", expectation, resource);
}
