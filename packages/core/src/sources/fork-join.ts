import { checkFunction } from '../checks/arguments.js';
import { finishWith } from '../flow-control/finish-with.js';
import { type OnlyAny, shaped } from '../inputs/input-lists.js';
import { spreadInto } from '../inputs/spread-into.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { none } from '../protocol/none.js';
import type { ObservableInput, ObservableInputTuple, ObservedValueOf } from '../protocol/types.js';

/**
 * Waits for all sources to complete, and emits their last values. If one has none, it just completes. It
 * takes an array or a dictionary, and emits the same shape.
 *
 *     -a--b-|
 *     --1-----2-|
 *     ----------(b2|)
 *
 * Flow: passes a pause on to every source.
 */
export function forkJoin<T extends OnlyAny>(sources: T): Observable<unknown>;
export function forkJoin(sources: readonly [] | null | undefined): Observable<never>;
export function forkJoin<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
export function forkJoin<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
): Observable<R>;
export function forkJoin(sources: Record<PropertyKey, never>): Observable<never>;
export function forkJoin<T extends Record<string, ObservableInput<any>>>(
  sources: T,
): Observable<{ [K in keyof T]: ObservedValueOf<T[K]> }>;
export function forkJoin(inputs: unknown, resultSelector?: (...values: any) => unknown): Observable<unknown> {
  const [sources, shape] = shaped('forkJoin', inputs ?? []);
  if (resultSelector) checkFunction('forkJoin', 'resultSelector', resultSelector);
  const joined = new Observable((down) => {
    const lastValues: unknown[] = sources.map(() => none);
    let open = sources.length;
    if (open === 0) down.complete();
    sources.forEach((source, index) => {
      down.listen(source, {
        next: (value) => (lastValues[index] = value),
        complete: () => open--,
        finalize: () => {
          if (down.isStopped) return;
          if (lastValues[index] === none) down.complete();
          else if (open === 0) finishWith(down, shape(lastValues));
        },
      });
    });
  });
  return spreadInto(withInputs(joined, sources), resultSelector);
}
