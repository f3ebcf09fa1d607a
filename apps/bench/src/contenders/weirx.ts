import { CooperativeScheduler } from '@weirx/cooperative';
import * as core from '@weirx/core';
import { share } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import { addOne, dueOf, frames, isEven } from '../operator-workloads.js';
import { type Contender, tally } from '../workloads.js';
import { rxStyle, sumAwaited, timersOn } from './rx-style.js';

export const api: any = { ...core, BehaviorSubject, ReplaySubject, Subject, share };

export const contender: Contender = rxStyle(api);

contender.runs.timers = ({ numbers }) => {
  const scheduler = new VirtualTimeScheduler();
  return timersOn(
    (due) => core.timer(due, scheduler),
    () => scheduler.now(),
    () => scheduler.start(),
    numbers.map(dueOf),
  );
};

contender.runs.forAwait = ({ size }) =>
  sumAwaited(core.range(0, size).pipe(core.filter(isEven), core.map(addOne)));

contender.runs.lines = async ({ openLog }) => {
  const sum = tally();
  await core
    .from(openLog())
    .pipe(core.lines())
    .forEach((line) => sum.add(line.length));
  return sum.total;
};

contender.runs.coroutines = ({ size }) => {
  const scheduler = new CooperativeScheduler();
  const sum = tally();
  function* actor(id: number): Generator<undefined, never, unknown> {
    for (;;) {
      sum.add(id);
      yield;
    }
  }
  for (let id = 0; id < size; id++) scheduler.schedule(actor(id));
  for (let frame = 0; frame < frames; frame++) scheduler.update(16);
  return sum.total;
};
