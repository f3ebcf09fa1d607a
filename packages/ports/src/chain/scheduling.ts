// Work with a state, as the schedulers of RxJS 4 and RxPY take it.
import { interval, type Scheduler, Subscriber, Subscription } from '@weirx/core';
import { checkFunction, checkNumber } from '@weirx/core/engine';
import { toTeardown } from './teardown.js';

/** Runs `action` when due. The result cancels it, or else disposes of what it returned. */
export function scheduleAction(
  name: string,
  clock: Scheduler,
  due: number | Date,
  action: () => unknown,
): Subscription {
  const delay = due instanceof Date ? +due - clock.now() : due;
  checkNumber(name, 'the time', delay);
  const work = new Subscription();
  work.add(clock.schedule(() => work.add(toTeardown(action())), Math.max(0, delay)));
  return work;
}

/** Each call of `action` gets what the one before returned. */
export function schedulePeriodically<S>(
  name: string,
  clock: Scheduler,
  period: number,
  action: (state: S) => S,
  state: S,
): Subscription {
  checkNumber(name, 'period', period);
  checkFunction(name, 'action', action);
  const work = new Subscriber<never>();
  work.listen(interval(period, clock), () => (state = action(state)));
  return work;
}
