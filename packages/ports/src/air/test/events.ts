export type Event<T = unknown> =
  | { readonly type: 'NEXT'; readonly time: number; readonly value: T }
  | { readonly type: 'ERROR'; readonly time: number; readonly value: unknown }
  | { readonly type: 'COMPLETE'; readonly time: number };

/** The start or the end of a subscription. */
export interface SubscriptionEvent {
  readonly type: 'START' | 'END';
  readonly time: number;
}

export const EVENT = {
  next: <T>(time: number, value: T): Event<T> => ({ type: 'NEXT', time, value }),
  error: (time: number, value: unknown): Event<never> => ({ type: 'ERROR', time, value }),
  complete: (time: number): Event<never> => ({ type: 'COMPLETE', time }),
  start: (time: number): SubscriptionEvent => ({ type: 'START', time }),
  end: (time: number): SubscriptionEvent => ({ type: 'END', time }),
} as const;

export const Event: typeof EVENT = EVENT;
