import { checkNumber } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { toStream } from '../../inputs/to-stream.js';
import type { Observable } from '../../observable/observable.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';

/**
 * Subscribes to `source` with the listener that `listen` makes. That gets `then`, which ends this attempt and
 * runs what comes next: never before the attempt's teardown, so not until `subscribe` has returned one.
 */
export function attempt<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  listen: (then: (sequel: () => void) => void) => Listener<T>,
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
  if (postponed) then(postponed);
}

/** Returns a function that starts `round` once the consumer is ready, with no limit on how often. */
export function rounds(down: Subscriber<any>, round: () => void): () => void {
  const trampoline = new Trampoline();
  const start = (): void => {
    if (down.paused) down.whenReady(round);
    else if (!down.closed) round();
  };
  return () => trampoline.run(start);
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
