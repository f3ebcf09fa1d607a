// The operators that follow a rule of RxLua's own.
import * as core from '@weirx/core';
import type { Observable, Operator, Scheduler } from '@weirx/core';
import { expected, runLater, schedulerFor } from '@weirx/core/engine';

/** Lets `batching` emit what it holds before an error, as it does before completion. */
export function flushingOnError<T, R>(batching: Operator<T, R>): Operator<T, R> {
  return core.operator((source, down) => {
    let end = (): void => down.complete();
    const completing = core.operator<T>((values, batches) => {
      const error = (reason: unknown): void => {
        end = () => down.error(reason);
        batches.complete();
      };
      batches.listen(values, { error });
    });
    down.listen(source.pipe(completing, batching), { complete: () => end() });
  });
}

/** A notifier fires at its first signal, whichever that is. */
function firing(notifier: Observable<unknown>): Observable<unknown> {
  return notifier.pipe(core.materialize(), core.take(1));
}

export function takeUntil<T>(notifier: Observable<unknown>): Operator<T> {
  return core.takeUntil(firing(notifier));
}

/** A completion that comes before the notifier has fired is skipped like a value. */
export function skipUntil<T>(notifier: Observable<unknown>): Operator<T> {
  return core.operator((source, down) => {
    let open = false;
    down.listen(firing(notifier), { gate: null, next: () => (open = true), complete: core.noop });
    if (down.closed) return;
    down.listen(source, {
      next: (value) => open && down.next(value),
      complete: () => open && down.complete(),
    });
  });
}

/** The latest value at each of the sampler's, new or not. Only the sampler's completion counts. */
export function sample<T>(sampler: Observable<unknown>): Operator<T> {
  return (source) => sampler.pipe(core.withLatestFrom(source, (_, latest) => latest));
}

/** An error and completion wait out the quiet time too, so the last value is neither lost nor early. */
export function debounce<T>(quiet: number, scheduler: Scheduler | undefined): Operator<T> {
  return core.operator((source, down) => {
    const later = (signal: () => void): core.Subscription =>
      runLater(down, schedulerFor(down, scheduler), signal, quiet);
    let pending: core.Subscription | undefined;
    down.listen(source, {
      next: (value) => {
        pending?.unsubscribe();
        pending = later(() => down.next(value));
      },
      error: (error) => later(() => down.error(error)),
      complete: () => later(() => down.complete()),
    });
  });
}

/** Asks `time` afresh for each value and for completion, which still waits for every value. */
export function delayEach<T>(time: () => number, scheduler: Scheduler | undefined): Operator<T> {
  return core.pipe(
    core.map((value: T) => [value]),
    core.endWith([]),
    core.delayWhen(() => core.timer(time(), scheduler)),
    core.mergeMap((values) => values),
  );
}

/** Lua counts an array's places from 1. */
export function fieldOf(table: any, key: PropertyKey): unknown {
  if (table instanceof Map) return table.get(key);
  const isList = Array.isArray(table) || ArrayBuffer.isView(table);
  return table?.[isList && typeof key === 'number' ? key - 1 : key];
}

/** The order of `min` and `max`. A number and a word have none, and either answer would be wrong. */
export function ordering(name: string): (a: any, b: any) => number {
  return (a, b) => {
    if (typeof a === typeof b || a <= b || a > b) return a < b ? -1 : +(a > b);
    throw expected(name, 'each value', 'comparable with the others', b);
  };
}
