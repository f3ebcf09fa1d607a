import { checkFunction } from '../checks/arguments.js';
import { finishWith } from '../flow-control/finish-with.js';
import { spreadInto } from '../inputs/spread-into.js';
import { Broadcast } from '../observable/broadcast.js';
import { Observable } from '../observable/observable.js';
import { none } from '../protocol/none.js';
import type { Scheduler } from '../protocol/scheduler.js';
import { isScheduler } from '../time/choose-scheduler.js';
import { scheduled } from './scheduled.js';

type CallbackResult<R extends readonly unknown[]> = R extends [] ? void : R extends [any] ? R[0] : R;
type AnyFunction = (...args: any[]) => any;

/**
 * Turns a function that takes a callback last into one that returns a stream. The function is called at the
 * first subscription; every subscriber gets the callback's argument, or an array of several.
 *
 *     ----(r|)
 *
 * Flow: cannot wait.
 */
export function bindCallback(
  action: (...args: any[]) => void,
  resultSelector: AnyFunction,
  scheduler?: Scheduler,
): (...args: any[]) => Observable<any>;
export function bindCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  action: (...args: [...A, (...results: R) => void]) => void,
  scheduler?: Scheduler,
): (...args: A) => Observable<CallbackResult<R>>;
export function bindCallback(
  action: AnyFunction,
  selector?: AnyFunction | Scheduler,
  scheduler?: Scheduler,
): AnyFunction {
  return bind('bindCallback', action, selector, scheduler);
}

/**
 * Like `bindCallback`, for a callback whose first argument is an error or `null`.
 *
 *     ----(r|)
 *
 * Flow: cannot wait.
 */
export function bindNodeCallback(
  action: (...args: any[]) => void,
  resultSelector: AnyFunction,
  scheduler?: Scheduler,
): (...args: any[]) => Observable<any>;
export function bindNodeCallback<A extends readonly unknown[], R extends readonly unknown[]>(
  action: (...args: [...A, (error: any, ...results: R) => void]) => void,
  scheduler?: Scheduler,
): (...args: A) => Observable<CallbackResult<R>>;
export function bindNodeCallback(
  action: AnyFunction,
  selector?: AnyFunction | Scheduler,
  scheduler?: Scheduler,
): AnyFunction {
  return bind('bindNodeCallback', action, selector, scheduler);
}

function bind(
  name: 'bindCallback' | 'bindNodeCallback',
  action: AnyFunction,
  selector?: AnyFunction | Scheduler,
  scheduler?: Scheduler,
): AnyFunction {
  if (isScheduler(selector)) return bind(name, action, undefined, selector);
  checkFunction(name, 'action', action);
  if (selector) checkFunction(name, 'resultSelector', selector);
  return function (this: unknown, ...args: unknown[]): Observable<unknown> {
    const result = callOnce((callback) => action.call(this, ...args, callback), name === 'bindNodeCallback');
    return spreadInto(scheduler ? scheduled(result, scheduler) : result, selector);
  };
}

function callOnce(call: (callback: AnyFunction) => void, errorFirst: boolean): Observable<unknown> {
  const outcome = new Broadcast<unknown>();
  let called = false;
  let answered = false;
  let result: unknown = none;
  const answer = (): void => {
    if (answered) return;
    answered = true;
    outcome.next(result);
    outcome.complete();
  };
  return new Observable((subscriber) => {
    if (answered && !outcome.hasError) return finishWith(subscriber, result);
    outcome.subscribe(subscriber);
    if (called) return;
    called = true;
    // A callback made from inside the call is delivered once the call has returned without throwing.
    let calling = true;
    try {
      call((...results) => {
        const error = errorFirst ? results.shift() : null;
        if (error != null) return outcome.error(error);
        if (!outcome.isStopped) result = results.length > 1 ? results : results[0];
        if (!calling) answer();
      });
    } catch (error) {
      outcome.error(error);
    }
    calling = false;
    if (result !== none) answer();
  });
}
