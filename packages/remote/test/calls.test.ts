import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import {
  backpressure,
  concat,
  concatMap,
  EMPTY,
  EmptyError,
  map,
  merge,
  NEVER,
  of,
  range,
  reduce,
  scan,
  take,
  tap,
  throwError,
  toArray,
} from '@weirx/core';
import { DisconnectedError, release } from '@weirx/remote';
import { Subject } from '@weirx/subjects';
import * as rxjs from 'rxjs';
import { describe, expect, test } from 'vitest';
import { linked, links } from './fixtures/links.js';
import { all, counter, pausedGate, until, upTo, watch } from './fixtures/probes.js';

describe.each(Object.keys(links))('over a %s', (kind) => {
  describe('answers', () => {
    test('a stream gives its values, and anything else one value', async () => {
      const { api } = await linked(kind, {
        observable: (n) => range(0, n),
        foreign: () => rxjs.of(1, 2),
        nodeStream: () => Readable.from([1, 2]),
        *generator() {
          yield* [1, 2];
        },
        async *asyncGenerator() {
          yield* [1, 2];
        },
        promise: async () => [1, 2],
        array: () => [1, 2],
        text: () => 'añ😀',
        nothing() {},
        falsy: () => of(null, undefined, 0, '', false),
      });
      expect(await all(api.observable(3000))).toEqual(upTo(3000));
      for (const name of ['foreign', 'nodeStream', 'generator', 'asyncGenerator'])
        expect(await all(api[name]())).toEqual([1, 2]);
      for (const name of ['promise', 'array']) expect(await all(api[name]())).toEqual([[1, 2]]);
      expect(await all(api.text())).toEqual(['añ😀']);
      expect(await all(api.nothing())).toEqual([undefined]);
      expect(await all(api.falsy())).toEqual([null, undefined, 0, '', false]);
    });

    test('a call is cold, and runs with the service as this', async () => {
      const { api, settle } = await linked(kind, {
        runs: 0,
        next() {
          return ++this.runs;
        },
      });
      const call = api.next();
      await settle();
      expect([await all(call), await all(call), await call.once()]).toEqual([[1], [2], 3]);
    });

    test('once takes the first value, and tears the rest down', async () => {
      const source = counter();
      const { api } = await linked(kind, { count: () => source.stream, none: () => EMPTY });
      expect(await api.count().once()).toBe(0);
      expect(source).toMatchObject({ made: 1, open: 0 });
      await expect(api.none().once()).rejects.toBeInstanceOf(EmptyError);
    });

    test('a signal cancels once', async () => {
      const subject = new Subject();
      const { api } = await linked(kind, { wait: () => subject });
      const controller = new AbortController();
      const answer = api.wait().once({ signal: controller.signal });
      await until(() => subject.observed);
      controller.abort(new Error('enough'));
      await expect(answer).rejects.toThrow('enough');
      await until(() => !subject.observed);
    });

    test('an object that is changed between its sendings arrives as it was each time', async () => {
      const { api } = await linked(kind, {
        growing: () => range(0, 4).pipe(scan((list, n) => (list.push(n), list), [])),
        echo: (value) => value,
      });
      const box = { n: 0 };
      const echoes = upTo(3).map((n) => api.echo(Object.assign(box, { n })).once());
      expect(await Promise.all(echoes)).toEqual([{ n: 0 }, { n: 1 }, { n: 2 }]);
      expect(await all(api.growing())).toEqual([1, 2, 3, 4].map(upTo));
    });

    test('large values flow both ways at once', async () => {
      const { api } = await linked(kind, { echo: (input) => input });
      const text = 'x'.repeat(200_000);
      const sizes = await all(api.echo(range(0, 15).pipe(map(() => text))).pipe(map(({ length }) => length)));
      expect(sizes).toEqual(upTo(15).map(() => 200_000));
    });

    test('a value of several megabytes crosses both ways', async () => {
      const { api } = await linked(kind, { echo: (value) => value });
      const text = 'é😀x'.repeat(400_000);
      expect((await api.echo(text).once()) === text).toBe(true);
    });
  });

  describe('credit', () => {
    test('a paused consumer stops the producer at 256, and holds no other stream back', async () => {
      const source = counter();
      const { api, settle } = await linked(kind, { count: () => source.stream, few: () => range(0, 1000) });
      const { values, subscription } = watch(api.count(), { gate: pausedGate() });
      expect(await all(api.few())).toEqual(upTo(1000));
      await settle();
      expect([source.made, values.length]).toEqual([256, 0]);
      subscription.unsubscribe();
      await until(() => source.open === 0);
    });

    test('the producer is never more than the credit ahead of a loop', async () => {
      const source = counter();
      const { api, settle } = await linked(kind, { count: () => source.stream }, { client: { credit: 4 } });
      for await (const n of api.count()) {
        await settle();
        expect(source.made).toBeLessThanOrEqual(n + 4);
        if (n === 12) break;
      }
      await until(() => source.open === 0);
    });

    test('streams that are merged take turns behind a slow consumer', async () => {
      const { api, settle } = await linked(
        kind,
        { endless: (name) => range(0, Infinity).pipe(map(() => name)) },
        { client: { credit: 4 } },
      );
      const names = [];
      for await (const name of merge(api.endless('a'), api.endless('b'))) {
        await settle();
        if (names.push(name) === 12) break;
      }
      expect(names.slice(6).sort().join('')).toBe('aaabbb');
    });

    test('both directions go on in the async context of their subscription', async () => {
      const { api } = await linked(kind, { echo: (input) => input });
      const storage = new AsyncLocalStorage();
      const seen = new Set();
      const note = tap({
        next: () => seen.add(storage.getStore()),
        complete: () => seen.add(storage.getStore()),
      });
      await storage.run('mine', () => all(api.echo(range(0, 600).pipe(note)).pipe(note)));
      storage.disable();
      expect([...seen]).toEqual(['mine']);
    });

    test('a hot source is queued, and its error waits behind its values', async () => {
      const subject = new Subject();
      const { api, settle } = await linked(kind, { feed: () => subject });
      const gate = pausedGate();
      const { values, ended } = watch(api.feed(), { gate });
      await settle();
      for (const n of upTo(2000)) subject.next(n);
      subject.error(new Error('late'));
      await settle();
      gate.resume();
      expect(await ended).toMatchObject({ message: 'late' });
      expect(values).toEqual(upTo(2000));
    });

    test('with a credit of 1, backpressure can keep only the latest value', async () => {
      const subject = new Subject();
      const feed = () => subject.pipe(backpressure({ capacity: 1, overflow: 'dropOldest' }));
      const { api, settle } = await linked(kind, { feed }, { client: { credit: 1 } });
      const loop = api.feed()[Symbol.asyncIterator]();
      const first = loop.next();
      await settle();
      for (const n of upTo(100)) {
        subject.next(n);
        if (n < 3) await settle();
      }
      expect([(await first).value, (await loop.next()).value]).toEqual([0, 99]);
      await loop.return();
    });
  });

  describe('errors', () => {
    test('an error keeps its name, message and code, and its stack only on a port', async () => {
      const { api } = await linked(kind, {
        stream: () =>
          concat(
            of(1, 2),
            throwError(() => Object.assign(new RangeError('too far'), { code: 'FAR' })),
          ),
        thrown: function secretPlace() {
          throw Object.assign(new Error('no'), { name: 'Custom', code: 404 });
        },
        rejected: () => Promise.reject('just text'),
        plain: () => Promise.reject(new Error('{"error":{"name":"Trick","message":"x"}}')),
      });
      const { values, ended } = watch(api.stream());
      expect(await ended).toBeInstanceOf(RangeError);
      expect([await ended, values]).toMatchObject([{ message: 'too far', code: 'FAR' }, [1, 2]]);
      const thrown = await watch(api.thrown()).ended;
      expect(thrown).toMatchObject({ name: 'Custom', message: 'no', code: 404 });
      expect(thrown.stack.includes('secretPlace')).toBe(kind === 'port');
      await expect(api.rejected().once()).rejects.toThrow('just text');
      const plain = await watch(api.plain()).ended;
      expect([plain.name, plain.code]).toEqual(['Error', undefined]);
    });

    test('a value that cannot be sent fails its own stream, after those before it', async () => {
      const subject = new Subject();
      const { api, settle } = await linked(kind, {
        bad: () => of(1, 2, 3, () => {}, 5),
        lone: () => Symbol('no'),
        good: () => subject,
        sum: (_, numbers) => numbers.pipe(toArray()),
      });
      const good = watch(api.good());
      const bad = watch(api.bad());
      const unsendable = { code: 'UNSENDABLE', message: expect.stringContaining('a value cannot be sent') };
      expect(await bad.ended).toMatchObject(unsendable);
      expect(bad.values).toEqual([1, 2, 3]);
      expect(await watch(api.lone()).ended).toMatchObject(unsendable);
      expect(await watch(api.good(() => {})).ended).toMatchObject(unsendable);
      expect(await watch(api.sum(0, [1, 2, () => {}])).ended).toMatchObject(unsendable);
      subject.next('alive');
      await settle();
      expect(good.values).toEqual(['alive']);
    });

    test("only the service's own functions can be called", async () => {
      const { api } = await linked(kind, { data: 5, constructor: () => 'own' });
      for (const name of [
        'constructor',
        '__proto__',
        'toString',
        'hasOwnProperty',
        'data',
        'ping.call',
        'missing',
      ])
        await expect(api[name]().once()).rejects.toMatchObject({
          code: 'INVALID',
          message: `the service has no method "${name}"`,
        });
    });

    test('a call past maxStreams is refused, and one may start when another has ended', async () => {
      const { api } = await linked(kind, { wait: () => NEVER }, { server: { maxStreams: 2 } });
      const [first] = [watch(api.wait()), watch(api.wait())];
      await expect(api.ping().once()).rejects.toMatchObject({
        code: 'REJECTED',
        message: expect.stringContaining('maxStreams'),
      });
      first.subscription.unsubscribe();
      await api.ping().once();
    });
  });

  describe('a stream to the method', () => {
    test('follows a value, or comes alone', async () => {
      const { api } = await linked(kind, {
        scale: (factor = 1, numbers) => numbers.pipe(map((n) => n * factor)),
        sum: (numbers) => numbers.pipe(reduce((a, b) => a + b, 0)),
      });
      expect(await all(api.scale(2, range(0, 2000)))).toEqual(upTo(2000).map((n) => n * 2));
      expect(await all(api.scale(undefined, [1, 2]))).toEqual([1, 2]);
      expect(await api.sum(range(1, 1000)).once()).toBe(500_500);
      expect(await api.sum(EMPTY).once()).toBe(0);
    });

    test('has its own backpressure, and is torn down with the call', async () => {
      const source = counter();
      const { api, settle } = await linked(
        kind,
        { stall: (_, input) => input.pipe(concatMap(() => NEVER, { prefetch: 1 })) },
        { server: { credit: 10 } },
      );
      const { subscription } = watch(api.stall(0, source.stream));
      await settle();
      expect(source.made).toBe(10);
      subscription.unsubscribe();
      expect(source.open).toBe(0);
    });

    test('is torn down when the method has had enough, or never reads it', async () => {
      const source = counter();
      const later = new Subject();
      const { api } = await linked(kind, {
        two: (_, input) => concat(input.pipe(take(2)), later),
        deaf: () => 'no',
      });
      const two = watch(api.two(0, source.stream));
      await until(() => two.values.length === 2 && source.open === 0);
      later.next('more');
      later.complete();
      expect([await two.ended, two.values]).toEqual(['complete', [0, 1, 'more']]);
      expect(await all(api.deaf(0, source.stream))).toEqual(['no']);
      expect(source.open).toBe(0);
    });

    test('goes on after the answer, for as long as the method reads it', async () => {
      let read;
      const { api } = await linked(kind, {
        store(_, input) {
          read = watch(input);
          return 'begun';
        },
      });
      expect(await all(api.store(0, range(0, 1000)))).toEqual(['begun']);
      expect([await read.ended, read.values]).toEqual(['complete', upTo(1000)]);
      expect(await api.store(0, range(0, 1000)).once()).toBe('begun');
      expect([await read.ended, read.values]).toEqual(['complete', upTo(1000)]);
    });

    test('gives a slow method its values before its error, and fails the call', async () => {
      const seen = [];
      const slowly = (n) => new Promise((resolve) => setImmediate(resolve, n));
      const { api } = await linked(kind, {
        store: (_, input) =>
          input.pipe(
            tap({ next: (n) => seen.push(n), error: (error) => seen.push(error.name) }),
            concatMap(slowly, { prefetch: 1 }),
          ),
      });
      const error = new TypeError('bad row');
      expect(
        await watch(
          api.store(
            0,
            concat(
              range(0, 20),
              throwError(() => error),
            ),
          ),
        ).ended,
      ).toBe(error);
      await until(() => seen.length === 21);
      expect(seen).toEqual([...upTo(20), 'TypeError']);
    });

    test('fails, and does not complete, when the caller leaves', async () => {
      let read;
      const { api } = await linked(kind, { store: (_, input) => (read = watch(input)).ended });
      const { subscription } = watch(api.store(0, NEVER));
      await until(() => read);
      subscription.unsubscribe();
      expect(await read.ended).toMatchObject({ code: 'CANCELED' });
    });

    test('can be subscribed only once', async () => {
      const { api } = await linked(kind, { twice: (_, input) => concat(input, input) });
      await expect(all(api.twice(0, [1]))).rejects.toThrow('only once');
    });
  });

  describe('the end of the connection', () => {
    test.each(['a cut', 'release', 'unsubscribing'])('%s fails every stream on both sides', async (how) => {
      const [down, up] = [counter(), counter()];
      let read;
      const { api, cut, served, settle } = await linked(kind, {
        count: () => down.stream,
        store: (_, input) => (read = watch(input, { gate: readerGate })).ended,
        wait: () => NEVER,
      });
      const [gate, readerGate] = [pausedGate(), pausedGate()];
      const calls = [watch(api.count(), { gate }), watch(api.store(0, up.stream)), watch(api.wait())];
      await settle();
      if (how === 'a cut') cut();
      else if (how === 'release') release(api);
      else served[0].unsubscribe();

      await until(() => down.open + up.open === 0);
      gate.resume();
      readerGate.resume();
      for (const { ended } of [...calls, read]) expect(await ended).toBeInstanceOf(DisconnectedError);
      expect([calls[0].values, read.values]).toEqual([upTo(256), upTo(256)]);
      await expect(api.ping().once()).rejects.toBeInstanceOf(DisconnectedError);
      expect(served[0].closed).toBe(!(kind === 'port' && how === 'release'));
    });
  });
});
