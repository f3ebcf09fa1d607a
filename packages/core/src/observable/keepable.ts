import { overflowAt, overflowLimit } from '../flow-control/overflow.js';
import type { Subscriber } from '../protocol/subscriber.js';
import type { Subscription } from '../protocol/subscription.js';
import { natureOf, withNature } from './nature.js';
import { Observable } from './observable.js';
import { noop } from './pipe.js';

let handingOut: Keepable<any> | undefined;

/**
 * Has the group or window that is being emitted just now keep its values until the result is unsubscribed. The value
 * that an operator gets may be anything that was made of it. An overflow goes to `down`.
 */
export function keepEmitted(name: string, down: Subscriber<any>): Subscription | undefined {
  return handingOut?.keep(name, down);
}

/** A group or a window. An operator that would subscribe to it, but for a pause, can have it keep its values. */
export class Keepable<T> {
  readonly stream: Observable<T>;
  private _kept: T[] | undefined = undefined;

  /** `join` subscribes someone to `hot`. */
  constructor(
    private readonly _hot: Observable<T>,
    join: (subscriber: Subscriber<T>) => void,
  ) {
    const stream = new Observable<T>((subscriber) => {
      if (this._kept) for (const value of this._kept) if (!subscriber.closed) subscriber.next(value);
      join(subscriber);
    });
    this.stream = withNature(stream, () => (this._kept ? 'hot' : natureOf(_hot)));
  }

  keep(name: string, down: Subscriber<any>): Subscription | undefined {
    if (this._kept || natureOf(this._hot) !== 'hot') return undefined;
    const kept: T[] = (this._kept = []);
    const keeping = down.branch();
    keeping.add(() => (this._kept = undefined));
    keeping.listen(this._hot, {
      gate: null,
      next: (value) => (kept.length < overflowLimit ? kept.push(value) : down.error(overflowAt(name, null))),
      error: noop,
      complete: noop,
    });
    return keeping;
  }
}

export function handOut(part: Keepable<any>, down: Subscriber<any>): void {
  const outer = handingOut;
  handingOut = part;
  try {
    down.next(part.stream);
  } finally {
    handingOut = outer;
  }
}
