import { checkNumber } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { park } from '../../flow-control/waiters.js';
import { toStream } from '../../inputs/to-stream.js';
import { isLive } from '../../keeping/hotness.js';
import { laterOf } from '../../keeping/later-parts.js';
import { Lineup } from '../../keeping/lineup.js';
import type { Observable } from '../../observable/observable.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';
import { Attempt } from './attempt.js';

/**
 * Subscribes to `source` with the listener that `listen` makes, which gets the attempt's `followWith` as `then`. It does so
 * again whenever that calls `again`, with no limit on how often. A round waits for a paused consumer, unless it would
 * only listen to hot streams.
 */
export function inRounds<T>(
  name: string,
  down: Subscriber<any>,
  source: Observable<T>,
  listen: (then: (sequel: () => void) => void, again: () => void) => Listener<T>,
): void {
  const trampoline = new Trampoline();
  const lineup =
    down.gate &&
    new Lineup(
      name,
      down,
      laterOf([source], () => 0),
    );
  let lasted = false;
  const onLasting = (): void => {
    lasted = true;
    lineup?.started(down);
  };
  const round = (): void => {
    const attempt = new Attempt();
    lasted = false;
    attempt.start(
      down,
      source,
      listen((sequel) => attempt.followWith(sequel), again),
      onLasting,
    );
  };
  const start = (): void => {
    // After a round that ended while it was being subscribed the next may too, and so on without end.
    if (down.paused && !(lasted && isLive(source))) {
      park(down, () => {
        round();
        return false;
      });
      lineup!.watch(down);
    } else if (!down.closed) round();
  };
  const again = (): void => trampoline.run(start);
  round();
}

/** Reads the `delay` of `retry` or `repeat` as a function from their arguments to a stream. */
export function delayOf<A extends unknown[]>(
  name: string,
  delay: number | ((...args: A) => ObservableInput<any>) | undefined,
): ((...args: A) => Observable<unknown>) | undefined {
  if (delay == null) return undefined;
  if (typeof delay === 'function') return (...args) => toStream(delay(...args), name, "delay's result");
  checkNumber(name, 'delay', delay);
  return () => timer(delay);
}
