// The values of the last stretch of time.
import * as core from '@weirx/core';
import { checkNumber, Queue, schedulerFor, steadyNow } from '@weirx/core/engine';
import type { Call } from '../call.js';
import type { SharedMethod } from '../dialect.js';
import { taking } from '../forms.js';

/** Values in the order in which they came, each with its time. */
class History {
  private readonly _entries = new Queue<{ value: unknown; time: number }>();

  constructor(private readonly _clock: core.Scheduler) {}

  add(value: unknown): void {
    this._entries.push({ value, time: steadyNow(this._clock) });
  }

  /** Takes out the oldest values, for as long as their age passes the test. */
  remove(test: (age: number) => boolean): unknown[] {
    const entries = this._entries;
    const now = steadyNow(this._clock);
    const removed = [];
    while (entries.size > 0 && test(now - entries.at(0).time)) removed.push(entries.shift().value);
    return removed;
  }
}

function historyFor(
  call: Call,
  duration: number,
  scheduler: unknown,
): (down: core.Subscriber<any>) => History {
  checkNumber(call.name, 'duration', duration);
  const own = call.clock(scheduler);
  return (down) => new History(schedulerFor(down, own));
}

type Test = (age: number, duration: number) => boolean;

const isOlder: Test = (age, duration) => age > duration;
const isAsOld: Test = (age, duration) => age >= duration;

/** At the end, values that are older than the duration are left out. `isStale` says which go when another comes. */
function keepingRecent(isStale: Test): SharedMethod<'takeLastBufferFor'> {
  return taking('duration: number, scheduler?', (call, duration, scheduler) => {
    const historyOf = historyFor(call, duration, scheduler);
    return core.operator((source, down) => {
      const history = historyOf(down);
      down.listen(source, {
        next: (value) => {
          history.add(value);
          history.remove((age) => isStale(age, duration));
        },
        complete: () => {
          history.remove((age) => isOlder(age, duration));
          down.listen(core.of(history.remove(() => true)));
        },
      });
    });
  });
}

function takingRecent(isStale: Test): SharedMethod<'timed'> {
  const keeping = keepingRecent(isStale);
  return taking('duration: number, scheduler?', (call, ...args) =>
    core.pipe(keeping(call, ...args) as core.Operator<unknown, unknown[]>, core.concatAll()),
  );
}

/** A value passes when a later signal finds it ripe. */
function skippingRecent(isRipe: Test): SharedMethod<'timed'> {
  return taking('duration: number, scheduler?', (call, duration, scheduler) => {
    const historyOf = historyFor(call, duration, scheduler);
    const ripening = core.operator<unknown, unknown[]>((source, down) => {
      const history = historyOf(down);
      const emitOld = (): void => down.next(history.remove((age) => isRipe(age, duration)));
      down.listen(source, {
        next: (value) => {
          history.add(value);
          emitOld();
        },
        complete: () => {
          emitOld();
          down.complete();
        },
      });
    });
    return core.pipe(ripening, core.concatAll());
  });
}

export const takeLastBufferFor: SharedMethod<'takeLastBufferFor'> = /* @__PURE__ */ keepingRecent(isAsOld);
export const takeLastFor: SharedMethod<'timed'> = /* @__PURE__ */ takingRecent(isAsOld);
export const skipLastFor: SharedMethod<'timed'> = /* @__PURE__ */ skippingRecent(isAsOld);

// To these two, a value that is exactly as old as the duration is still recent.
export const takeLastWithin: SharedMethod<'timed'> = /* @__PURE__ */ takingRecent(isOlder);
export const skipLastWithin: SharedMethod<'timed'> = /* @__PURE__ */ skippingRecent(isOlder);
