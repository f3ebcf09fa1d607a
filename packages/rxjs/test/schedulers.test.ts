import { describe, expect, test, vi } from 'vitest';
import { dropIn, fakeTimers, raise, same, settled } from './side-by-side.js';

/** Fake timers and frames, and a function that lets time pass for every kind of scheduler. */
function fakeHost(log) {
  fakeTimers();
  const frames = new Map();
  let requests = 0;
  const { setInterval } = globalThis;
  vi.stubGlobal('setInterval', (task, period) => (log('setInterval', period), setInterval(task, period)));
  vi.stubGlobal('requestAnimationFrame', (task) => (log('request'), frames.set(++requests, task), requests));
  vi.stubGlobal('cancelAnimationFrame', (id) => frames.delete(id) && log('cancel'));
  return async (time) => {
    for (let passed = 0; passed < time; passed++) {
      await settled();
      for (const [id, task] of Array.from(frames))
        log.attempt(() => void (frames.delete(id) && task(Date.now() + 0.5)));
      log.attempt(() => void vi.advanceTimersByTime(1));
    }
    log('left', vi.getTimerCount(), frames.size);
    vi.unstubAllGlobals();
  };
}

describe.each(['asyncScheduler', 'asapScheduler', 'queueScheduler', 'animationFrameScheduler'])(
  '%s',
  (name) => {
    same('runs work with its state, on the action that schedule returned', async (rx, log) => {
      const pass = fakeHost(log);
      const delays = [0, 0, 2, 2, 2, 3];
      const actions = new Set();
      const action = rx[name].schedule(
        function (round) {
          log(round, rx[name].now(), actions.add(this).size, this instanceof rx.Subscription);
          if (round < delays.length) this.schedule(round + 1, delays[round]);
        },
        0,
        0,
      );
      await pass(14);
      log(actions.has(action), action.closed, rx[name].actions.length);
    });

    same('orders and cancels work with no delay', async (rx, log) => {
      const pass = fakeHost(log);
      const scheduler = rx[name];
      scheduler.schedule(() => {
        const nested = ['a', 'b', 'c'].map((label) => scheduler.schedule(log, 0, label));
        nested[1].unsubscribe();
        log('outer', scheduler.actions.length);
      });
      scheduler.schedule(log, 0, 'second');
      scheduler.schedule(log, 0, 'cancelled').unsubscribe();
      log('scheduled', scheduler.actions.length);
      await pass(4);
    });

    same('leaves nothing behind when all is cancelled', async (rx, log) => {
      const pass = fakeHost(log);
      for (const action of [0, 0, 2].map((delay) => rx[name].schedule(log, delay, 'ran')))
        action.unsubscribe();
      rx[name].schedule(function () {
        this.schedule(undefined, 1);
        this.unsubscribe();
      }, 1);
      await pass(4);
    });

    same('throws what work throws, and goes on working', async (rx, log) => {
      const pass = fakeHost(log);
      const action = rx[name].schedule(raise, 1, 'failure');
      rx[name].schedule(raise, 2, 0);
      rx[name].schedule(log, 3, 'afterwards');
      await pass(4);
      log(action.closed);
    });

    same('can be made anew from its constructor', async (rx, log) => {
      const pass = fakeHost(log);
      const own = new rx[name].constructor(rx[name].schedulerActionCtor);
      log(own.constructor.name, own instanceof rx.Scheduler);
      rx[name].schedule(() => {
        own.schedule(log, 0, 'own');
        log('shared');
      });
      await pass(3);
    });
  },
);

for (const name of ['asapScheduler', 'animationFrameScheduler']) {
  same(`${name} goes on working after an action was scheduled twice`, async (rx, log) => {
    for (const start of [(action) => action.schedule('twice'), rx.noop]) {
      const pass = fakeHost(log);
      start(rx[name].schedule(log, 0, 'once'));
      await pass(2);
    }
    log(rx[name].actions.length);
  });
}

same('a failure cancels the rest of the queue', (rx, log) => {
  const actions = [];
  log.attempt(() =>
    rx.queueScheduler.schedule(() => {
      actions.push(
        rx.queueScheduler.schedule(raise, 0, 'failure'),
        rx.queueScheduler.schedule(log, 0, 'never'),
      );
    }),
  );
  log(actions.map((action) => action.closed));
});

same('fake timers control every timed operator', async (rx, log) => {
  fakeTimers();
  const operators = [
    rx.delay(3),
    rx.delay(new Date(9)),
    rx.debounceTime(1),
    rx.debounceTime(3),
    rx.auditTime(4),
    rx.throttleTime(4),
    rx.sampleTime(4),
    rx.bufferTime(4),
    rx.bufferTime(4, 2),
    rx.pipe(rx.windowTime(4), rx.mergeMap(rx.toArray())),
    rx.timeout(1),
    rx.timestamp(),
    rx.timeInterval(),
    rx.repeat({ count: 2, delay: 3 }),
    rx.pipe(rx.shareReplay(9, 3), rx.repeat(2)),
  ];
  for (const operator of operators) {
    rx.interval(2)
      .pipe(
        rx.take(5),
        operator,
        rx.map((value) => [Date.now(), value]),
      )
      .subscribe(log.observer());
    vi.runAllTimers();
    vi.setSystemTime(0);
  }
});

same('animationFrames', async (rx, log) => {
  const pass = fakeHost(log);
  vi.stubGlobal('performance', { now: () => Date.now() + 100 });
  rx.animationFrames().pipe(rx.take(2)).subscribe(log.observer('host'));
  rx.animationFrames(Date)
    .pipe(rx.takeUntil(rx.timer(3)))
    .subscribe(log.observer('own'));
  await pass(5);
});

describe('VirtualTimeScheduler', () => {
  same('runs by frame and then by age, up to maxFrames', (rx, log) => {
    const scheduler = new rx.VirtualTimeScheduler(rx.VirtualAction, 20);
    const note = (label) => log(label, scheduler.now(), scheduler.frame);
    const actions = [10, -5, 0, 10, 30, Infinity, NaN].map((delay, index) =>
      scheduler.schedule(note, delay, index),
    );
    log(
      scheduler.actions.map(({ delay, state, index }) => [delay, state, index]),
      scheduler.index,
    );
    log(
      actions.map((action) => action === rx.Subscription.EMPTY),
      rx.VirtualTimeScheduler.frameTimeFactor,
    );
    actions[0].schedule('moved', 15);
    scheduler.flush();
    scheduler.maxFrames = Infinity;
    scheduler.flush();
  });

  same('cancels work that has rescheduled itself', (rx, log) => {
    const scheduler = new rx.VirtualTimeScheduler();
    const action = scheduler.schedule(
      function (round) {
        log(round, scheduler.now(), this === action);
        this.schedule(round + 1, 10);
      },
      0,
      0,
    );
    scheduler.schedule(() => action.unsubscribe(), 35);
    scheduler.flush();
    log(scheduler.frame);
  });

  same('a failure cancels the rest', (rx, log) => {
    const scheduler = new rx.VirtualTimeScheduler();
    const actions = [raise, log].map((work) => scheduler.schedule(work, 1, 'state'));
    log.attempt(() => scheduler.flush());
    log(
      actions.map((action) => action.closed),
      scheduler.actions.length,
    );
  });

  test('ends a long interval without running out of stack', () => {
    const scheduler = new dropIn.VirtualTimeScheduler();
    const seen = [];
    dropIn
      .interval(1, scheduler)
      .pipe(dropIn.elementAt(50_000))
      .subscribe((tick) => seen.push(tick));
    scheduler.flush();
    expect([seen, scheduler.actions]).toEqual([[50_000], []]);
  });
});
