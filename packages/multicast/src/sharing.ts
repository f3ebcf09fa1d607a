import {
  operator,
  type Operator,
  type Pace,
  type Scheduler,
  type SubjectLike,
  Subscriber,
} from '@weirx/core';
import { checkChoice, givenScheduler, paces } from '@weirx/core/engine';
import { type Hub, hubOf } from './hub.js';

/** When to start afresh: it calls `reset`, or has the subscriber that `wait` makes do so later. None is never. */
export type ResetRule =
  | ((reset: () => void, wait: () => Subscriber<unknown>, ...args: unknown[]) => void)
  | undefined;

export const resetAtOnce: ResetRule = (reset) => reset();

/** What `share` and `shareReplay` have in common. `makeSubject` is told which subscription needs the subject. */
export function sharing<T>(
  name: string,
  makeSubject: (first: Subscriber<T>) => SubjectLike<T>,
  pace: Pace = 'fastest',
  onError: ResetRule,
  onComplete: ResetRule,
  onEmpty: ResetRule,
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
    const wait = (): Subscriber<unknown> => {
      // The rule's own function may have set off another reset.
      pendingReset?.unsubscribe();
      return (pendingReset = new Subscriber({ next: reset }, { scheduler }));
    };
    const endBy = (rule: ResetRule, ...args: unknown[]): void => {
      ended = true;
      pendingReset?.unsubscribe();
      rule?.(reset, wait, ...args);
    };

    return operator<T>((source, down) => {
      subscribers++;
      if (!ended) pendingReset?.unsubscribe();
      const joined = (hub ??= hubOf(makeSubject(down), pace));
      down.add(() => {
        if (--subscribers === 0 && !ended) onEmpty?.(reset, wait);
      });
      joined.join(down);
      if (connection || subscribers === 0) return;
      scheduler = givenScheduler(down);
      connection = joined.feeder(scheduler, {
        error: (error) => endBy(onError, error),
        complete: () => endBy(onComplete),
      });
      joined.start(source, connection, true);
    })(shared);
  };
}
