import * as core from '@weirx/core';
import * as air from '@weirx/ports/air';
import * as rxjava from '@weirx/ports/rxjava';
import * as rxjs4 from '@weirx/ports/rxjs4';
import * as rxjs5 from '@weirx/ports/rxjs5';
import * as rxlua from '@weirx/ports/rxlua';
import * as rxpy from '@weirx/ports/rxpy';
import * as rxsmalltalk from '@weirx/ports/rxsmalltalk';
import * as rxswift from '@weirx/ports/rxswift';
import { checkOperator } from '@weirx/testing';
import { describe, expect, test, vi } from 'vitest';
import { errorOf, script, trace } from './trace.js';

const fluent = [
  {
    name: 'rxsmalltalk',
    O: rxsmalltalk.Observable,
    fail: 'raise',
    signals: 'onNext onError onComplete',
    end: 'cancel',
    flatMap: 'flatCollect',
  },
  {
    name: 'rxjava',
    O: rxjava.Observable,
    fail: 'error',
    signals: 'onNext onError onCompleted',
    end: 'unsubscribe',
    flatMap: 'flatMap',
  },
  {
    name: 'rxjs4',
    O: rxjs4.Observable,
    fail: 'throw',
    signals: 'onNext onError onCompleted',
    end: 'dispose',
    flatMap: 'selectMany',
  },
  {
    name: 'rxjs5',
    O: rxjs5.Observable,
    fail: 'throw',
    signals: 'next error complete',
    end: 'unsubscribe',
    flatMap: 'flatMap',
  },
  {
    name: 'rxpy',
    O: rxpy.Observable,
    fail: 'throw_exception',
    signals: 'on_next on_error on_completed',
    end: 'dispose',
    flatMap: 'flat_map',
  },
  {
    name: 'rxswift',
    O: rxswift.Observable,
    fail: 'error',
    signals: 'onNext onError onCompleted',
    end: 'dispose',
    flatMap: 'flatMapLatest',
  },
  {
    name: 'rxlua',
    O: rxlua.Observable,
    fail: 'throw',
    signals: 'onNext onError onComplete',
    end: 'unsubscribe',
    flatMap: 'flatMapLatest',
  },
] as any[];
const all = [
  ...fluent,
  { name: 'air', O: air, fail: 'throwError', signals: 'next error complete', end: 'unsubscribe' },
];

describe.each(all)('$name', ({ O, fail, signals, end }) => {
  const [next, error, complete] = signals.split(' ');

  test('fails with the argument untouched', () => {
    for (const reason of [RangeError, () => 1, 'text', undefined, new Error('e')]) {
      expect(trace(O[fail](reason))).toMatch(/^#/);
      expect(errorOf(O[fail](reason))).toBe(reason);
    }
  });

  test('an observer may leave out any of its methods, and is their this', () => {
    const observer = (method: string) => ({
      seen: [] as unknown[],
      [method](value: unknown) {
        (this as any).seen.push(value);
      },
    });
    const observers = [observer(next), observer(error), observer(complete)];
    O.from([1]).subscribe({});
    // RxSmalltalk sends nothing until it is asked.
    O.from([1, 2]).subscribe(observers[0]).request?.(Infinity);
    O.from(script('1 #e')).subscribe(observers[1]).request?.(Infinity);
    O.from([1]).subscribe(observers[2]).request?.(Infinity);
    expect(observers.map(({ seen }) => seen)).toEqual([[1, 2], ['e'], [undefined]]);
  });

  test("create's function may return a cleanup, a subscription of any dialect, or anything else", () => {
    const cleanup = vi.fn();
    const inner = new core.Observable(() => cleanup);
    const results = [
      () => cleanup,
      () => inner.subscribe(),
      ...all.map((other) => () => other.O.from(inner).subscribe({})),
    ];
    for (const [count, result] of results.entries()) {
      const subscription = O.create(result).subscribe({});
      expect(cleanup).toHaveBeenCalledTimes(count);
      subscription[end]();
      expect(cleanup).toHaveBeenCalledTimes(count + 1);
    }
    expect(() =>
      O.create(() => 7)
        .subscribe({})
        [end](),
    ).not.toThrow();
  });

  test('create keeps the protocol, and a throw is its error', () => {
    const noisy = O.create((observer: any) => {
      observer[next](1);
      observer[complete]();
      observer[next](2);
    });
    expect(trace(noisy)).toBe('1 |');
    expect(
      trace(
        O.create(() => {
          throw new RangeError('x');
        }),
      ),
    ).toBe('#RangeError');
  });

  test('a producer sees a pause, and passes the gate and the clock on with its observer', () => {
    const gate = new core.Gate();
    const seen: unknown[] = [];
    gate.pause();
    core
      .from(
        O.create((observer: any) => {
          seen.push(observer.paused);
          observer.whenReady(() => observer[next]('ready'));
        }),
      )
      .subscribe((value) => seen.push(value), { gate });
    core
      .from(O.create((observer: any) => (O.array ?? O.from)([1, 2]).subscribe(observer)))
      .subscribe((value) => seen.push(value), { gate });
    expect(seen).toEqual([true]);
    gate.resume();
    expect(seen).toEqual([true, 'ready', 1, 2]);
    expect(trace(O.create((observer: any) => O.from(core.timer(5)).subscribe(observer)))).toBe('0@5 |@5');
  });

  test('works with for await', async () => {
    const seen = [];
    for await (const value of O.from([1, 2])) seen.push(value);
    expect(seen).toEqual([1, 2]);
  });
});

describe.each(fluent)('$name', ({ name, O, flatMap }) => {
  test('share and publish().refCount() start afresh after an end where the original does', () => {
    const [afresh, ended] = ['1@5 1@5 1@10 |@10', '1@5 1@5 |@5'];
    const shared = O.from(script('1@5 |@5')).share();
    const counted = O.from(script('1@5 |@5')).publish()[name === 'rxpy' ? 'ref_count' : 'refCount']();
    expect(trace(core.concat(core.merge(shared, shared), shared))).toBe(
      ['rxjs4', 'rxpy'].includes(name) ? ended : afresh,
    );
    expect(trace(core.concat(core.merge(counted, counted), counted))).toBe(
      ['rxjava', 'rxswift'].includes(name) ? afresh : ended,
    );
  });

  test("a projection's bad result is an error under the dialect's name", () => {
    expect(errorOf(O.from([1])[flatMap](() => 7)).message).toMatch(
      new RegExp(`^${flatMap}: the projection's result must be .*, got 7$`),
    );
  });

  test('whatever refuses bad input does so under its own name', () => {
    const own = (owner: object) =>
      Object.getOwnPropertyNames(owner).filter(
        (key) =>
          typeof (owner as any)[key] === 'function' &&
          !/^(constructor|_.*|dump|forEach|subscribeOn[NEC].*|start|let.*|to|compose|toPromise|to_future)$/.test(
            key,
          ),
      );
    const calls = [...own(O).map((key) => [O, key]), ...own(O.prototype).map((key) => [O.never(), key])];
    const junk = [
      [],
      [null],
      [true],
      [NaN],
      [true, true],
      [5, true],
      [5, null],
      [() => 1, true],
      [5, 5, true],
    ];
    const refusals = calls.flatMap(([owner, key]) =>
      junk.flatMap((args) => {
        try {
          owner[key](...args);
          return [];
        } catch (error) {
          return [[key, (error as Error).message]];
        }
      }),
    );
    expect(refusals.length).toBeGreaterThan(200);
    expect(refusals.filter(([key, message]) => !message.startsWith(`${key}: `))).toEqual([]);
  });
});

/** Through all eight, with an operator of each. */
function throughAll(source: core.Observable<number>): core.Observable<number> {
  const same = (value: number) => value;
  const smalltalk = rxsmalltalk.Observable.from(source).collect(same);
  const java = rxjava.Observable.from(smalltalk).map(same);
  const js4 = rxjs4.Observable.from(java).select(same);
  const js5 = rxjs5.from(js4).map(same);
  const py = rxpy.Observable.from_(js5).where(() => true);
  const swift = rxswift.Observable.from(py).compactMap(same);
  const lua = rxlua.Observable.from(swift).reject(() => false);
  return core.from(air.map(same, air.from(lua)));
}

test('a pause and cancellation reach the source through all eight', () => {
  const log: string[] = [];
  function* count() {
    try {
      for (let value = 1; ; value++) {
        log.push(`made ${value}`);
        yield value;
      }
    } finally {
      log.push('closed');
    }
  }
  const gate = new core.Gate();
  const subscription = throughAll(core.from(count())).subscribe((value) => value % 2 === 0 && gate.pause(), {
    gate,
  });
  expect(log).toEqual(['made 1', 'made 2']);
  gate.resume();
  subscription.unsubscribe();
  expect(log).toEqual(['made 1', 'made 2', 'made 3', 'made 4', 'closed']);
});

test("all eight in a row keep the contracts of one of the engine's operators", async () => {
  await expect(checkOperator(throughAll)).resolves.toBeUndefined();
});

test('no dialect puts its methods on a prototype that it shares', () => {
  const subscribing = Object.getPrototypeOf(rxjs4.Observable.prototype);
  const shared = [subscribing, Object.getPrototypeOf(subscribing)].flatMap(Object.getOwnPropertyNames);
  expect(shared.filter((key) => !['@@observable', 'constructor'].includes(key))).toEqual(['subscribe']);
  expect('map' in core.of(1)).toBe(false);
  expect('flat_map' in rxjs4.Observable.never()).toBe(false);
});
