import * as core from '@weirx/core';
import type { RepeatConfig, RetryConfig, Subscriber } from '@weirx/core';
import { type Callback, callback } from '../arguments/callbacks.js';
import { admitting, toObservable } from '../arguments/inputs.js';
import { numberOr } from '../arguments/numbers.js';
import { listed } from '../arguments/trailing.js';
import { emptyError } from '../classes/error-messages.js';
import type { Observable } from '../declared/observable.js';
import { Subject } from '../declared/subjects.js';
import { onErrorResumeNext } from '../sources/joins.js';
import { timer } from '../sources/timers.js';
import type {
  MonoTypeOperatorFunction,
  ObservableInput,
  ObservableInputTuple,
  ObservedValueOf,
  OperatorFunction,
} from '../types.js';

/** On an error, goes on with the stream from `selector`. */
export function catchError<T, O extends ObservableInput<any>>(
  selector: (error: any, caught: Observable<T>) => O,
): OperatorFunction<T, T | ObservedValueOf<O>> {
  return core.catchError(admitting(selector));
}

/** Fails with what `errorFactory` makes if the source completes with no value. */
export function throwIfEmpty<T>(errorFactory?: () => any): MonoTypeOperatorFunction<T> {
  return core.throwIfEmpty(errorFactory === undefined ? emptyError : callback(errorFactory));
}

/** Plays the source and then the others in turn, going on after an error too. */
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  others: [...ObservableInputTuple<A>],
): OperatorFunction<T, T | A[number]>;
export function onErrorResumeNextWith<T, A extends readonly unknown[]>(
  ...others: [...ObservableInputTuple<A>]
): OperatorFunction<T, T | A[number]>;
export function onErrorResumeNextWith(...args: any[]): OperatorFunction<any, any> {
  return (source) => onErrorResumeNext([source, ...listed(args)]);
}

/** @deprecated Use `onErrorResumeNextWith`. */
export const onErrorResumeNextOperator: typeof onErrorResumeNextWith = onErrorResumeNextWith;

/** A delay in milliseconds becomes one of this package's timers, which tests can redirect. */
function delayOf(delay: number | Callback | null | undefined): Callback | undefined {
  if (delay == null) return undefined;
  return typeof delay === 'number' ? () => timer(delay) : admitting(delay);
}

/** Subscribes again after an error, up to `count` times. */
export function retry<T>(count?: number): MonoTypeOperatorFunction<T>;
export function retry<T>(config: RetryConfig): MonoTypeOperatorFunction<T>;
export function retry<T>(countOrConfig?: number | RetryConfig): MonoTypeOperatorFunction<T> {
  const config =
    countOrConfig && typeof countOrConfig === 'object' ? countOrConfig : { count: countOrConfig };
  const { count = Infinity, delay, resetOnSuccess } = config as RetryConfig;
  return core.retry({ count: numberOr(count, 0), delay: delayOf(delay), resetOnSuccess });
}

/** Plays the source `count` times. */
export function repeat<T>(countOrConfig?: number | RepeatConfig): MonoTypeOperatorFunction<T> {
  const config =
    countOrConfig && typeof countOrConfig === 'object'
      ? countOrConfig
      : { count: countOrConfig ?? undefined };
  const { count = Infinity, delay } = config as RepeatConfig;
  return core.repeat({ count: numberOr(count, 1), delay: delayOf(delay) });
}

/**
 * Subscribes to a source whenever a notifier emits. Unlike the `delay` of `retry` and `repeat`, the notifier is
 * made once, hears of every ending, and may start a round while another runs.
 */
class Rounds<T> {
  private _endings: Subject<any> | undefined = undefined;
  /** Whether a round has come back from `subscribe`. Until one has, the next waits for it, to keep the stack flat. */
  private _underWay = false;
  private _wanted = false;

  constructor(
    private readonly _down: Subscriber<T>,
    private readonly _round: () => Subscriber<T>,
    private readonly _notifier: Callback,
    private readonly _notifierDone?: () => void,
  ) {}

  start(): void {
    for (;;) {
      const input = this._round();
      this._underWay = !this._wanted;
      if (!this._wanted) return;
      this._wanted = false;
      input.unsubscribe();
    }
  }

  announce(ending?: unknown): void {
    if (!this._endings) {
      this._endings = new Subject();
      this._down.listen(toObservable(this._notifier(this._endings)), {
        gate: null,
        next: () => (this._underWay ? this.start() : (this._wanted = true)),
        complete: this._notifierDone,
      });
    }
    this._endings.next(ending);
  }
}

/** @deprecated Use the `delay` option of `retry`. */
export function retryWhen<T>(
  notifier: (errors: Observable<any>) => ObservableInput<any>,
): MonoTypeOperatorFunction<T> {
  return core.operator((source, down) => {
    const round = (): Subscriber<T> => down.listen(source, { error: (error) => rounds.announce(error) });
    const rounds: Rounds<T> = new Rounds(down, round, notifier);
    rounds.start();
  });
}

/** @deprecated Use the `delay` option of `repeat`. */
export function repeatWhen<T>(
  notifier: (completions: Observable<void>) => ObservableInput<any>,
): MonoTypeOperatorFunction<T> {
  return core.operator((source, down) => {
    let playing = false;
    let notifierDone = false;
    const complete = (): void => {
      playing = false;
      if (notifierDone) down.complete();
      else rounds.announce();
    };
    const round = (): Subscriber<T> => {
      playing = true;
      return down.listen(source, { complete });
    };
    const rounds: Rounds<T> = new Rounds(down, round, notifier, () => {
      notifierDone = true;
      if (!playing) down.complete();
    });
    rounds.start();
  });
}
