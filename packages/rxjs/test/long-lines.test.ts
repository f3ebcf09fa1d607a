// Enough actions for a scheduler's line to move to a heap, and few enough for RxJS, which is quadratic.
import { expect, test, vi } from 'vitest';
import { dropIn, raise, same, settled } from './side-by-side.js';

const many = 3000;
const scattered = (index) => (index * 7919) % 500;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

for (const looks of [false, true]) {
  same(`virtual time keeps its order, ${looks ? 'with' : 'without'} looks at its actions`, (rx, log) => {
    const scheduler = new rx.VirtualTimeScheduler();
    const ran = [];
    function work(index) {
      ran.push(index);
      if (index % 5 === 1) this.schedule(-index, scattered(index));
      if (looks && ran.length % 1200 === 0) log(scheduler.actions.map(({ state }) => state));
    }
    const actions = times(many, (index) => scheduler.schedule(work, scattered(index), index));
    for (let index = 0; index < many; index += 7) actions[index].unsubscribe();
    scheduler.flush();
    log(ran, scheduler.frame, scheduler.actions);
  });
}

same('emptying or replacing a long line drops its actions', (rx, log) => {
  const scheduler = new rx.VirtualTimeScheduler();
  for (const clear of [() => (scheduler.actions.length = 0), () => (scheduler.actions = [])]) {
    times(many, (index) => scheduler.schedule(log, index, 'dropped'));
    clear();
    scheduler.schedule(log, 1, 'kept');
    scheduler.flush();
  }
});

same('a failure cancels a long line', (rx, log) => {
  const scheduler = new rx.VirtualTimeScheduler();
  const actions = times(many, (index) => scheduler.schedule(raise, index, index + 1));
  log.attempt(() => scheduler.flush());
  log(actions.filter(({ closed }) => closed).length, scheduler.actions);
});

for (const name of ['queueScheduler', 'asapScheduler']) {
  same(`${name} runs a long line in order`, async (rx, log) => {
    const ran = [];
    rx[name].schedule(() => {
      const actions = times(many, (index) => rx[name].schedule(() => ran.push(index)));
      for (let index = many - 1; index >= 0; index -= 7) actions[index].unsubscribe();
    });
    await settled();
    log(ran, rx[name].actions);
  });
}

same('run mode ranks many timers by time, kind and age', (rx, log) => {
  const ran = [];
  new rx.TestScheduler(log).run(() => {
    function work(index) {
      ran.push(index);
      if (index % 5 === 1) this.schedule(-index, index % 4);
    }
    const schedulers = [rx.asyncScheduler, rx.asyncScheduler, rx.asapScheduler];
    const delayOf = (index) => (index % 3 === 2 ? 0 : index % 4);
    const actions = times(600, (index) => schedulers[index % 3].schedule(work, delayOf(index), index));
    for (let index = 0; index < 600; index += 7) actions[index].unsubscribe();
  });
  log(ran);
});

test('the array is searched and shifted only so often, however long the line', () => {
  const slowSteps = (count) => {
    const scheduler = new dropIn.VirtualTimeScheduler();
    const array = scheduler.actions;
    const spies = ['indexOf', 'splice', 'shift'].map((method) => vi.spyOn(array, method));
    const actions = times(count, (index) => scheduler.schedule(dropIn.noop, scattered(index)));
    for (let index = 0; index < count; index += 2) actions[index].unsubscribe();
    scheduler.flush();
    expect(scheduler.frame).toBe(499);
    return spies.map((spy) => spy.mock.calls.length);
  };
  expect(slowSteps(many * 4)).toEqual(slowSteps(many));
});
