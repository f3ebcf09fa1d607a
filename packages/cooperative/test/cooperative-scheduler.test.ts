import { CooperativeScheduler } from '@weirx/cooperative';
import { concat, debounceTime, delay, interval, NEVER, of, take, timer } from '@weirx/core';
import { Heap, hooks, Queue } from '@weirx/core/engine';
import { Subject } from '@weirx/subjects';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';

let game;
let log;
const note = (name) => () => log.push(`${name}@${game.now()}`);
const thrower = (error) => () => {
  throw error;
};

beforeEach(() => {
  game = new CooperativeScheduler();
  log = [];
});
afterEach(() => {
  vi.restoreAllMocks();
  hooks.report = undefined;
});

describe('the clock', () => {
  it('starts where it is told to, and moves only by update', () => {
    expect(game.now()).toBe(0);
    expect(new CooperativeScheduler(7).now()).toBe(7);
    const created = CooperativeScheduler.create(5);
    created.update();
    created.update(2.5);
    expect(created.now()).toBe(7.5);
  });

  it('runs tasks by due time, ties in order of scheduling, each at its own time', () => {
    game.schedule(note('c'), 30);
    game.schedule(note('a'), 10);
    game.schedule(note('b'), 10);
    game.schedule(note('first'));
    game.schedule(note('late'), 31);
    expect(log).toEqual([]);
    game.update(30);
    expect(log).toEqual(['first@0', 'a@10', 'b@10', 'c@30']);
  });

  it('runs a task scheduled in an update if it has a delay and falls due, and else in the next', () => {
    game.schedule(() => {
      game.schedule(note('undelayed'));
      game.schedule(note('delayed'), 5);
    }, 10);
    game.update(100);
    expect(log).toEqual(['delayed@15']);
    game.update(100);
    expect(log).toEqual(['delayed@15', 'undelayed@100']);
  });

  it('takes a delay too small to move the clock for none', () => {
    game = new CooperativeScheduler(1e18);
    const again = () => game.schedule(again, log.push('ran'));
    game.schedule(again);
    game.update();
    expect(log).toEqual(['ran']);
  });

  it('is empty only when nothing sleeps', () => {
    expect(game.isEmpty()).toBe(true);
    const forever = game.schedule(note('never'), Infinity);
    const once = game.schedule(note('once'));
    game.update(1e9);
    expect([once.closed, forever.closed, game.isEmpty()]).toEqual([true, false, false]);
    forever.unsubscribe();
    expect(game.isEmpty()).toBe(true);
  });
});

describe('a coroutine', () => {
  function* rhythm(period, name = '') {
    for (;;) {
      note(name)();
      yield period;
    }
  }

  it('is a generator, a generator function, or any function that returns a generator', () => {
    function* once() {
      log.push('ran');
    }
    for (const action of [once(), once, () => once()]) game.schedule(action);
    game.update();
    expect(log).toEqual(['ran', 'ran', 'ran']);
    expect(game.isEmpty()).toBe(true);
  });

  it('sleeps from when it was due, so that a rhythm does not drift', () => {
    game.schedule(rhythm(100));
    for (let frame = 0; frame < 20; frame++) game.update(16);
    expect(log).toEqual(['@0', '@100', '@200', '@300']);
  });

  it('is resumed once an update, and an overdue sleep is due at the start of the next', () => {
    game.schedule(rhythm(10));
    game.update(100);
    game.update(5);
    game.update(5);
    expect(log).toEqual(['@0', '@100', '@110']);
  });

  it('waits for the next update at a bare yield, and is told the time since it last ran', () => {
    game.schedule(function* () {
      log.push(yield, yield, yield 50, yield 0);
    });
    for (const delta of [16, 20, 30, 40, 1]) game.update(delta);
    expect(log).toEqual([16, 20, 50, 20]);
    expect(game.isEmpty()).toBe(true);
  });

  it('runs in the order that a sorted list gives, and the clock never goes back', () => {
    const time = fc.nat(12);
    const scripts = fc.array(fc.tuple(time, fc.array(time, { maxLength: 5 })), { maxLength: 8 });
    const property = fc.property(scripts, fc.array(time, { maxLength: 10 }), (plans, deltas) => {
      game = new CooperativeScheduler();
      log = [];
      plans.forEach(([start, sleeps], name) =>
        game.schedule(function* () {
          for (const sleep of sleeps) {
            note(name)();
            yield sleep;
          }
        }, start),
      );
      const expected = [];
      let list = plans.map(([due, sleeps], name) => ({ due, sleeps, name }));
      let end = 0;
      for (const delta of deltas) {
        game.update(delta);
        end += delta;
        const due = list.filter((entry) => entry.due <= end).sort((a, b) => a.due - b.due);
        list = list.filter((entry) => entry.due > end);
        for (const { due: at, sleeps, name } of due.filter((entry) => entry.sleeps.length > 0)) {
          expected.push(`${name}@${at}`);
          list.push({ due: Math.max(at + sleeps[0], end), sleeps: sleeps.slice(1), name });
        }
      }
      expect(log).toEqual(expected);
      const times = log.map((entry) => Number(entry.split('@')[1]));
      expect(times).toEqual(times.toSorted((a, b) => a - b));
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('costs an update nothing while it sleeps', () => {
    const touchesBeside = (sleepers) => {
      game = new CooperativeScheduler();
      const tasks = Array.from({ length: sleepers }, () => game.schedule(rhythm(1e9)));
      game.schedule(rhythm(0));
      game.update(1);
      let touches = 0;
      // Whatever looks at a sleeper, or moves it, reads one of these.
      for (const task of tasks) {
        for (const key of ['due', 'closed']) {
          const value = task[key];
          Object.defineProperty(task, key, { get: () => (touches++, value) });
        }
      }
      const spies = [vi.spyOn(Heap.prototype, 'push'), vi.spyOn(Queue.prototype, 'push')];
      for (let frame = 0; frame < 10; frame++) game.update(16);
      const pushes = spies.map((spy) => spy.mock.calls.length);
      vi.restoreAllMocks();
      return { touches, pushes };
    };
    const besideOne = touchesBeside(1);
    expect(besideOne.touches).toBeGreaterThan(0);
    expect(touchesBeside(100_000)).toEqual(besideOne);
  });
});

describe('cancelling', () => {
  function* worker(name, act) {
    try {
      for (;;) {
        log.push(name);
        act?.();
        yield;
      }
    } finally {
      log.push(`${name} ended`);
    }
  }

  it.each([
    ['itself', 1, ['a', 'b', 'b ended', 'c', 'a', 'c']],
    ['an earlier task', 0, ['a', 'b', 'a ended', 'c', 'b', 'c']],
    ['a later task', 2, ['a', 'b', 'a', 'b']],
  ])('%s leaves the neighbours alone', (_, victim, expected) => {
    const tasks = [worker('a'), worker('b', () => tasks[victim].unsubscribe()), worker('c')].map((each) =>
      game.schedule(each),
    );
    game.update();
    game.update();
    expect(log).toEqual(expected);
  });

  it('throws what a finally block throws to whoever cancelled', () => {
    const task = game.schedule(function* () {
      try {
        yield;
      } finally {
        thrower(new Error('in finally'))();
      }
    });
    game.update();
    expect(() => task.unsubscribe()).toThrow('in finally');
    expect(game.isEmpty()).toBe(true);
  });

  it('refuses a yield in finally, and still runs the outer blocks', () => {
    const task = game.schedule(function* () {
      try {
        try {
          yield;
        } finally {
          yield 10;
        }
      } finally {
        log.push('outer');
      }
    });
    game.update();
    expect(() => task.unsubscribe()).toThrow('a cancelled coroutine cannot yield in finally');
    expect(log).toEqual(['outer']);
  });

  it('lets go of the coroutine, though the subscription is kept', async () => {
    const start = (delay) => {
      const generator = worker('a');
      return { task: game.schedule(generator, delay), reference: new WeakRef(generator) };
    };
    const started = [start(0), start(100)];
    for (const { task } of started) task.unsubscribe();
    const survivors = () => (globalThis.gc(), started.filter(({ reference }) => reference.deref()).length);
    await expect.poll(survivors, { timeout: 5000 }).toBe(0);
  });
});

describe('a task that throws', () => {
  it('is removed, the others run, and then update throws', () => {
    const error = new Error('boom');
    game.schedule(note('before'));
    game.schedule(function* () {
      throw error;
    });
    game.schedule(note('after'), 5);
    expect(() => game.update(10)).toThrow(error);
    expect([log, game.now(), game.isEmpty()]).toEqual([['before@0', 'after@5'], 10, true]);
    game.update();
  });

  it('hides no other error of the same update', () => {
    game.schedule(thrower('one'));
    game.schedule(thrower(undefined));
    expect(() => game.update()).toThrow(expect.objectContaining({ errors: ['one', undefined] }));
  });
});

describe('bad input', () => {
  const yielding = (value) => () => {
    game.schedule(function* () {
      try {
        yield value;
      } finally {
        log.push('ended');
      }
    });
    try {
      game.update();
    } finally {
      expect(log.splice(0)).toEqual(['ended']);
    }
  };
  const running = (action) => () => {
    game.schedule(action);
    game.update();
  };

  it.each([
    [() => game.update(-1), 'update: delta must be a finite number, zero or more, got -1'],
    [() => game.update(NaN), 'update: delta must be a finite number, zero or more, got NaN'],
    [() => game.update(Infinity), 'update: delta must be a finite number, zero or more, got Infinity'],
    [() => game.update('5'), 'update: delta must be a finite number, zero or more, got "5"'],
    [() => game.update(1, { budget: NaN }), 'update: budget must be a number, zero or more, got NaN'],
    [() => game.drive([], { budget: -1 }), 'drive: budget must be a number, zero or more, got -1'],
    [() => game.schedule(note('x'), -1), 'schedule: delay must be a number, zero or more, got -1'],
    [() => game.schedule(note('x'), NaN), 'schedule: delay must be a number, zero or more, got NaN'],
    [() => game.schedule(5), 'schedule: action must be a function or a generator, got 5'],
    [
      () => new CooperativeScheduler(NaN),
      'CooperativeScheduler: currentTime must be a finite number, got NaN',
    ],
    [yielding(-1), 'yield: the time to sleep must be a number, zero or more, got -1'],
    [yielding(NaN), 'yield: the time to sleep must be a number, zero or more, got NaN'],
    [yielding('5'), 'yield: the time to sleep must be a number, zero or more, got "5"'],
    [yielding(null), 'yield: the time to sleep must be a number, zero or more, got null'],
    [yielding((function* () {})()), 'write yield* to run it'],
    [yielding(Promise.resolve()), 'write yield* wait(…)'],
    [running(async function* () {}), 'schedule: a coroutine cannot be an async generator'],
    [running(() => game.update(50)), 'update: cannot be called inside an update'],
  ])('case %#: a clear error, with the queue intact', (misuse, message) => {
    game.schedule(note('kept'), 10);
    expect(misuse).toThrow(message);
    game.update(10);
    expect([log, game.now(), game.isEmpty()]).toEqual([['kept@10'], 10, true]);
  });
});

describe('a budget', () => {
  let realTime;
  const work = (name) => {
    realTime += 1;
    note(name)();
  };
  beforeEach(() => {
    realTime = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => realTime);
  });

  it('carries the rest over to the start of the next update, ahead of newer work', () => {
    for (const delay of [1, 2, 3, 4]) game.schedule(() => work(delay), delay);
    game.update(10, { budget: 2 });
    expect([log, game.now()]).toEqual([['1@1', '2@2'], 10]);
    game.schedule(note('newer'));
    game.update(10);
    expect(log.slice(2)).toEqual(['3@10', '4@10', 'newer@10']);
  });

  it.each([0, 2])('of %d starves nobody', (budget) => {
    for (const name of 'abcde') {
      game.schedule(function* () {
        for (;;) yield work(name);
      });
    }
    for (let frame = 0; frame < 10; frame++) game.update(0, { budget });
    expect(log.map((entry) => entry[0]).join('')).toBe('abcde'.repeat(budget === 0 ? 2 : 4));
  });

  it('is passed on by drive', () => {
    for (const name of 'abc') game.schedule(() => work(name));
    game.drive([1, 1], { budget: 1 });
    expect(log).toEqual(['a@0', 'b@1']);
  });
});

describe('as a Scheduler', () => {
  it('gives ten ticks of interval(10) in update(100)', () => {
    const subscription = interval(10).subscribe((tick) => log.push([tick, game.now()]), { scheduler: game });
    game.update(100);
    expect(log).toEqual(Array.from({ length: 10 }, (_, tick) => [tick, tick * 10 + 10]));
    subscription.unsubscribe();
    expect(game.isEmpty()).toBe(true);
  });

  it('puts a whole pipeline on game time', () => {
    interval(10).pipe(take(3), debounceTime(5), delay(100)).subscribe(note('value'), { scheduler: game });
    game.update(1000);
    expect(log).toEqual(['value@115', 'value@125', 'value@130']);
  });

  it('ticks once an update for interval(0)', () => {
    interval(0).subscribe(note(''), { scheduler: game });
    game.update(5);
    game.update(5);
    expect(log).toEqual(['@0', '@5']);
  });

  it('serves operators that take a time below zero for zero', () => {
    const observer = { next: note('value'), error: note('error') };
    timer(-5).subscribe(observer, { scheduler: game });
    of(1).pipe(delay(-5)).subscribe(observer, { scheduler: game });
    concat(of(1), NEVER).pipe(debounceTime(-5)).subscribe(observer, { scheduler: game });
    game.update();
    expect(log).toEqual(['value@0', 'value@0', 'value@0']);
  });
});

describe('drive', () => {
  it('updates by each delta, until unsubscribed', () => {
    const frames = new Subject();
    const driving = game.drive(frames);
    game.schedule(note('task'), 20);
    frames.next(16);
    frames.next(16);
    driving.unsubscribe();
    frames.next(16);
    expect([log, game.now()]).toEqual([['task@20'], 32]);
  });

  it('reports what a task throws, and goes on', () => {
    hooks.report = (error) => log.push(error);
    game.schedule(thrower('boom'));
    game.schedule(note('later'), 2);
    game.drive([1, 1]);
    expect(log).toEqual(['boom', 'later@2']);
  });
});
