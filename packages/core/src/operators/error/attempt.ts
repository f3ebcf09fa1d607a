import { checkNumber } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { announceFailing, announceParked } from '../../flow-control/waiters.js';
import { toStream } from '../../inputs/to-stream.js';
import { natureOf } from '../../observable/nature.js';
import type { Observable } from '../../observable/observable.js';
import type { Listener, Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput } from '../../protocol/types.js';
import { timer } from '../../sources/timer.js';
import { type RoundPlan, RoundsAhead } from './rounds-ahead.js';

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
 * is hot, and so would not wait for the round. Given a `plan`, it does not wait for what a pause has parked either.
 */
export function inRounds<T>(
  down: Subscriber<any>,
  source: Observable<T>,
  listen: (then: (sequel: () => void) => void, again: () => void) => Listener<T>,
  plan?: RoundPlan,
): void {
  const trampoline = new Trampoline();
  let lasted = false;
  let ahead: RoundsAhead<T> | undefined;
  const wouldHaveEnded = (failed: boolean): void => {
    if (lasted) (ahead ??= new RoundsAhead(plan!, down, source)).ended(failed);
    else if (failed !== plan!.afterFailure) (failed ? announceFailing : announceParked)(down);
  };
  const round = (): void => {
    const standIn = ahead?.take();
    lasted = standIn !== undefined;
    const attempt = new Attempt();
    const listener = listen((sequel) => attempt.followWith(sequel), again);
    if (plan && down.gate !== null) {
      listener.parked = () => wouldHaveEnded(false);
      listener.failing = () => wouldHaveEnded(true);
    }
    attempt.start(down, standIn ?? source, listener, () => (lasted = true));
  };
  const start = (): void => {
    // After a round that ended while it was being subscribed the next may too, and so on without end.
    if (down.paused && !ahead?.size && !(lasted && natureOf(source) === 'hot')) down.whenReady(round);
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
