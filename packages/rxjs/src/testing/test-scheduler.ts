import * as core from '@weirx/core';
import { plainNotification } from '../classes/notification.js';
import { routeErrors } from '../config.js';
import type { Observable } from '../declared/observable.js';
import type { Subscription } from '../declared/subscriber.js';
import type * as declared from '../declared/test-scheduler.js';
import { redirect } from '../schedulers/host.js';
import { callableScheduler, FrameScheduler, VirtualAction } from '../schedulers/virtual.js';
import { readMessages, readSubscriptionLog, type SubscriptionLog, type TestMessage } from './messages.js';
import { ColdObservable, HotObservable } from './test-observables.js';
import { VirtualHost } from './virtual-host.js';

export interface RunHelpers {
  cold: MarbleScheduler['createColdObservable'];
  hot: MarbleScheduler['createHotObservable'];
  flush: MarbleScheduler['flush'];
  time: MarbleScheduler['createTime'];
  expectObservable: MarbleScheduler['expectObservable'];
  expectSubscriptions: MarbleScheduler['expectSubscriptions'];
  /** Says when animation frames are painted. */
  animate: (marbles: string) => void;
}

// An alias that is not exported, so that a user's declarations spell it out.
type ObservableExpectation<T> = {
  toBe(marbles: string, values?: any, errorValue?: any): void;
  toEqual: (other: Observable<T>) => void;
};

/** A comparison that the next flush makes, once it is `ready`. */
interface Comparison {
  ready: boolean;
  actual: unknown[];
  expected?: unknown[];
}

export class MarbleScheduler extends FrameScheduler {
  /** The time that a character takes: 10, and 1 inside `run`. */
  declare static frameTimeFactor: number;

  static parseMarblesAsSubscriptions(marbles: string | null, runMode = false): SubscriptionLog {
    return readSubscriptionLog(marbles, { frame: frameOf(this), runMode });
  }

  static parseMarbles(
    marbles: string,
    values?: any,
    errorValue?: any,
    materializeInnerObservables = false,
    runMode = false,
  ): TestMessage[] {
    const valueOf = (symbol: string): unknown => {
      const value = typeof values === 'object' ? values[symbol] : symbol;
      return materializeInnerObservables && value instanceof ColdObservable ? value.messages : value;
    };
    return readMessages(marbles, { frame: frameOf(this), runMode }, valueOf, errorValue);
  }

  /** @deprecated It is the scheduler's own state: those that the next flush starts. */
  readonly hotObservables: HotObservable<any>[] = [];
  /** @deprecated It is the scheduler's own state. */
  readonly coldObservables: ColdObservable<any>[] = [];
  private flushTests: Comparison[] = [];
  private runMode = false;

  constructor(public assertDeepEqual: (actual: any, expected: any) => boolean | void) {
    super(VirtualAction, 750);
  }

  /** The time at which `|` stands. */
  createTime(marbles: string): number {
    const index = (this.runMode ? marbles.trim() : marbles).indexOf('|');
    if (index < 0) throw new Error('marble diagram for time should have a completion marker "|"');
    return index * TestScheduler.frameTimeFactor;
  }

  createColdObservable<T = string>(
    marbles: string,
    values?: { [marble: string]: T },
    error?: any,
  ): ColdObservable<T> {
    if (marbles.includes('^')) throw new Error('cold observable cannot have subscription offset "^"');
    if (marbles.includes('!')) throw new Error('cold observable cannot have unsubscription marker "!"');
    const cold = new ColdObservable<T>(
      TestScheduler.parseMarbles(marbles, values, error, false, this.runMode),
      this,
    );
    this.coldObservables.push(cold);
    return cold;
  }

  createHotObservable<T = string>(
    marbles: string,
    values?: { [marble: string]: T },
    error?: any,
  ): HotObservable<T> {
    if (marbles.includes('!')) throw new Error('hot observable cannot have unsubscription marker "!"');
    const hot = new HotObservable<T>(
      TestScheduler.parseMarbles(marbles, values, error, false, this.runMode),
      this,
    );
    this.hotObservables.push(hot);
    return hot;
  }

  expectObservable<T>(
    observable: Observable<T>,
    subscriptionMarbles: string | null = null,
  ): ObservableExpectation<T> {
    const { runMode } = this;
    const lifetime = TestScheduler.parseMarblesAsSubscriptions(subscriptionMarbles, runMode);
    const comparison: Comparison = { actual: [], ready: false };
    // As in RxJS, `!` ends only the newest subscription, which under `toEqual` is the other stream's.
    let newest: Subscription;
    const watch = (stream: Observable<T>): TestMessage[] => {
      const messages: TestMessage[] = [];
      const start = lifetime.subscribedFrame === Infinity ? 0 : lifetime.subscribedFrame;
      this.schedule(() => (newest = this.record(stream, messages, 0, true)), start);
      return messages;
    };
    comparison.actual = watch(observable);
    if (lifetime.unsubscribedFrame !== Infinity)
      this.schedule(() => newest.unsubscribe(), lifetime.unsubscribedFrame);
    this.flushTests.push(comparison);
    return {
      toBe(marbles, values, errorValue) {
        comparison.ready = true;
        comparison.expected = TestScheduler.parseMarbles(marbles, values, errorValue, true, runMode);
      },
      toEqual(other) {
        comparison.ready = true;
        comparison.expected = watch(other);
      },
    };
  }

  expectSubscriptions(actualSubscriptionLogs: SubscriptionLog[]): {
    toBe: (marbles: string | string[]) => void;
  } {
    const { runMode } = this;
    const comparison: Comparison = { actual: actualSubscriptionLogs, ready: false };
    this.flushTests.push(comparison);
    return {
      toBe(marbles) {
        comparison.ready = true;
        comparison.expected = (typeof marbles === 'string' ? [marbles] : marbles)
          .map((each) => TestScheduler.parseMarblesAsSubscriptions(each, runMode))
          .filter((log) => log.subscribedFrame !== Infinity);
      },
    };
  }

  /** Starts the hot streams, runs all the work, and makes the comparisons. */
  override flush(): void {
    for (const hot of this.hotObservables.splice(0)) hot.setup();
    super.flush();
    for (const { ready, actual, expected } of this.flushTests)
      if (ready) this.assertDeepEqual(actual, expected);
    this.flushTests = this.flushTests.filter(({ ready }) => !ready);
  }

  /** Calls `callback` and flushes, with a millisecond for each character and every scheduler in virtual time. */
  run<T>(callback: (helpers: RunHelpers) => T): T {
    const { frameTimeFactor } = TestScheduler;
    const { maxFrames } = this;
    const virtualHost = new VirtualHost(this);
    const outerHost = redirect(virtualHost);
    routeErrors();
    TestScheduler.frameTimeFactor = 1;
    this.maxFrames = Infinity;
    this.runMode = true;
    try {
      const result = callback({
        cold: this.createColdObservable.bind(this),
        hot: this.createHotObservable.bind(this),
        flush: this.flush.bind(this),
        time: this.createTime.bind(this),
        expectObservable: this.expectObservable.bind(this),
        expectSubscriptions: this.expectSubscriptions.bind(this),
        animate: (marbles) =>
          virtualHost.animate(TestScheduler.parseMarbles(marbles, undefined, undefined, false, true)),
      });
      this.flush();
      return result;
    } finally {
      TestScheduler.frameTimeFactor = frameTimeFactor;
      this.maxFrames = maxFrames;
      this.runMode = false;
      redirect(outerHost);
      routeErrors();
    }
  }

  /** Subscribes, and notes each signal with its time since `origin`. With `nested`, an inner stream is noted likewise. */
  private record(
    stream: Observable<unknown>,
    messages: TestMessage[],
    origin: number,
    nested: boolean,
  ): Subscription {
    const note = (kind: 'N' | 'E' | 'C', payload?: unknown): void => {
      messages.push({ frame: this.frame - origin, notification: plainNotification(kind, payload) });
    };
    return stream.subscribe({
      next: (value) => {
        if (!(nested && value instanceof core.Observable)) return note('N', value);
        const inner: TestMessage[] = [];
        this.record(value, inner, this.frame, false);
        note('N', inner);
      },
      error: (error) => note('E', error),
      complete: () => note('C'),
    });
  }
}

/** The factor of the class that a static parser was called on, which may be a subclass with its own. */
function frameOf(owner: typeof MarbleScheduler | undefined): number {
  return owner?.frameTimeFactor ?? TestScheduler.frameTimeFactor;
}

export const TestScheduler: typeof declared.TestScheduler = /* @__PURE__ */ callableScheduler(
  MarbleScheduler,
  (construct) =>
    function TestScheduler(...args) {
      return construct(this, new.target, args);
    },
);
