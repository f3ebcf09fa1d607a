import {
  type ObservableInput,
  operator,
  type Operator,
  type Pace,
  type Scheduler,
  type SubjectLike,
  Subscriber,
} from '@weirx/core';
import { checkChoice, checkFunction, givenScheduler, paces, toStream } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import { Hub } from './hub.js';

/** Whether to start afresh: at once, never, or when the stream that a function returns emits. */
type Reset<A extends unknown[]> = boolean | ((...args: A) => ObservableInput<any>);

export interface ShareConfig<T> {
  /** Makes the subject that the subscribers share. */
  connector?: () => SubjectLike<T>;
  resetOnError?: Reset<[error: any]>;
  resetOnComplete?: Reset<[]>;
  /** When the last subscriber leaves. A reset then unsubscribes from the source. */
  resetOnRefCountZero?: Reset<[]>;
  /** With `'slowest'`, any subscriber's pause holds the source back, and memory stays flat. */
  pace?: Pace;
}

/**
 * Shares one subscription to the source among all subscribers. It starts with the first, and by default
 * starts afresh once the last has left or the source has ended. It takes the first one's scheduler.
 *
 *     -a--b--c-|
 *       ^-b--c-|
 *
 * Flow: pauses the source while all subscribers are paused, except during the call that connects it; with
 * `pace: 'slowest'`, whenever any is.
 */
export function share<T>(config: ShareConfig<T> = {}): Operator<T> {
  const { connector = () => new Subject<T>() } = config;
  checkFunction('share', 'connector', connector);
  for (const what of ['resetOnError', 'resetOnComplete', 'resetOnRefCountZero'] as const) {
    if (config[what] && config[what] !== true) checkFunction('share', what, config[what]);
  }
  return sharing('share', () => connector(), config);
}

/** `share`, with a connector that is told the scheduler of the subscription that needs it. */
export function sharing<T>(
  name: string,
  makeSubject: (first: Subscriber<T>) => SubjectLike<T>,
  {
    resetOnError = true,
    resetOnComplete = true,
    resetOnRefCountZero = true,
    pace = 'fastest',
  }: ShareConfig<T>,
): Operator<T> {
  checkChoice(name, 'pace', pace, paces);
  return (shared) => {
    let hub: Hub<T> | undefined;
    let connection: Subscriber<T> | undefined;
    let scheduler: Scheduler | undefined;
    let pendingReset: Subscriber<unknown> | undefined;
    let subscribers = 0;
    let ended = false;

    const reset = (): void => {
      const dropped = ended ? undefined : connection;
      pendingReset?.unsubscribe();
      hub = connection = scheduler = pendingReset = undefined;
      ended = false;
      dropped?.unsubscribe();
    };
    const resetBy = <A extends unknown[]>(rule: Reset<A>, ...args: A): void => {
      pendingReset?.unsubscribe();
      if (rule === true) reset();
      else if (rule) {
        const notifier = toStream(rule(...args), 'share', "a reset function's result");
        // The function may have set off another reset.
        pendingReset?.unsubscribe();
        notifier.subscribe((pendingReset = new Subscriber({ next: reset }, { scheduler })));
      }
    };
    const endBy = <A extends unknown[]>(rule: Reset<A>, ...args: A): void => {
      ended = true;
      resetBy(rule, ...args);
    };
    const leave = (): void => {
      if (--subscribers === 0 && !ended) resetBy(resetOnRefCountZero);
    };

    return operator<T>((source, down) => {
      subscribers++;
      if (!ended) pendingReset?.unsubscribe();
      const joined = (hub ??= new Hub(name, makeSubject(down), pace));
      down.add(leave);
      joined.join(down);
      if (connection || subscribers === 0) return;
      scheduler = givenScheduler(down);
      connection = joined.feeder(scheduler, {
        error: (error) => endBy(resetOnError, error),
        complete: () => endBy(resetOnComplete),
      });
      joined.start(source, connection, true);
    })(shared);
  };
}
