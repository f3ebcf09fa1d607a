import { type ObservableInput, type Operator, type Pace, type SubjectLike, Subscriber } from '@weirx/core';
import { checkFunction, givenScheduler, toStream } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import { checkedSubject } from './hub.js';
import { sharing } from './sharing.js';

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
  const [onError, onComplete, onEmpty] = (
    ['resetOnError', 'resetOnComplete', 'resetOnRefCountZero'] as const
  ).map((what) => checkedReset(what, config[what]));
  const makeSubject = (): SubjectLike<T> => checkedSubject('share', connector());

  return sharing('share', makeSubject, config.pace, (resetConnection) => {
    /** Listens for the signal to reset. */
    let pending: Subscriber<unknown> | undefined;
    const callOff = (): void => pending?.unsubscribe();
    const reset = (): void => {
      callOff();
      resetConnection();
    };
    const follow = (rule: Reset<any[]>, connection?: Subscriber<any>, ...args: unknown[]): void => {
      if (rule === true) return reset();
      if (!rule) return;
      const scheduler = connection && givenScheduler(connection);
      const signal = toStream(rule(...args), 'share', "a reset function's result");
      // The rule's own function may have set off another reset.
      callOff();
      signal.subscribe((pending = new Subscriber({ next: reset }, { scheduler })));
    };
    return {
      error(connection, error) {
        callOff();
        follow(onError, connection, error);
      },
      complete(connection) {
        callOff();
        follow(onComplete, connection);
      },
      leave: (connection) => follow(onEmpty, connection),
      join: callOff,
    };
  });
}

function checkedReset(what: string, rule: Reset<any[]> = true): Reset<any[]> {
  if (rule && rule !== true) checkFunction('share', what, rule);
  return rule;
}
