import * as rx from '@weirx/core';
import { disableJit, enableJit } from '@weirx/core/jit';
import { Subject } from '@weirx/subjects';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { isCollected, onDemand, signalsOf, throwing } from '../fixtures/probes.js';

const RealFunction = Function;
let generated;

beforeEach(() => {
  generated = [];
  vi.stubGlobal(
    'Function',
    new Proxy(RealFunction, {
      construct(target, args) {
        if (args.length > 1) generated.push(args.at(-1));
        return new target(...args);
      },
    }),
  );
});

afterEach(() => {
  vi.unstubAllGlobals();
  disableJit();
});

const total = (source) =>
  signalsOf(
    source.pipe(
      rx.map((n) => n * 2),
      rx.reduce((sum, n) => sum + n, 0),
    ),
  )[0];

it('compiles nothing for short streams, nor for a long one that is cut short', () => {
  enableJit();
  expect(total(rx.range(1, 100))).toBe(10_100);
  signalsOf(rx.range(0, 1e9).pipe(rx.map(String), rx.take(3)));
  expect(generated).toEqual([]);
});

it.each([
  ['a range', () => rx.range(1, 10_000), true],
  ['an array', () => rx.from(Array.from({ length: 10_000 }, (_, index) => index + 1)), true],
  [
    'a generator',
    () => rx.generate({ initialState: 1, condition: (n) => n <= 10_000, iterate: (n) => n + 1 }),
    false,
  ],
])('compiles a hot run over %s once', (_name, make, withLoop) => {
  enableJit();
  expect([total(make()), total(make())]).toEqual([100_010_000, 100_010_000]);
  expect(generated.map((text) => text.includes('while'))).toEqual([withLoop]);
});

it('compiles a pushed run at the first count beyond a fractional threshold', () => {
  enableJit({ threshold: 1.5 });
  const subject = new Subject();
  subject.pipe(rx.map(String)).subscribe();
  const compiled = [0, 1, 2].map((value) => (subject.next(value), generated.length));
  expect(compiled).toEqual([0, 0, 1]);
});

it("puts none of a user's values or functions into the text", () => {
  enableJit({ threshold: 0 });
  const log = signalsOf(
    rx.of('secretValue').pipe(
      rx.scan((a, b) => a + b + 'secretCode', 'secretSeed'),
      rx.take(987_654),
    ),
  );
  expect(log).toEqual(['secretSeedsecretValuesecretCode', 'complete']);
  expect(generated).toHaveLength(1);
  expect(generated[0]).not.toMatch(/secret|987/);
});

const indexReaders = {
  'a second parameter': (_n, index) => index,
  'a default value': (_n, index = -1) => index,
  'a rest parameter': (...args) => args[1],
  'a second parameter after a pattern': ({ toFixed }, index) => toFixed && index,
  arguments: function (_n) {
    return arguments[1];
  },
  'a bound function': ((_n, index) => index).bind(null),
  'a proxy of an arrow with one parameter': new Proxy((n) => n, { apply: (_target, _this, args) => args[1] }),
  'a comment that looks like an arrow': new RealFunction('return (n /* ) => */, index) => index')(),
  'a false toString': Object.assign((_n, index) => index, { toString: () => '(n) => n' }),
};

it.each(Object.entries(indexReaders))(
  'counts the index for a callback that reads it by %s',
  (_name, read) => {
    enableJit({ threshold: 0 });
    const subject = new Subject();
    const logs = [subject, rx.of(7, 8, 9)].map((source) => signalsOf(source.pipe(rx.map(read))));
    rx.of(7, 8, 9).subscribe(subject);
    expect(logs).toEqual([0, 1].map(() => [0, 1, 2, 'complete']));
    expect(generated).toHaveLength(2);
  },
);

it("throws a teardown's error at the producer, as the plain walk does", () => {
  const outcomes = [disableJit, () => enableJit({ threshold: 0 })].map((choose) => {
    choose();
    const subject = new Subject();
    subject
      .pipe(rx.map((fails) => fails && throwing('step')()))
      .subscribe({ error: rx.noop })
      .add(throwing('teardown'));
    subject.next(false);
    return () => subject.next(true);
  });
  for (const outcome of outcomes) expect(outcome).toThrow('teardown');
});

it('keeps a result as it is when it stops being a number between pauses', () => {
  enableJit({ threshold: 0 });
  const results = [-0, '7', 8n, 0.5];
  const given = [];
  const { request } = onDemand(
    rx.range(0, 5).pipe(rx.scan((result, n) => (given.push(result), results[n]), 1)),
  );
  for (let count = 0; count < 5; count++) request(1);
  expect(given).toEqual([1, ...results]);
});

it('keeps 256 compiled runs, dropping the least recently used', () => {
  enableJit({ threshold: 0 });
  const run = (variant) => signalsOf(rx.of(1).pipe(rx.map(new RealFunction('n', `return n + ${variant}`))));
  for (let variant = 0; variant <= 256; variant++) run(variant);
  run(256);
  run(1);
  expect(generated).toHaveLength(257);
  run(0);
  expect(generated).toHaveLength(258);
});

it('keeps no callback alive', async () => {
  enableJit({ threshold: 0 });
  const subject = new Subject();
  const reference = new WeakRef((n) => n);
  const subscription = subject.pipe(rx.map(reference.deref())).subscribe();
  subject.next(1);
  subscription.unsubscribe();
  expect([generated.length, await isCollected(reference)]).toEqual([1, true]);
});

it('returns false where code generation is forbidden, and all goes on', () => {
  vi.stubGlobal('Function', function Forbidden() {
    throw new EvalError('refused');
  });
  const enabled = enableJit({ threshold: 0 });
  const result = total(rx.range(1, 100));
  vi.unstubAllGlobals();
  expect([enabled, result]).toEqual([false, 10_100]);
});
