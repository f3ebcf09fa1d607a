import { deepStrictEqual } from 'node:assert';
import * as core from '@weirx/core';
import * as ours from '@weirx/ports/rxjs5';
import theirs from './rxjs5-original.js';
import { describe, expect, test } from 'vitest';
import { trace } from './trace.js';

const plain = (value: unknown) => JSON.stringify(value, (_, each) => (each === Infinity ? 'never' : each));

/** Runs `scene` on the port and on the original, and compares what it returns or logs. */
function alike(name: string, scene: (Rx: any, log: (...values: unknown[]) => void) => unknown) {
  test(name, () => {
    const [actual, expected] = [ours, theirs].map((Rx) => {
      const logged: unknown[] = [];
      const result = scene(Rx, (...values) => logged.push(plain(values)));
      return [plain(result), ...logged].filter((entry) => entry !== undefined);
    });
    expect(expected).not.toEqual([]);
    expect(actual).toEqual(expected);
  });
}

const watch = (log: (...values: unknown[]) => void) => ({
  next: (value: unknown) => log(value),
  error: (error: any) => log('#', error?.name ?? error),
  complete: () => log('|'),
});

const throws = (work: () => unknown) => {
  try {
    work();
    return false;
  } catch {
    return true;
  }
};

test('every name of the original is there, but those of the network', () => {
  const missing = (own: object, original: object) =>
    Object.keys(original).filter((key) => key[0] !== '_' && !(key in own));
  expect(missing(ours, theirs)).toEqual(['AjaxResponse', 'AjaxError', 'AjaxTimeoutError']);
  expect(missing(ours.Observable, theirs.Observable)).toEqual(['ajax', 'webSocket']);
  expect(missing(ours.Observable.prototype, theirs.Observable.prototype)).toEqual([]);
  expect(missing(ours.operators, theirs.operators)).toEqual([]);
});

describe('calls', () => {
  const calls: Record<string, (O: any, Rx: any) => any> = {
    'zip with an array of values': (O) => O.of(1, 2).zip([3, 4]),
    'zip with an array of arrays': (O) => O.of(1).zip([[3], [4]]),
    'zip with a selector alone': (O) => O.of(1).zip((n: number) => n + 1),
    'zip with a source that fails at once': (O) => O.of(1).concat(O.throw('e')).zip([7, 8]),
    'concat of one array': (O) => O.concat(['ab', 'cd']),
    'merge of one array': (O) => O.of(1).merge([3, 4]),
    'merge with a limit alone': (O) => O.of(1).merge(2),
    'merge with no scheduler': (O) => O.of(1).merge(O.of(2), 1).concat(O.of(3)),
    'withLatestFrom an array': (O) => O.of(1).withLatestFrom([3, 4]),
    'delayWhen with a subscription delay that never comes': (O) =>
      O.of(1).delayWhen(() => O.of(0), O.never()),
    'debounce by an empty stream': (O) =>
      O.of(1, 2)
        .concat(O.never())
        .debounce(() => O.empty()),
    'range with no count': (O) => O.range(3),
    'if with no branches': (O) => O.if(() => true),
    'single with too many': (O) => O.of(1, 2).single(),
    'a stride of 0': (O) => O.of(1, 2, 3).bufferCount(2, 0),
    'a concurrency of 0 in expand': (O) => O.of(1).expand(() => [], 0),
    'generate with no selector': (O, Rx) =>
      O.generate(
        0,
        (n: number) => n < 2,
        (n: number) => n + 1,
        Rx.Scheduler.queue,
      ),
    'bindCallback with a selector': (O, Rx) =>
      O.bindCallback(
        (n: number, done: any) => done(n, 2),
        (a: number, b: number) => a + b,
        Rx.Scheduler.queue,
      )(1),
    'bindNodeCallback that fails': (O) => O.bindNodeCallback((done: any) => done('e'))(),
    'pipeable operators': (O, { operators: { map, catchError, publishLast, refCount, concat } }) =>
      O.of(1).pipe(
        map(String),
        concat(O.throw('e')),
        catchError((e: string) => [e]),
        publishLast(),
        refCount(),
      ),
    'an operator that chains': (O, { pipe, operators: { skip } }) =>
      O.of(1, 2, 3).pipe(
        (source: any) => source.pipe(skip(1)).mapTo(7),
        pipe(skip(1), (source: any) => source.toArray()),
      ),
    'partition in a pipe': (O, Rx) => O.of(1, 2).pipe(Rx.operators.partition((n: number) => n > 1))[1],
    "a notification's stream": (O, Rx) =>
      O.of(1)
        .materialize()
        .concatMap((each: any) => each.toObservable())
        .concat(Rx.Notification.createError('e').toObservable()),
  };
  for (const [name, make] of Object.entries(calls)) {
    alike(name, (Rx, log) => {
      make(Rx.Observable, Rx).subscribe(watch(log));
      return 'returned';
    });
  }

  test.each(['take', 'takeLast', 'skipLast', 'elementAt'])('%s refuses a negative count', (name) => {
    expect(() => ours.of(1)[name](-1)).toThrow(ours.ArgumentOutOfRangeError);
  });

  test('a pipeable operator refuses under its own name', () => {
    expect(() => ours.of(1).pipe(ours.finalize(1))).toThrow(/^finalize: action must be a function/);
    expect(() => ours.of(1).pipe(ours.refCount())).toThrow(/^refCount: its source must be/);
  });

  test("the engine's operators mix with the dialect's, and a pause crosses both", () => {
    const gate = new core.Gate();
    const seen: number[] = [];
    const stream = ours.range(0, 100).pipe(
      core.skip(1),
      ours.tap((n) => seen.push(n)),
      (source) => core.merge(source.pipe(core.skip(1))),
    );
    core.from(stream).subscribe(() => gate.pause(), { gate });
    expect(seen).toEqual([1, 2]);
  });

  test('where the original loses a value or hangs, the port does not', () => {
    expect(trace(ours.of(0, 1).delayWhen(() => ours.empty()))).toBe('0 1 |');
    expect(trace(ours.of(1, 2).throttle(() => ours.empty()))).toBe('1 2 |');
    expect(trace(ours.of(1, 2).auditTime(5))).toBe('2@5 |@5');
    expect(trace(ours.of(1, 2).buffer(ours.never()))).toBe('[1,2] |');
    expect(trace(ours.zip([1, 2], [3, 4]))).toBe('[1,3] [2,4] |');
    expect(trace(ours.defer(() => {}))).toBe('|');
  });
});

describe('Subscriber and lift', () => {
  alike('a subscriber is its own subscription', (Rx, log) => {
    const subject = new Rx.Subject();
    const subscriber = Rx.Subscriber.create(log);
    subscriber.add(() => log('teardown'));
    log(subject.subscribe(subscriber) === subscriber, subscriber instanceof Rx.Subscription);
    subject.next(1);
    subscriber.unsubscribe();
    subscriber.next(2);
    log(subscriber.closed, subject.observers.length, Rx.Subscription.EMPTY.closed);
  });

  alike('an operator may outlast its source', (Rx, log) => {
    const ending = new Rx.Subject();
    class Doubling extends Rx.Subscriber {
      _next(value: number) {
        this.destination.next(value * 2);
      }
      _complete() {
        this.add(ending.subscribe(this.destination));
      }
    }
    const doubled = Rx.Observable.of(1, 2).lift({
      call: (subscriber: any, source: any) => source.subscribe(new Doubling(subscriber)),
    });
    const subscription = doubled.map(String).subscribe(watch(log));
    ending.next('last');
    subscription.unsubscribe();
    return ending.observers.length;
  });

  alike('a subclass that overrides lift keeps its class', (Rx, log) => {
    class Own extends Rx.Observable {
      lift(operator: unknown) {
        return Object.assign(new Own(), { source: this, operator });
      }
    }
    const own = new Own((subscriber: any) => {
      log(subscriber instanceof Rx.Subscriber);
      [1, 2].forEach((n) => subscriber.next(n));
    });
    const derived = own.map(String).pipe(Rx.operators.skip(1)).take(1);
    derived.subscribe(watch(log));
    return derived instanceof Own;
  });

  alike('a subclass may have _subscribe', (Rx, log) => {
    class Own extends Rx.Observable {
      _subscribe(subscriber: any) {
        subscriber.next(1);
        return () => log('teardown');
      }
    }
    new Own().map(String).subscribe(log).unsubscribe();
  });

  test('a pause crosses an operator of lift', () => {
    const gate = new core.Gate();
    const seen: number[] = [];
    class Passing extends ours.Subscriber<number> {}
    const lifted = ours
      .range(0, 9)
      .do((n) => seen.push(n))
      .lift({ call: (subscriber, source) => source.subscribe(new Passing(subscriber)) });
    core.from(lifted).subscribe(() => gate.pause(), { gate });
    expect(seen).toEqual([0]);
  });
});

describe('the other classes', () => {
  alike('Notification', ({ Notification, Observable }, log) => {
    for (const each of [Notification.createNext(1), Notification.createError('e'), new Notification('C')]) {
      log(
        each,
        each instanceof Notification,
        each.do(String, String, () => 'end'),
      );
      each.observe(watch(log));
      each.accept(watch(log));
    }
    Observable.of(1)
      .materialize()
      .subscribe((each: unknown) => log(each instanceof Notification));
  });

  test('a notification is still a plain object', () => {
    deepStrictEqual(ours.Notification.createNext(1), {
      kind: 'N',
      value: 1,
      error: undefined,
      hasValue: true,
    });
  });

  alike('Subject.create', (Rx, log) => {
    const subject = Rx.Subject.create(watch(log), Rx.Observable.of('out'));
    subject.next('in');
    subject.subscribe(watch(log));
    subject.error('e');
    return [subject instanceof Rx.AnonymousSubject, subject instanceof Rx.Subject];
  });

  alike('ConnectableObservable', (Rx, log) => {
    const shared = new Rx.ConnectableObservable(Rx.Observable.of(1), () => new Rx.Subject());
    shared.subscribe(watch(log));
    log(shared instanceof Rx.ConnectableObservable);
    shared.connect();
  });

  alike('VirtualTimeScheduler', (Rx, log) => {
    const clock = new Rx.VirtualTimeScheduler();
    clock.maxFrames = 50;
    function count(this: any, state: number) {
      log(state, clock.now(), clock.frame);
      this.schedule(state + 1, 20);
    }
    clock.schedule(count, 10, 0);
    clock.schedule(log, 10, 'replaced').schedule('again', 30);
    clock.schedule(log, 5, 'cancelled').unsubscribe();
    clock.flush();
  });

  alike('work that throws drops the rest', (Rx, log) => {
    const clock = new Rx.VirtualTimeScheduler();
    clock.schedule(() => Rx.missing(), 1);
    clock.schedule(log, 2, 'dropped');
    return [throws(() => clock.flush()), throws(() => clock.flush())];
  });
});

describe('TestScheduler', () => {
  alike('reads diagrams', ({ TestScheduler }, log) => {
    for (const marbles of ['-a-(bc)-d|', '--a-^-b-#', ' a b|', '(a|)', '-^(ab)c', ''])
      log(TestScheduler.parseMarbles(marbles), TestScheduler.parseMarbles(marbles, { a: 1 }, 'why'));
    for (const marbles of ['--^--!', '^', '-', '--(^!)', ' ^ !', '!', null])
      log(TestScheduler.parseMarblesAsSubscriptions(marbles));
    return new TestScheduler().createTime('--|');
  });

  alike('refuses bad diagrams', ({ TestScheduler }) => {
    const scheduler = new TestScheduler();
    const misuses = [
      ...['^^', '^!!', '^a'].map((marbles) => () => TestScheduler.parseMarblesAsSubscriptions(marbles)),
      () => scheduler.createTime('--'),
      () => scheduler.createColdObservable('^'),
      () => scheduler.createHotObservable('!'),
    ];
    return misuses.map(throws);
  });

  alike('hands over what happened and what was expected', (Rx, log) => {
    const scheduler = new Rx.TestScheduler(log);
    const hot = scheduler.createHotObservable('a^-b--c--d-|');
    const cold = scheduler.createColdObservable('-x-#', { x: 1 }, 'why');
    scheduler.expectObservable(hot.windowTime(40, scheduler), '------!').toBe('w', { w: cold });
    scheduler.expectObservable(hot.switchMapTo(cold)).toBe('---(a|)');
    scheduler.expectObservable(Rx.Observable.interval(300, scheduler)).toBe('');
    scheduler.expectSubscriptions(cold.subscriptions).toBe(['--^--!', '^']);
    scheduler.flush();
  });

  test('times the operators that are given no scheduler', () => {
    const outcomes: unknown[][] = [];
    const scheduler = new ours.TestScheduler((...pair) => outcomes.push(pair));
    scheduler.expectObservable(scheduler.createColdObservable('a|').delay(20)).toBe('--a|');
    scheduler.flush();
    expect(outcomes[0][0]).toEqual(outcomes[0][1]);
  });
});
