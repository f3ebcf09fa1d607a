import { Backlog } from '../flow-control/backlog.js';
import { announceFailing, announceParked } from '../flow-control/waiters.js';
import { Observable } from '../observable/observable.js';
import type { Subscriber } from '../protocol/subscriber.js';

/**
 * Subscribes to a hot stream before its turn, under a pause, and keeps what it pushes. Returns a stand-in, to be
 * subscribed once when that turn comes. `onEnd` hears if the stream ends before then, or would have but for the pause.
 */
export function subscribeEarly<T>(
  name: string,
  down: Subscriber<any>,
  source: Observable<T>,
  onEnd: (failed: boolean) => void,
): Observable<T> {
  const backlog = new Backlog<T>(name, { prefetch: 1 }, down);
  const { values } = backlog;
  let taker: Subscriber<T> | undefined;
  let ending: ((subscriber: Subscriber<T>) => void) | undefined;

  const end = (failed: boolean, signal: (subscriber: Subscriber<T>) => void): void => {
    if (taker) return signal(taker);
    ending = signal;
    onEnd(failed);
  };
  const gate = backlog.gate!;
  gate.pause();
  // The backlog keeps it behind what is parked. A result that also waited for that would hold its operator up.
  gate._leader = null;
  const input = down.listen(source, {
    gate,
    next: (value) => (taker ? taker.next(value) : backlog.push(value)),
    error: (error) => end(true, (subscriber) => subscriber.error(error)),
    complete: () => end(false, (subscriber) => subscriber.complete()),
    parked: () => (taker ? announceParked(taker) : onEnd(false)),
    failing: () => (taker ? announceFailing(taker) : onEnd(true)),
  });

  return new Observable((subscriber) => {
    subscriber.add(input);
    // All at once, as from any source that cannot wait: a `backpressure` further on must get to apply its policy.
    while (values.size > 0 && !subscriber.closed) subscriber.next(values.shift());
    taker = subscriber;
    gate._leader = gate._parent;
    if (ending) ending(subscriber);
    else backlog.refill();
  });
}
