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

export const takeLastBufferFor: SharedMethod<'takeLastBufferFor'> = /* @__PURE__ */ taking(
  'duration: number, scheduler?',
  (call, duration, scheduler) => {
    const historyOf = historyFor(call, duration, scheduler);
    return core.operator((source, down) => {
      const history = historyOf(down);
      down.listen(source, {
        next: (value) => {
          history.add(value);
          history.remove((age) => age >= duration);
        },
        complete: () => {
          history.remove((age) => age > duration);
          down.listen(core.of(history.remove(() => true)));
        },
      });
    });
  },
);

export const takeLastFor: SharedMethod<'timed'> = /* @__PURE__ */ taking(
  'duration: number, scheduler?',
  (call, duration, scheduler) =>
    core.pipe(
      takeLastBufferFor(call, duration, scheduler) as core.Operator<unknown, unknown[]>,
      core.concatAll(),
    ),
);

/** A value passes when a later signal finds it `duration` old. */
export const skipLastFor: SharedMethod<'timed'> = /* @__PURE__ */ taking(
  'duration: number, scheduler?',
  (call, duration, scheduler) => {
    const historyOf = historyFor(call, duration, scheduler);
    const ripening = core.operator<unknown, unknown[]>((source, down) => {
      const history = historyOf(down);
      const emitOld = (): void => down.next(history.remove((age) => age >= duration));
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
  },
);
