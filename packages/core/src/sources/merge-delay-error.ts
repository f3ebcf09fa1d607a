import { toStreams } from '../inputs/input-lists.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { pending } from '../protocol/pending-cleanup.js';
import type { ObservableInputTuple } from '../protocol/types.js';
import { EMPTY } from './empty.js';

/**
 * Like `merge`, but an error waits until all the sources have ended. Several arrive as one `AggregateError`.
 *
 *     -a-#
 *     --1---2--|
 *     -a1---2--#
 *
 * Flow: passes a pause on to every source.
 */
export function mergeDelayError<A extends readonly unknown[]>(
  ...inputs: [...ObservableInputTuple<A>]
): Observable<A[number]> {
  const sources = toStreams('mergeDelayError', inputs);
  if (sources.length === 0) return EMPTY;
  const merged = new Observable<A[number]>((down) => {
    const errors: unknown[] = [];
    let open = sources.length;
    const complete = (): void => {
      if (--open > 0) return;
      if (errors.length === 0) down.complete();
      else if (errors.length === 1) down.error(errors[0]);
      else down.error(new AggregateError(errors, `mergeDelayError: ${errors.length} sources failed`));
    };
    const error = (reason: unknown): void => {
      errors.push(reason);
      pending.watchHeldError?.(down, reason, () => open === 0);
      complete();
    };
    for (const source of sources) if (!down.closed) down.listen(source, { error, complete });
  });
  return withInputs(merged, sources);
}
