import type { ObservableInput, Operator, Pace, SubjectLike } from '@weirx/core';
import { checkFunction, toStream } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import { checkedSubject } from './hub.js';
import { resetAtOnce, type ResetRule, sharing } from './sharing.js';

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
  ).map((what) => resetRule(what, config[what]));
  const makeSubject = (): SubjectLike<T> => checkedSubject('share', connector());
  return sharing('share', makeSubject, config.pace, onError, onComplete, onEmpty);
}

function resetRule(what: string, rule: Reset<[any]> = true): ResetRule {
  if (rule === true) return resetAtOnce;
  if (!rule) return undefined;
  checkFunction('share', what, rule);
  return (_reset, wait, ...args) =>
    toStream(rule(...(args as [unknown])), 'share', "a reset function's result").subscribe(wait());
}
