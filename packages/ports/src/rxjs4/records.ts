import { isEqual } from './equality.js';
import { Notification } from './observable.js';

/** Kept beside the records, so that equal ones stay deeply equal. */
const comparers = /* @__PURE__ */ new WeakMap<object, (a: any, b: any) => boolean>();

/** A value and its virtual time. */
export class Recorded<V> {
  constructor(
    readonly time: number,
    readonly value: V,
    same?: (a: V, b: V) => boolean,
  ) {
    if (same) comparers.set(this, same);
  }

  equals(other: Recorded<V>): boolean {
    return this.time === other.time && (comparers.get(this) ?? isEqual)(this.value, other.value);
  }

  toString(): string {
    return `${String(this.value)}@${this.time}`;
  }
}

export type Message<T> = Recorded<Notification<T>>;

/** The lifetime of a subscription. One that has not ended has `Number.MAX_VALUE` for its end. */
export class Subscription {
  constructor(
    readonly subscribe: number,
    readonly unsubscribe: number = Number.MAX_VALUE,
  ) {}

  equals(other: Subscription): boolean {
    return isEqual(this, other);
  }

  toString(): string {
    return `(${this.subscribe}, ${this.unsubscribe === Number.MAX_VALUE ? 'Infinite' : this.unsubscribe})`;
  }
}

/** Notes in `log` that a subscription begins. The function that it returns notes the end. */
export function noteLifetime(log: Subscription[], now: () => number): () => void {
  const index = log.push(new Subscription(now())) - 1;
  return () => void (log[index] = new Subscription(log[index].subscribe, now()));
}

export const ReactiveTest = {
  created: 100,
  subscribed: 200,
  disposed: 1000,
  onNext: <T>(time: number, value: T): Message<T> => new Recorded(time, Notification.createOnNext(value)),
  onError: <T = never>(time: number, error: unknown): Message<T> =>
    new Recorded(time, Notification.createOnError(error)),
  onCompleted: <T = never>(time: number): Message<T> => new Recorded(time, Notification.createOnCompleted()),
  subscribe: (from: number, to?: number): Subscription => new Subscription(from, to),
} as const;
