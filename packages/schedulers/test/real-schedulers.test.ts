import { defaultScheduler, lastValueFrom, range, scheduled, count, type Scheduler } from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import * as ours from '@weirx/schedulers';
import fc from 'fast-check';
import * as rx from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';

const {
  animationFrameScheduler,
  asapScheduler,
  BatchScheduler,
  immediateScheduler,
  QueueScheduler,
  queueScheduler,
} = ours;
const turn = () => new Promise((resolve) => setImmediate(resolve));
const fail = (error) => () => {
  throw error;
};

function stubFrames() {
  const requests = new Map<number, () => void>();
  let id = 0;
  vi.stubGlobal('requestAnimationFrame', (callback) => (requests.set(++id, callback), id));
  vi.stubGlobal('cancelAnimationFrame', (request) => requests.delete(request));
  const paint = () => {
    for (const request of Array.from(requests.keys())) {
      const callback = requests.get(request);
      requests.delete(request);
      callback?.();
    }
  };
  return { requests, paint };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  hooks.report = undefined;
});

describe('the order of work', () => {
  const { job } = fc.letrec((tie) => ({
    job: fc.record({
      on: fc.constantFrom('queueScheduler', 'asapScheduler', 'animationFrameScheduler', 'promise'),
      cancel: fc.constantFrom(false, false, false, true),
      children: fc.oneof({ maxDepth: 3 }, fc.constant([]), fc.array(tie('job'), { maxLength: 3 })),
    }),
  }));

  it("is RxJS's, for nested and cancelled tasks among promises", async () => {
    const { paint } = stubFrames();
    const play = async (library, jobs) => {
      const log: string[] = [];
      const start = (list, path) =>
        list.forEach(({ on, cancel, children }, index) => {
          const task = () => {
            log.push(`${path}${index}`);
            start(children, `${path}${index}.`);
            log.push('end');
          };
          if (on === 'promise') return void Promise.resolve().then(task);
          const handle = library[on].schedule(task);
          if (cancel) handle.unsubscribe();
        });
      start(jobs, '');
      for (let frame = 0; frame < 6; frame++) {
        await turn();
        log.push('paint');
        paint();
      }
      return log;
    };
    const property = fc.asyncProperty(fc.array(job, { maxLength: 4 }), async (jobs) => {
      expect(await play(ours, jobs)).toEqual(await play(rx, jobs));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('nests on the immediate scheduler', () => {
    const log: number[] = [];
    immediateScheduler.schedule(() => {
      immediateScheduler.schedule(() => log.push(1));
      log.push(2);
    });
    expect(log).toEqual([1, 2]);
  });
});

describe.each<[string, Scheduler]>(
  Object.entries({ immediateScheduler, queueScheduler, asapScheduler, animationFrameScheduler }),
)('%s', (_, scheduler) => {
  it('gives a delay to the timers, a very long one too, and can cancel it', () => {
    vi.useFakeTimers();
    const [kept, cancelled] = [vi.fn(), vi.fn()];
    const month = 30 * 86_400_000;
    scheduler.schedule(kept, month);
    scheduler.schedule(cancelled, 5).unsubscribe();
    vi.advanceTimersByTime(month - 1);
    expect(kept).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect([kept.mock.calls.length, cancelled.mock.calls.length]).toEqual([1, 0]);
  });

  it('tells the date, and measures on a clock that is never set', () => {
    vi.useFakeTimers({ now: 5000 });
    const before = scheduler.monotonic!();
    vi.setSystemTime(1000);
    expect([scheduler.now(), scheduler.monotonic!()]).toEqual([1000, before]);
  });

  it('refuses a bad task or delay', () => {
    expect(() => scheduler.schedule(3 as any)).toThrow('schedule: task must be a function, got 3');
    expect(() => scheduler.schedule(() => {}, NaN)).toThrow('schedule: delay must be a number, got NaN');
  });
});

it("asyncScheduler is core's default", () => expect(ours.asyncScheduler).toBe(defaultScheduler));

describe('a queue scheduler', () => {
  it('turns recursion into a loop', async () => {
    let rounds = 0;
    const again = () => void (++rounds < 100_000 && queueScheduler.schedule(again));
    queueScheduler.schedule(again);
    expect(rounds).toBe(100_000);
    expect(await lastValueFrom(scheduled(range(0, 20_000), queueScheduler).pipe(count()))).toBe(20_000);
  });

  it('runs the rest when tasks throw, then throws, and works afterwards', () => {
    const task = vi.fn();
    const runAll = (...tasks) =>
      queueScheduler.schedule(() => tasks.forEach((each) => queueScheduler.schedule(each)));
    expect(() => runAll(fail(new Error('one')), task)).toThrow('one');
    expect(() => runAll(fail(1), task, fail(2))).toThrow(expect.objectContaining({ errors: [1, 2] }));
    runAll(task);
    expect(task).toHaveBeenCalledTimes(3);
  });

  it('has a line of its own, which a delayed task joins', () => {
    const timers = new ours.VirtualTimeScheduler();
    const queue = new QueueScheduler(timers);
    const log: string[] = [];
    queue.schedule(() => {
      queue.schedule(() => log.push('own'));
      queueScheduler.schedule(() => log.push('shared'));
      log.push(`at ${queue.now()}`);
    }, 5);
    timers.start();
    expect(log).toEqual(['shared', 'at 5', 'own']);
  });
});

describe('a batch scheduler', () => {
  it('reports what a task throws, and loses no other', async () => {
    const [task, report] = [vi.fn(), vi.fn()];
    hooks.report = report;
    for (const each of [fail('x'), task, () => asapScheduler.schedule(task)]) asapScheduler.schedule(each);
    await turn();
    expect([task.mock.calls.length, report.mock.calls]).toEqual([2, [['x']]]);
  });

  it('lets a task cancel a later one of its batch, and leaves the next batch alone', async () => {
    const [cancelled, kept] = [vi.fn(), vi.fn()];
    asapScheduler.schedule(() => {
      asapScheduler.schedule(kept);
      later.unsubscribe();
    });
    const later = asapScheduler.schedule(cancelled);
    await turn();
    expect([cancelled.mock.calls.length, kept.mock.calls.length]).toEqual([0, 1]);
  });

  it('asks for one frame, and gives it back with its last task', () => {
    const { requests } = stubFrames();
    const handles = [1, 2].map(() => animationFrameScheduler.schedule(() => {}));
    handles[0].unsubscribe();
    expect(requests.size).toBe(1);
    handles[1].unsubscribe();
    expect(requests.size).toBe(0);
  });

  it('waits 16 ms where the host has no frames', () => {
    vi.useFakeTimers({ now: 0 });
    const times: number[] = [];
    animationFrameScheduler.schedule(() => times.push(Date.now()));
    vi.runAllTimers();
    expect(times).toEqual([16]);
  });

  it('is not wedged by a host that throws or calls back at once', () => {
    const request = vi
      .fn((flush) => (flush(), { unsubscribe() {} }))
      .mockImplementationOnce(fail(new Error('no')));
    const scheduler = new BatchScheduler(request);
    const task = vi.fn();
    expect(() => scheduler.schedule(task)).toThrow('no');
    scheduler.schedule(task);
    scheduler.schedule(task);
    expect(task).toHaveBeenCalledTimes(2);
  });
});
