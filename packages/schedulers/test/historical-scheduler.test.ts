import { debounceTime, from, lastValueFrom, map, merge, take, timer, timestamp, toArray } from '@weirx/core';
import { HistoricalScheduler } from '@weirx/schedulers';
import { describe, expect, it, vi } from 'vitest';

const at = (second) => new Date(Date.UTC(2020, 0, 1, 0, 0, second));
const stamped = (stream) =>
  stream.pipe(
    timestamp(),
    map(({ value, timestamp: time }) => [value, (time - +at(0)) / 1000]),
    toArray(),
  );
const run = (scheduler, stream) => {
  const result = lastValueFrom(stamped(stream), { scheduler });
  scheduler.start();
  return result;
};

describe('HistoricalScheduler', () => {
  it('runs on dates', () => {
    const scheduler = new HistoricalScheduler(at(0));
    const dates: Date[] = [];
    scheduler.scheduleAt(() => dates.push(scheduler.date), at(5));
    timer(at(3)).subscribe(() => dates.push(scheduler.date), { scheduler });
    scheduler.advanceTo(at(9));
    expect([dates, scheduler.now()]).toEqual([[at(3), at(5)], +at(9)]);
  });

  it('refuses the past, and what is no date', () => {
    const scheduler = new HistoricalScheduler(at(5));
    expect(() => scheduler.advanceTo(at(4))).toThrow(
      'no earlier than now (2020-01-01T00:00:05.000Z), got "2020-01-01T00:00:04.000Z"',
    );
    expect(() => scheduler.advanceTo(new Date(NaN))).toThrow('got "Invalid Date"');
    expect(() => new HistoricalScheduler('2020' as any)).toThrow('initialTime must be a valid date');
    expect(() => scheduler.replay(3 as any, at)).toThrow('replay: events must be iterable, got 3');
  });
});

describe('replay', () => {
  it('interleaves recordings in their own time, and sends a late event at once', async () => {
    const scheduler = new HistoricalScheduler(at(0));
    const both = merge(scheduler.replay([1, 4, 3], at), scheduler.replay([2, 9], at));
    expect(await run(scheduler, both)).toEqual([
      [1, 1],
      [2, 2],
      [4, 4],
      [3, 4],
      [9, 9],
    ]);
  });

  it('reads one event at a time, and closes the recording', async () => {
    const scheduler = new HistoricalScheduler(at(0));
    let [read, closed] = [0, 0];
    function* endless() {
      try {
        for (;;) yield ++read;
      } finally {
        closed++;
      }
    }
    await run(scheduler, scheduler.replay(endless(), at).pipe(take(2)));
    expect([read, closed, scheduler.pending]).toEqual([2, 1, 0]);
  });

  it('fails for an event with no time', async () => {
    const scheduler = new HistoricalScheduler();
    await expect(
      run(
        scheduler,
        scheduler.replay([1], () => NaN),
      ),
    ).rejects.toThrow("replay: an event's time must be");
  });
});

describe('follow', () => {
  it('lets events drive the clock, so that timers fire between them', async () => {
    const scheduler = new HistoricalScheduler(at(0));
    async function* log() {
      yield* [1, 2, 10, 9, 30];
    }
    const quiet = from(log()).pipe(scheduler.follow(at), debounceTime(3000));
    expect(await lastValueFrom(stamped(quiet), { scheduler })).toEqual([
      [2, 5],
      [9, 13],
      [30, 30],
    ]);
  });

  it('passes on an event that comes from inside a task', async () => {
    const scheduler = new HistoricalScheduler(at(0));
    const timeOf = vi.fn(() => at(50));
    expect(await run(scheduler, timer(1000).pipe(scheduler.follow(timeOf)))).toEqual([[0, 1]]);
  });
});
