import { type Observable, operator, type Operator, type Scheduler, type Subscriber, tap } from '@weirx/core';
import {
  checkClock,
  checkNumber,
  expected,
  givenScheduler,
  noteConnection,
  schedulerFor,
  steadyNow,
  traced,
  withInputs,
} from '@weirx/core/engine';
import { ReplaySubject } from '@weirx/subjects';
import { type Hub, hubOf } from './hub.js';

export interface CacheOptions {
  /** How many milliseconds a result stays good, counted from its completion. */
  ttl: number;
  scheduler?: Scheduler;
}

interface Request<T> {
  hub: Hub<T>;
  feeder: Subscriber<T>;
  subscribers: number;
  answered: boolean;
  expired: () => boolean;
}

/**
 * Shares one run of a source that completes, such as a request, and replays its values until they expire.
 * The next subscriber then runs it again. An error is not kept.
 *
 * If everyone leaves before the first value, the run is cancelled. After that it goes on to its end, since
 * `firstValueFrom` and `take(1)` leave just before a request completes. It sets no timer.
 *
 *     ^--(r|)                 cache({ ttl: 10 })
 *             (r|)
 *                    ^--(s|)
 *
 * Flow: as `shareReplay`.
 */
export function cache<T>(options: CacheOptions): Operator<T> {
  const ttl = options?.ttl;
  checkNumber('cache', 'ttl', ttl);
  checkClock('cache', options.scheduler);
  if (ttl < 0) throw expected('cache', 'ttl', 'zero or more', ttl, RangeError);

  return traced((cached) => {
    let current: Request<T> | undefined;

    const begin = (down: Subscriber<T>): Request<T> => {
      const clock = schedulerFor(down, options.scheduler);
      const hub = hubOf(new ReplaySubject<T>());
      const feeder = hub.feeder(givenScheduler(down), {
        error: () => (current = undefined),
        complete: () => {
          const expiry = steadyNow(clock) + ttl;
          request.answered = true;
          request.expired = () => steadyNow(clock) >= expiry;
        },
      });
      const request: Request<T> = { hub, feeder, subscribers: 0, answered: false, expired: () => false };
      return request;
    };

    const stream: Observable<T> = operator<T>((source, down) => {
      const fresh = !current || current.expired();
      const request = fresh ? (current = begin(down)) : current!;
      request.subscribers++;
      down.add(() => {
        if (--request.subscribers > 0 || request.answered) return;
        if (current === request) current = undefined;
        request.feeder.unsubscribe();
      });
      request.hub.join(down);
      if (!fresh) return;
      noteConnection(stream, request.feeder, down);
      request.hub.start(tap<T>(() => (request.answered = true))(source), request.feeder, true);
    })(cached);
    // A run that has begun gives a latecomer all its values.
    return withInputs(stream, () => (current && !current.expired() ? [] : [cached]));
  });
}
