import type { Pace, SubjectLike, Subscriber, Subscription } from '@weirx/core';
import { givenScheduler } from '@weirx/core/engine';
import { checkedSubject, type Hub, hubOf } from './hub.js';

/** A hub that may be connected by hand, and then takes the scheduler of a subscriber who is waiting. */
export function manualHubOf<T>(name: string, subject: SubjectLike<T>, pace?: Pace): Hub<T> {
  const hub = hubOf(checkedSubject(name, subject), pace);
  const scheduled = new Set<Subscriber<T>>();
  return {
    ...hub,
    join(subscriber) {
      if (givenScheduler(subscriber)) {
        scheduled.add(subscriber);
        subscriber.add(() => scheduled.delete(subscriber));
      }
      hub.join(subscriber);
    },
    feeder(scheduler, before) {
      const [waiting] = scheduled;
      return hub.feeder(scheduler ?? (waiting && givenScheduler(waiting)), before);
    },
  };
}

/** Lets `owner` stop a synchronous source during `start`, yet take the feeder only afterwards, for RxJS's order of teardown. */
export function startUnder(owner: Subscription, feeder: Subscriber<any>, start: () => void): void {
  const interrupt = (): unknown => feeder.isStopped || feeder.unsubscribe();
  owner.add(interrupt);
  start();
  owner.remove(interrupt);
  owner.add(feeder);
}
