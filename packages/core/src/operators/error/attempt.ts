import { checkNumber } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { toStream } from '../../inputs/to-stream.js';
import { natureOf } from '../../observable/nature.js';
import type { Observable } from '../../observable/observable.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';

/**
 * Subscribes to `source` with the listener that `listen` makes. That gets `then`, which ends this attempt and
 * runs what comes next: never before the attempt's teardown, so not until `subscribe` has returned one.
 * `onLasting` is called if the source is still running by then.
 */
export function attempt<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  listen: (then: (sequel: () => void) => void) => Listener<T>,
  onLasting?: () => void,
): void {
  let subscribing = true;
  let postponed: (() => void) | undefined;
  const then = (sequel: () => void): void => {
    if (subscribing) postponed = sequel;
    else {
      input.unsubscribe();
      sequel();
    }
  };
  const input = down.branch(listen(then));
  input.add(source.subscribe(input));
  subscribing = false;
  if (!input.isStopped) onLasting?.();
  if (postponed) then(postponed);
}

/**
 * Subscribes to `source` as `attempt` does, and again whenever its listener calls `again`, with no limit on how often.
 * A round waits for a paused consumer, unless the source is hot, and so would not wait for the round.
 */
export function inRounds<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  listen: (then: (sequel: () => void) => void, again: () => void) => Listener<T>,
): void {
  const trampoline = new Trampoline();
  let lasted = false;
  const round = (): void => {
    lasted = false;
    attempt(
      down,
      source,
      (then) => listen(then, again),
      () => (lasted = true),
    );
  };
  const start = (): void => {
    // After a round that ended while it was being subscribed the next may too, and so on without end.
    if (down.paused && !(lasted && natureOf(source) === 'hot')) down.whenReady(round);
    else if (!down.closed) round();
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
