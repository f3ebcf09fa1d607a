import type { ObservableNotification } from '@weirx/core';

/** A signal and its time. Records are plain data, so any runner's deep equality compares them. */
export type Recorded<T> = ObservableNotification<T> & { time: number };

export interface Pause {
  paused: number;
  /** `Infinity` if it never was. */
  resumed: number;
}

export interface SubscriptionRecord {
  subscribed: number;
  /** `Infinity` while it is open. */
  unsubscribed: number;
  /** Present only if the subscriber was paused. A pause that ends in the instant it began is not kept. */
  pauses?: Pause[];
}

export function onNext<T>(time: number, value: T): Recorded<T> {
  return { time, kind: 'N', value };
}

export function onError(time: number, error: unknown): Recorded<never> {
  return { time, kind: 'E', error };
}

export function onComplete(time: number): Recorded<never> {
  return { time, kind: 'C' };
}

/** The record of a subscription, to compare with a test observable's `subscriptions`. */
export function lifetime(
  subscribed: number,
  unsubscribed = Infinity,
  ...pauses: Pause[]
): SubscriptionRecord {
  return pauses.length > 0 ? { subscribed, unsubscribed, pauses } : { subscribed, unsubscribed };
}
