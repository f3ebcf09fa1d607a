import type { Subscriber, TimestampProvider } from '@weirx/core';
import { lifetime, type SubscriptionRecord } from './records.js';

/** Writes down when the subscribers of one scheduler's test observables come, pause, resume and go. */
export class SubscriptionLog {
  private readonly _pausable = new Map<Subscriber<any>, SubscriptionRecord>();

  constructor(private readonly _clock: TimestampProvider) {}

  open(subscriber: Subscriber<any>): SubscriptionRecord {
    const record = lifetime(this._clock.now());
    if (subscriber.gate) this._pausable.set(subscriber, record);
    subscriber.add(() => {
      record.unsubscribed = this._clock.now();
      this._pausable.delete(subscriber);
    });
    return record;
  }

  /** Looks rather than waits, because standing in a gate's line would change the order that is under test. */
  notePauses(): void {
    const now = this._clock.now();
    for (const [subscriber, record] of this._pausable) {
      const last = record.pauses?.at(-1);
      if (subscriber.paused === (last?.resumed === Infinity)) continue;
      if (subscriber.paused) {
        if (last?.resumed === now) last.resumed = Infinity;
        else (record.pauses ??= []).push({ paused: now, resumed: Infinity });
      } else if (last!.paused < now) last!.resumed = now;
      else if (record.pauses!.length > 1) record.pauses!.pop();
      else delete record.pauses;
    }
  }
}
