import { checkFunction } from '../checks/arguments.js';
import { type OnlyAny, shaped } from '../inputs/input-lists.js';
import { callWith } from '../inputs/spread-into.js';
import { Observable } from '../observable/observable.js';
import { withInputs } from '../observable/upstream.js';
import { none } from '../protocol/none.js';
import type { ObservableInput, ObservableInputTuple, ObservedValueOf } from '../protocol/types.js';

/**
 * Once every source has a value, emits the latest of all whenever one emits. It takes an array or a
 * dictionary, and emits the same shape.
 *
 *     -a-----b------|
 *     ---1-------2--|
 *     ---a1--b1--b2-|
 *
 * Flow: passes a pause on to every source.
 */
export function combineLatest<T extends OnlyAny>(sources: T): Observable<unknown>;
export function combineLatest(sources: readonly []): Observable<never>;
export function combineLatest<A extends readonly unknown[]>(
  sources: readonly [...ObservableInputTuple<A>],
): Observable<A>;
export function combineLatest<A extends readonly unknown[], R>(
  sources: readonly [...ObservableInputTuple<A>],
  resultSelector: (...values: A) => R,
): Observable<R>;
export function combineLatest(sources: Record<PropertyKey, never>): Observable<never>;
export function combineLatest<T extends Record<string, ObservableInput<any>>>(
  sources: T,
): Observable<{ [K in keyof T]: ObservedValueOf<T[K]> }>;
export function combineLatest(
  inputs: unknown,
  resultSelector?: (...values: any) => unknown,
): Observable<unknown> {
  const [sources, shape] = shaped('combineLatest', inputs);
  if (resultSelector) checkFunction('combineLatest', 'resultSelector', resultSelector);
  const combined = new Observable((down) => {
    const latest: unknown[] = sources.map(() => none);
    let silent = sources.length;
    let open = sources.length;
    let failed = false;
    if (open === 0) down.complete();
    sources.forEach((source, index) => {
      down.listen(source, {
        next: (value) => {
          if (silent > 0 && latest[index] === none) silent--;
          latest[index] = value;
          if (silent > 0 || failed || down.closed) return;
          if (!resultSelector) down.next(shape(latest));
          else if (Array.isArray(inputs)) down.next(callWith(resultSelector, latest));
          else down.next(resultSelector(shape(latest)));
        },
        error: (error) => {
          // A value that the consumer sends in while it handles the error must not reach the selector.
          failed = true;
          down.error(error);
        },
        complete: () => {
          if (--open === 0) down.complete();
        },
      });
    });
  });
  return withInputs(combined, sources);
}
