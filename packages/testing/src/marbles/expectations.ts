import {
  Gate,
  isObservable,
  type Observable,
  type ObservableInput,
  Subscriber,
  Subscription,
} from '@weirx/core';
import { expected, toStream } from '@weirx/core/engine';
import type { Equality } from '../assertions/deep-equal.js';
import { type Blame, blameCallerOf } from '../assertions/stream-assertion-error.js';
import {
  lifetime,
  onComplete,
  onError,
  onNext,
  type Recorded,
  type SubscriptionRecord,
} from '../records/records.js';
import type { TestScheduler } from '../records/test-scheduler.js';
import { pointsOf, streamDifference, subscriptionsDifference } from './differences.js';
import { expectedRecords, expectedValue, InnerStream } from './inner-stream.js';
import { type MarbleValues, readRecords, readSubscription } from './parse-marbles.js';
import type { MarbleTiming } from './read-marks.js';

/** An emitted stream of any kind, such as a group, is expected as a cold observable. */
type Expected<T> = T extends Observable<infer Inner> ? Observable<Expected<Inner>> : T;

export interface ObservableExpectation<T> {
  toBe(marbles: string, values?: MarbleValues<Expected<T>>, error?: unknown): void;
  /** Expects what another stream does under the same subscription marble. */
  toEqual(other: ObservableInput<T>): void;
}

export interface SubscriptionsExpectation {
  /** One marble for each subscription, in order. `[]`, or a marble of dashes, expects none. */
  toBe(marbles: string | readonly string[]): void;
}

/** What one `marbles` test expects. */
export class Expectations {
  /** All that was subscribed on the test's behalf. */
  readonly subscriptions = new Subscription();
  private readonly _checks: { blame: Blame; difference: () => string | undefined }[] = [];

  constructor(
    private readonly _scheduler: TestScheduler,
    private readonly _timing: MarbleTiming,
    private readonly _equals: Equality,
  ) {}

  observable<T>(input: ObservableInput<T>, subscription?: string | null): ObservableExpectation<T> {
    const plan =
      subscription == null ? lifetime(0) : readSubscription('expectObservable', subscription, this._timing);
    if (plan.subscribed === Infinity) plan.subscribed = 0;
    const actual = this._follow(toStream(input, 'expectObservable', 'stream'), plan);
    const expect = (blame: Blame, records: Recorded<unknown>[], names?: MarbleValues<unknown>): void => {
      this._checks.push({
        blame,
        difference: () => streamDifference(actual, records, names, this._timing, this._equals),
      });
    };
    const toBe = (marbles: string, values?: MarbleValues<unknown>, error: unknown = 'error'): void => {
      const records = expectedRecords(readRecords('toBe', marbles, { ...this._timing, values, error }));
      const names = Object.entries(values ?? {}).map(([name, value]) => [name, expectedValue(value)]);
      expect(blameCallerOf(toBe), records, Object.fromEntries(names));
    };
    const toEqual = (other: ObservableInput<T>): void => {
      expect(blameCallerOf(toEqual), this._follow(toStream(other, 'toEqual', 'other'), plan));
    };
    return { toBe, toEqual };
  }

  subscriptionsOf(actual: readonly SubscriptionRecord[]): SubscriptionsExpectation {
    if (!Array.isArray(actual)) {
      throw expected(
        'expectSubscriptions',
        'its argument',
        "a hot or cold observable's subscriptions",
        actual,
      );
    }
    const toBe = (marbles: string | readonly string[]): void => {
      const records = [marbles]
        .flat()
        .map((marble) => readSubscription('toBe', marble, this._timing))
        .filter((record) => pointsOf(record).length > 0);
      const difference = (): string | undefined => subscriptionsDifference(actual, records, this._timing);
      this._checks.push({ blame: blameCallerOf(toBe), difference });
    };
    return { toBe };
  }

  /** Throws all failures as one, from the line of the first. */
  check(): void {
    const failures = this._checks.flatMap(({ blame, difference }) => {
      const message = difference();
      return message === undefined ? [] : [{ blame, message }];
    });
    if (failures.length > 0)
      throw failures[0].blame(`${failures.map(({ message }) => message).join('\n\nAlso: ')}\n`);
  }

  /** Subscribes, pauses, resumes and unsubscribes as planned, and returns the list that the signals go into. */
  private _follow(stream: Observable<unknown>, plan: SubscriptionRecord): Recorded<unknown>[] {
    const records: Recorded<unknown>[] = [];
    const gate = plan.pauses ? new Gate() : null;
    const consumer = this._recorder(records, 0, gate);
    const acts: Record<string, () => void> = {
      '^': () => {
        // Before subscribing, or a synchronous source would be over before the pause began.
        if (plan.pauses?.[0].paused === plan.subscribed) gate!.pause();
        consumer.add(stream.subscribe(consumer));
      },
      p: () => gate!.pause(),
      r: () => gate!.resume(),
      '!': () => consumer.unsubscribe(),
    };
    for (const { symbol, time } of pointsOf(plan)) this._scheduler.schedule(acts[symbol], time);
    return records;
  }

  private _recorder(records: Recorded<unknown>[], origin: number, gate: Gate | null): Subscriber<unknown> {
    const scheduler = this._scheduler;
    const now = (): number => scheduler.now() - origin;
    const recorder = new Subscriber<unknown>(
      {
        next: (value) => {
          if (!isObservable(value)) return void records.push(onNext(now(), value));
          const inner = new InnerStream([]);
          records.push(onNext(now(), inner));
          const innerRecorder = this._recorder(inner.records, scheduler.now(), gate);
          innerRecorder.add(value.subscribe(innerRecorder));
        },
        error: (error) => records.push(onError(now(), error)),
        complete: () => records.push(onComplete(now())),
      },
      { scheduler, gate },
    );
    this.subscriptions.add(recorder);
    return recorder;
  }
}
