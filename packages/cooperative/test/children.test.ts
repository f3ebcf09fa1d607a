import { all, CooperativeScheduler, race, spawn, wait } from '@weirx/cooperative';
import { of, timer } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { beforeEach, describe, expect, it } from 'vitest';

let game;
let log;
beforeEach(() => {
  game = new CooperativeScheduler();
  log = [];
});

function* guarded(name, body = after(Infinity)) {
  try {
    return yield* body;
  } finally {
    log.push(`${name} ended`);
  }
}
function* after(time, result) {
  yield time;
  if (result instanceof Error) throw result;
  return result;
}
function* parentOf(...children) {
  for (const child of children) yield* spawn(child);
  yield Infinity;
}
function play(body, deltas = Array(10).fill(10)) {
  game.schedule(function* () {
    try {
      log.push([yield* body, game.now()]);
    } catch (error) {
      log.push(`caught ${error.message}`);
    }
  });
  for (const delta of deltas) game.update(delta);
}

describe('spawn', () => {
  it('starts a child at once, beside its parent, and ends it with the parent', () => {
    game.schedule(function* () {
      yield* spawn(function* () {
        for (;;) yield void log.push('child');
      });
      yield void log.push('parent');
    });
    for (let frame = 0; frame < 3; frame++) game.update();
    expect([log, game.isEmpty()]).toEqual([['child', 'parent', 'child'], true]);
  });

  it('gives a subscription that cancels the child alone', () => {
    game.schedule(function* () {
      (yield* spawn(guarded('child'))).unsubscribe();
      log.push('parent goes on');
    });
    game.update();
    expect(log).toEqual(['child ended', 'parent goes on']);
  });

  it('cancels children first, the youngest before the others', () => {
    const task = game.schedule(
      guarded('parent', parentOf(guarded('older', parentOf(guarded('grandchild'))), guarded('younger'))),
    );
    game.update();
    task.unsubscribe();
    expect(log).toEqual(['younger ended', 'grandchild ended', 'older ended', 'parent ended']);
    expect(game.isEmpty()).toBe(true);
  });

  it.each([0, 1])('keeps that order when a child cancels its parent after %d yields', (yields) => {
    function* rebel() {
      if (yields) yield;
      task.unsubscribe();
      yield;
      log.push('never');
    }
    const task = game.schedule(guarded('parent', parentOf(guarded('child', rebel()))));
    for (let frame = 0; frame < 3; frame++) game.update();
    expect([log, game.isEmpty()]).toEqual([['child ended', 'parent ended'], true]);
  });

  it('runs every finally block though some throw, and loses no error', () => {
    const fail = (name) => {
      throw name;
    };
    function* failing(name, body = after(Infinity)) {
      try {
        yield* body;
      } finally {
        fail(name);
      }
    }
    const task = game.schedule(failing('parent', parentOf(failing('a'), failing('b'))));
    game.update();
    expect(() => task.unsubscribe()).toThrow(expect.objectContaining({ errors: ['b', 'a', 'parent'] }));
  });

  it('ends the children of a parent that throws', () => {
    game.schedule(function* () {
      yield* spawn(guarded('child'));
      throw new Error('boom');
    });
    expect(() => game.update()).toThrow('boom');
    expect([log, game.isEmpty()]).toEqual([['child ended'], true]);
  });

  it("has update throw a child's error, and the parent carry on", () => {
    const task = game.schedule(parentOf(after(0, new Error('boom'))));
    game.update();
    expect(() => game.update()).toThrow('boom');
    expect(task.closed).toBe(false);
  });
});

describe('all', () => {
  it.each([
    ['an array', (...children) => all(children)],
    ['arguments', all],
  ])('takes %s, and gives the results in order when the last ends', (_, call) => {
    play(call(after(35, 'slow'), () => after(15, 'quick'), wait(of('ready'))));
    expect([log, game.isEmpty()]).toEqual([[[['slow', 'quick', 'ready'], 35]], true]);
  });

  it('of nothing gives nothing', () => {
    play(all([]));
    expect(log).toEqual([[[], 10]]);
  });

  it('cancels the others when one throws, and throws its error in the parent', () => {
    play(all([guarded('a'), after(15, new Error('boom')), guarded('b')]));
    expect([log, game.isEmpty()]).toEqual([['b ended', 'a ended', 'caught boom'], true]);
  });

  it('is cancelled with its parent, children first', () => {
    const task = game.schedule(guarded('parent', all([guarded('a'), guarded('b')])));
    game.update();
    task.unsubscribe();
    expect([log, game.isEmpty()]).toEqual([['b ended', 'a ended', 'parent ended'], true]);
  });

  it('adds no delay by nesting', () => {
    play(all([all([race([after(25, 'deep')])])]));
    expect(log).toEqual([[[['deep']], 25]]);
  });

  it('refuses what is no coroutine', () => {
    expect(() => all([of(1)])).toThrow('all: each child (use wait for a stream or a promise) must be');
  });
});

describe('race', () => {
  it('gives the first result, and cancels the others', () => {
    const keys = new Subject();
    play(race([wait(keys), guarded('slow'), after(25, 'quick')]));
    expect([log, keys.observed, game.isEmpty()]).toEqual([['slow ended', ['quick', 25]], false, true]);
  });

  it('throws the first error', () => {
    play(race(guarded('slow'), after(5, new Error('boom'))));
    expect(log).toEqual(['slow ended', 'caught boom']);
  });

  it('is won by the shorter sleep, even when all end inside one update', () => {
    play(race([after(50, 'long'), wait(timer(40)), after(30, 'short')]), [100, 100]);
    expect(log).toEqual([['short', 100]]);
  });

  it('starts no child after one that ends at once', () => {
    play(
      race([
        function* () {
          return 'at once';
        },
        () => guarded('never started'),
      ]),
    );
    expect(log).toEqual([['at once', 10]]);
  });

  it('refuses to run with nobody', () => {
    expect(() => race([])).toThrow('race: needs at least one coroutine');
  });
});
