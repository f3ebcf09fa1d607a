import * as rx from '@weirx/core';
import { disableJit, enableJit } from '@weirx/core/jit';
import { Subject } from '@weirx/subjects';
import fc from 'fast-check';
import { afterEach, describe, expect, it } from 'vitest';
import { logTo, onDemand, signalsOf, throwing } from '../fixtures/probes.js';

afterEach(disableJit);

const steps = {
  map: (spy) => rx.map((n, index) => spy(n, index) + 1),
  filter: (spy) => rx.filter((n, index) => spy(n, index) % 3 !== 0),
  tap: (spy) => rx.tap(spy),
  scan: (spy) => rx.scan((total, n, index) => total + spy(n, index), 0),
  scanFromFirst: (spy) => rx.scan((total, n, index) => total + spy(n, index)),
  skip: () => rx.skip(1),
  skipWhile: (spy) => rx.skipWhile((n, index) => spy(n, index) < 2),
  changed: () => rx.distinctUntilChanged(),
  changedBy: (spy) => rx.distinctUntilChanged((a, b) => spy(a) === b),
  take: () => rx.take(3),
  takeWhile: (spy) => rx.takeWhile((n, index) => spy(n, index) < 6, true),
  reduce: (spy) => rx.reduce((total, n, index) => total + spy(n, index), 0),
};

/** A plain operator, which no run reaches across. */
const barrier = rx.operator((source, down) => void down.listen(source));

const scenario = fc.record({
  names: fc.array(fc.constantFrom(...Object.keys(steps)), { minLength: 1, maxLength: 6 }),
  values: fc.array(fc.nat(6), { maxLength: 10 }),
  source: fc.constantFrom('array', 'range', 'subject'),
  paced: fc.boolean(),
  // What the callback with each number does besides returning.
  mischief: fc.array(fc.constantFrom('', '', '', '', '', '', 'throw', 'leave', 'send', 'send', 'end'), {
    maxLength: 25,
    size: 'max',
  }),
});

function play({ names, values, source, paced, mischief }, separated) {
  const log = [];
  const subject = new Subject();
  const gate = new rx.Gate();
  let calls = 0;
  const spyOn = (position) => (value, index?) => {
    log.push([position, value, index]);
    const act = mischief[calls++];
    if (act === 'throw' && position !== 'observer') throw new Error(`step ${position}`);
    if (act === 'leave') consumer.unsubscribe();
    if (act === 'send') subject.next(5);
    if (act === 'end') subject.complete();
    return value;
  };
  const observe = spyOn('observer');
  const consumer = new rx.Subscriber(
    {
      next: (value) => (paced && gate.pause(), observe(value)),
      error: (error) => observe(error.message),
      complete: () => observe('end'),
    },
    { gate },
  );
  const operators = names.flatMap((name, position) => [
    ...(separated ? [barrier] : []),
    steps[name](spyOn(position)),
  ]);
  const sources = { array: rx.from(values), range: rx.range(2, values.length), subject };
  sources[source].pipe(...operators).subscribe(consumer);
  for (const value of values) {
    subject.next(value);
    log.push('resume');
    gate.resume();
  }
  subject.complete();
  return log;
}

describe('fused steps', () => {
  it('call back as separate operators do, whatever the callbacks get up to', () => {
    fc.assert(
      fc.property(scenario, (given) => void expect(play(given, false)).toEqual(play(given, true))),
      { seed: 1, numRuns: 2000 },
    );
  });

  it.each([0, 2])('do so too when compiled after %i values', (threshold) => {
    fc.assert(
      fc.property(scenario, (given) => {
        disableJit();
        const expected = play(given, true);
        enableJit({ threshold });
        expect(play(given, false)).toEqual(expected);
      }),
      { seed: 2, numRuns: 1500 },
    );
  });

  it("throw a teardown's error at whoever completes a reduce", () => {
    const subject = new Subject();
    subject.pipe(rx.reduce(Math.max, 0)).subscribe().add(throwing('teardown'));
    expect(() => subject.complete()).toThrow('teardown');
  });

  it('give each subscription its own state', () => {
    const totals = rx.of(1, 2).pipe(
      rx.scan((total, n) => total + n, 0),
      rx.pairwise(),
    );
    expect([signalsOf(totals), onDemand(totals).log, signalsOf(totals)]).toEqual([
      [[1, 3], 'complete'],
      [],
      [[1, 3], 'complete'],
    ]);
  });

  it("go through a subclass's lift and subscribe", () => {
    const log = [];
    class Watched extends rx.Observable {
      lift(operator) {
        return Object.assign(new Watched(), { source: this, operator });
      }
      subscribe(observer) {
        log.push('subscribe');
        return super.subscribe(observer);
      }
    }
    const piped = new Watched((subscriber) => subscriber.next(1)).pipe(rx.map(String), rx.map(Number));
    piped.subscribe(logTo(log));
    expect(piped).toBeInstanceOf(Watched);
    expect(log).toEqual(['subscribe', 'subscribe', 'subscribe', 1]);
  });
});
