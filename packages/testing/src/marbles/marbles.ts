import type { ObservableInput } from '@weirx/core';
import { checkFunction, checkNumber, checkSize } from '@weirx/core/engine';
import { deepEqual, type Equality } from '../assertions/deep-equal.js';
import { EventLoop } from '../host/event-loop.js';
import type { SubscriptionRecord } from '../records/records.js';
import type { ColdObservable, HotObservable } from '../records/test-observables.js';
import type { TestScheduler } from '../records/test-scheduler.js';
import { Expectations, type ObservableExpectation, type SubscriptionsExpectation } from './expectations.js';
import { MarbleScheduler } from './marble-scheduler.js';
import { type MarbleValues, readRecords } from './parse-marbles.js';
import { checkTiming, malformed, type MarbleTiming, readMarks } from './read-marks.js';
import { withTestClock } from './test-clock.js';

export interface MarblesOptions extends MarbleTiming {
  /** Compares values and errors, instead of structural equality. */
  equals?: Equality;
  /** How many tasks may run before the test counts as endless: 100,000 by default. */
  maxTasks?: number;
}

export interface MarbleHelpers {
  /** A stream that plays the marble for each subscriber. */
  cold: <T = string>(marbles: string, values?: MarbleValues<T>, error?: unknown) => ColdObservable<T>;
  /** A stream that plays the marble once, with frame 0 at its `^`. */
  hot: <T = string>(marbles: string, values?: MarbleValues<T>, error?: unknown) => HotObservable<T>;
  /** The time of the marble's `|`. */
  time: (marbles: string) => number;
  /** Subscribes at frame 0, or as the subscription marble says: `^` subscribe, `p` pause, `r` resume, `!` leave. */
  expectObservable: <T>(stream: ObservableInput<T>, subscription?: string | null) => ObservableExpectation<T>;
  expectSubscriptions: (subscriptions: readonly SubscriptionRecord[]) => SubscriptionsExpectation;
  /** A promise that resolves after so much virtual time. */
  sleep: (duration: number) => Promise<void>;
  /** A promise that resolves when nothing is left to run, for asserting on side effects. */
  flush: () => Promise<void>;
  /** The test's clock. */
  scheduler: TestScheduler;
}

/**
 * Runs a test in virtual time, and rejects if an expectation fails. All that is subscribed during the test is on its clock,
 * and promises settle after each task, before that moves. Under Node, tests can run concurrently.
 */
export async function marbles(
  test: (helpers: MarbleHelpers) => unknown,
  options: MarblesOptions = {},
): Promise<void> {
  const { frame, groups, equals = deepEqual, maxTasks = 100_000 } = options;
  const timing = { frame, groups };
  checkFunction('marbles', 'test', test);
  checkTiming('marbles', timing);
  checkFunction('marbles', 'equals', equals);
  checkSize('marbles', 'maxTasks', maxTasks);
  const scheduler = new MarbleScheduler();
  const expectations = new Expectations(scheduler, timing, equals);
  const helpers: MarbleHelpers = {
    cold: (text, values, error = 'error') =>
      scheduler.createColdObservable(readRecords('cold', text, { ...timing, values, error }, 'cold')),
    hot: (text, values, error = 'error') =>
      scheduler.createHotObservable(readRecords('hot', text, { ...timing, values, error })),
    time(text) {
      const end = readMarks('time', text, timing, 'stream').find(({ symbol }) => symbol === '|');
      if (!end) throw malformed('time', text, text.length + 1, 'a "|" is missing');
      return end.time;
    },
    expectObservable: (stream, subscription) => expectations.observable(stream, subscription),
    expectSubscriptions: (subscriptions) => expectations.subscriptionsOf(subscriptions),
    sleep(duration) {
      checkNumber('sleep', 'duration', duration);
      return new Promise((resolve) => scheduler.schedule(resolve, duration));
    },
    flush: () => scheduler.flush(),
    scheduler,
  };
  try {
    await withTestClock(scheduler, () =>
      EventLoop.use((loop) => scheduler.runThrough(test(helpers), loop, maxTasks)),
    );
    expectations.check();
  } finally {
    expectations.subscriptions.unsubscribe();
  }
}
