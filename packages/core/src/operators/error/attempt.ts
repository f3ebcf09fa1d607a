import { checkNumber } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { toStream } from '../../inputs/to-stream.js';
import { natureOf } from '../../observable/nature.js';
import type { Observable } from '../../observable/observable.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';

/** One subscription to a source, after which something else may follow. */
export class Attempt {
  /** Set once `subscribe` has returned. */
  private _input: Subscriber<any> | null = null;
  private _postponed: (() => void) | null = null;

  /** `onLasting` is called if the source is still running when `subscribe` returns. */
  start<T>(
    down: Subscriber<any>,
    source: Observable<T>,
    listener: Listener<T>,
    onLasting?: () => void,
  ): void {
    const input = (this._input = down.listen(source, listener));
    if (!input.isStopped) onLasting?.();
    if (this._postponed) this.followWith(this._postponed);
  }

  /** Ends it and runs `sequel`: never before its teardown, so not until `subscribe` has returned one. */
  followWith(sequel: () => void): void {
    if (this._input === null) this._postponed = sequel;
    else {
      this._input.unsubscribe();
      sequel();
    }
  }
}

/**
 * Subscribes to `source` with the listener that `listen` makes, which gets the attempt's `followWith` as `then`. It does so
 * again whenever that calls `again`, with no limit on how often. A round waits for a paused consumer, unless the source
 * is hot, and so would not wait for the round.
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
    const attempt = new Attempt();
    const listener = listen((sequel) => attempt.followWith(sequel), again);
    attempt.start(down, source, listener, () => (lasted = true));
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
