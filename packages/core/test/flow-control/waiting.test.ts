import * as w from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';
import { record } from '../fixtures/record.js';

it('a gate that is opened during its own resume, with nobody parked meanwhile, is open at once', () => {
  const gate = new w.Gate();
  const states = [];
  gate.pause();
  gate.whenReady(() => {
    gate.pause();
    gate.resume();
    states.push(gate.paused);
  });
  gate.resume();
  expect(states).toEqual([false]);
});

it('a clock emits empty buffers under a pause again, once its source is no longer parked', () => {
  const scheduler = new VirtualTimeScheduler();
  const seen = record(w.concat([1], w.NEVER).pipe(w.bufferTime(10)), { demand: 0, scheduler });
  scheduler.advanceBy(10);
  expect(seen.values).toEqual([]);
  seen.request(1);
  scheduler.advanceBy(20);
  expect(seen.values).toEqual([[1], []]);
  seen.unsubscribe();
});

it('a second groupBy is no flow control, so a duration keeps the source as in RxJS', () => {
  const observedAfterLeaving = (...rest) => {
    const source = new Subject();
    const groups = source.pipe(
      w.groupBy(String, { duration: (group) => group.pipe(w.ignoreElements()) }),
      ...rest,
    );
    const subscription = groups.subscribe();
    source.next(1);
    subscription.unsubscribe();
    return source.observed;
  };
  expect([observedAfterLeaving(w.groupBy(() => 0)), observedAfterLeaving(w.concatMap(() => []))]).toEqual([
    true,
    false,
  ]);
});
