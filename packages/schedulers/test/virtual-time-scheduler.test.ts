import { count, scheduled } from '@weirx/core';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import fc from 'fast-check';
import { VirtualTimeScheduler as RxVirtualTimeScheduler } from 'rxjs';
import { describe, expect, it } from 'vitest';

function withTasksAt(...delays) {
  const scheduler = new VirtualTimeScheduler();
  const times: number[] = [];
  const note = () => void times.push(scheduler.now());
  return { scheduler, times, note, handles: delays.map((delay) => scheduler.schedule(note, delay)) };
}

describe('VirtualTimeScheduler', () => {
  it('orders nested and cancelled tasks as RxJS does', () => {
    const plan = fc.array(fc.record({ delay: fc.nat(4), spawns: fc.nat(3), cancels: fc.nat(40) }), {
      maxLength: 30,
    });
    const play = (scheduler, jobs) => {
      const log: number[][] = [];
      const handles: any[] = [];
      const spawn = (amount) => {
        while (amount-- > 0 && handles.length < jobs.length) {
          const index = handles.length;
          const task = () => {
            log.push([index, scheduler.now()]);
            handles[jobs[index].cancels]?.unsubscribe();
            spawn(jobs[index].spawns);
          };
          handles.push(scheduler.schedule(task, jobs[index].delay));
        }
      };
      spawn(5);
      (scheduler.start ?? scheduler.flush).call(scheduler);
      return log;
    };
    const property = fc.property(plan, (jobs) => {
      expect(play(new VirtualTimeScheduler(), jobs)).toEqual(play(new RxVirtualTimeScheduler(), jobs));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it('advances up to and including a time, and stays there', () => {
    const { scheduler, times } = withTasksAt(30, 10, 20);
    scheduler.advanceTo(20);
    expect(times).toEqual([10, 20]);
    scheduler.advanceBy(5);
    expect([scheduler.now(), scheduler.nextDue, scheduler.pending]).toEqual([25, 30, 1]);
    expect([scheduler.runNext(), scheduler.runNext(), scheduler.now(), scheduler.nextDue]).toEqual([
      true,
      false,
      30,
      undefined,
    ]);
  });

  it('runs what is overdue first, at the present time', () => {
    const scheduler = new VirtualTimeScheduler(100);
    const log: string[] = [];
    scheduler.schedule(() => log.push(`negative ${scheduler.now()}`), -5);
    scheduler.scheduleAt(() => log.push(`past ${scheduler.now()}`), 50);
    scheduler.advanceBy(0);
    expect(log).toEqual(['past 100', 'negative 100']);
  });

  it('never runs a task that is cancelled or infinitely far', () => {
    const { scheduler, times, handles } = withTasksAt(1, 2, Infinity);
    handles[1].unsubscribe();
    scheduler.start();
    expect([times, scheduler.now(), handles.map(({ closed }) => closed)]).toEqual([
      [1],
      1,
      [true, true, false],
    ]);
  });

  it('stops where it is told to, and can go on', () => {
    const { scheduler, times } = withTasksAt(1, 3);
    scheduler.schedule(() => scheduler.stop(), 2);
    scheduler.advanceTo(10);
    expect([times, scheduler.now()]).toEqual([[1], 2]);
    scheduler.stop();
    scheduler.start();
    expect(times).toEqual([1, 3]);
  });

  it('keeps the other tasks when one throws', () => {
    const { scheduler, times } = withTasksAt(3);
    scheduler.schedule(() => JSON.parse('{'), 2);
    expect(() => scheduler.advanceTo(9)).toThrow(SyntaxError);
    expect([scheduler.now(), scheduler.running]).toEqual([2, false]);
    scheduler.start();
    expect(times).toEqual([3]);
  });

  it.each(['start', 'advanceTo', 'advanceBy', 'runNext'])('refuses %s from inside a task', (method) => {
    const { scheduler, times } = withTasksAt(2);
    scheduler.schedule(
      () => expect(() => scheduler[method](5)).toThrow(`${method}: cannot move the clock from inside`),
      1,
    );
    scheduler.start();
    expect(times).toEqual([2]);
  });

  it('refuses to go backwards, or to no time at all', () => {
    const scheduler = new VirtualTimeScheduler(10);
    expect(() => scheduler.advanceTo(9)).toThrow('advanceTo: time must be no earlier than now (10), got 9');
    expect(() => scheduler.advanceBy(-1)).toThrow('advanceBy: duration must be zero or more, got -1');
    expect(() => scheduler.advanceBy(Infinity)).toThrow('must be finite');
    expect(() => scheduler.schedule(() => {}, NaN)).toThrow('delay must be a number, got NaN');
    expect(() => new VirtualTimeScheduler(NaN)).toThrow('initialTime must be a number');
  });

  it('refuses to spin at one instant', () => {
    const scheduler = new VirtualTimeScheduler();
    const spin = () => void scheduler.schedule(spin);
    scheduler.schedule(spin, 7);
    expect(() => scheduler.start()).toThrow('start: time is stuck at 7, where 5000000 tasks');
  });

  it('counts as spinning only what an instant both schedules and runs', () => {
    const scheduler = new VirtualTimeScheduler(0, { spinLimit: 2 });
    for (let index = 0; index < 20; index++) scheduler.schedule(() => {});
    for (let time = 1; time < 20; time++) scheduler.schedule(() => scheduler.schedule(() => {}), time);
    scheduler.start();
    expect(scheduler.pending).toBe(0);
    const spin = () => void scheduler.schedule(spin);
    spin();
    expect(() => [1, 2, 3, 4].forEach(() => scheduler.runNext())).toThrow('runNext: time is stuck');
  });

  it('runs a million tasks at one instant', () => {
    const scheduler = new VirtualTimeScheduler();
    let total;
    scheduled(new Array(1_000_000).fill(0), scheduler)
      .pipe(count())
      .subscribe((n) => (total = n));
    scheduler.start();
    expect([total, scheduler.now()]).toEqual([1_000_000, 0]);
  });
});
