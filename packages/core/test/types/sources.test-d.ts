import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import * as w from '@weirx/core';
import * as rx from 'rxjs';
import { fromFetch as theirFetch } from 'rxjs/fetch';
import { test } from 'vitest';
import { alike, clock, isCircle, R, W } from '../fixtures/alike.js';

declare const generator: Generator<number>;
declare const asyncGenerator: AsyncGenerator<string>;
declare const untyped: any;
declare const toss: boolean;
declare const jQuery: Record<'on' | 'off', (name: string, handler: (event: number) => any) => void>;

test("of and from: RxJS's types are inferred", () => {
  alike(w.of(), rx.of());
  alike(w.of(null), rx.of(null));
  alike(w.of(undefined), rx.of(undefined));
  alike(w.of(1), rx.of(1));
  alike(w.of(1, 'a'), rx.of(1, 'a'));
  alike(w.of([1], [2]), rx.of([1], [2]));
  alike(w.of<'a' | 'b'>('a'), rx.of<'a' | 'b'>('a'));
  alike(w.of(...generator), rx.of(...generator));
  alike(w.from([1, 'a']), rx.from([1, 'a']));
  alike(w.from([1, 2] as const), rx.from([1, 2] as const));
  alike(w.from('text'), rx.from('text'));
  alike(w.from(new Map([['a', 1]])), rx.from(new Map([['a', 1]])));
  alike(w.from(new Uint8Array()), rx.from(new Uint8Array()));
  alike(w.from(Promise.resolve(1)), rx.from(Promise.resolve(1)));
  alike(w.from(generator), rx.from(generator));
  alike(w.from(asyncGenerator), rx.from(asyncGenerator));
  alike(w.from(Readable.from([])), rx.from(Readable.from([])));
  alike(w.from(document.querySelectorAll('a')), rx.from(document.querySelectorAll('a')));
  alike(w.from(W.nested), rx.from(R.nested));
  alike(w.from(untyped), rx.from(untyped));
  alike(w.from(toss ? W.n : ['a']), rx.from(toss ? R.n : ['a']));
  alike(w.scheduled(['a'], clock), rx.scheduled(['a'], clock));
});

test("makers: RxJS's types are inferred", () => {
  alike(w.EMPTY, rx.EMPTY);
  alike(w.NEVER, rx.NEVER);
  alike(
    w.throwError(() => new Error()),
    rx.throwError(() => new Error()),
  );
  alike(w.range(1, 2), rx.range(1, 2));
  alike(w.interval(1, clock), rx.interval(1, clock));
  alike(w.timer(new Date()), rx.timer(new Date()));
  alike(w.timer(1, 1), rx.timer(1, 1));
  alike(w.animationFrames(), rx.animationFrames());
  alike(
    w.defer(async () => 1),
    rx.defer(async () => 1),
  );
  alike(
    w.defer(() => (toss ? W.n : W.s)),
    rx.defer(() => (toss ? R.n : R.s)),
  );
  alike(
    w.iif(() => toss, W.n, ['a']),
    rx.iif(() => toss, R.n, ['a']),
  );
  alike(
    w.using(
      () => {},
      () => W.n,
    ),
    rx.using(
      () => {},
      () => R.n,
    ),
  );
  alike(
    w.generate({ initialState: 0, iterate: (n) => n + 1 }),
    rx.generate({ initialState: 0, iterate: (n) => n + 1 }),
  );
  alike(
    w.generate({ initialState: 0, iterate: (n) => n + 1, resultSelector: (n: number) => [n] }),
    rx.generate({ initialState: 0, iterate: (n) => n + 1, resultSelector: (n: number) => [n] }),
  );
});

test("events and callbacks: RxJS's types are inferred", () => {
  alike(w.fromEvent(document, 'custom'), rx.fromEvent(document, 'custom'));
  alike(
    w.fromEvent<MouseEvent>(document, 'click', { passive: true }),
    rx.fromEvent<MouseEvent>(document, 'click', { passive: true }),
  );
  alike(
    w.fromEvent(document.querySelectorAll('a'), 'click', (event) => event.type),
    rx.fromEvent(document.querySelectorAll('a'), 'click', (event) => event.type),
  );
  alike(
    w.fromEvent(window, 'custom', { once: true }, (event) => [event]),
    rx.fromEvent(window, 'custom', { once: true }, (event) => [event]),
  );
  alike(w.fromEvent(new EventEmitter(), 'data'), rx.fromEvent(new EventEmitter(), 'data'));
  alike(
    w.fromEvent(new EventEmitter(), 'data', (a: number) => a),
    rx.fromEvent(new EventEmitter(), 'data', (a: number) => a),
  );
  alike(w.fromEvent(jQuery, 'tap'), rx.fromEvent(jQuery, 'tap'));
  alike(
    w.fromEventPattern<number>(() => {}),
    rx.fromEventPattern<number>(() => {}),
  );
  alike(
    w.fromEventPattern(
      () => {},
      undefined,
      (a: string) => a,
    ),
    rx.fromEventPattern(
      () => {},
      undefined,
      (a: string) => a,
    ),
  );
  alike(
    w.bindCallback((_: string, done: () => void) => done())('a'),
    rx.bindCallback((_: string, done: () => void) => done())('a'),
  );
  alike(
    w.bindCallback((done: (a: number, b: string) => void) => done(1, 'a'))(),
    rx.bindCallback((done: (a: number, b: string) => void) => done(1, 'a'))(),
  );
  alike(
    w.bindNodeCallback((done: (error: Error | null, a: number) => void) => done(null, 1))(),
    rx.bindNodeCallback((done: (error: Error | null, a: number) => void) => done(null, 1))(),
  );
});

test("joins: RxJS's types are inferred", () => {
  alike(w.combineLatest([]), rx.combineLatest([]));
  alike(w.combineLatest({}), rx.combineLatest({}));
  alike(w.combineLatest(untyped), rx.combineLatest(untyped));
  alike(
    w.combineLatest([W.n, W.s, Promise.resolve(true)]),
    rx.combineLatest([R.n, R.s, Promise.resolve(true)]),
  );
  alike(w.combineLatest([W.n, W.s] as const), rx.combineLatest([R.n, R.s] as const));
  alike(w.combineLatest([1, 2].map(() => W.n)), rx.combineLatest([1, 2].map(() => R.n)));
  alike(
    w.combineLatest([W.n, W.s], (n, s) => ({ n, s })),
    rx.combineLatest([R.n, R.s], (n, s) => ({ n, s })),
  );
  alike(w.combineLatest({ n: W.n, list: ['a'] }), rx.combineLatest({ n: R.n, list: ['a'] }));
  alike(w.forkJoin([]), rx.forkJoin([]));
  alike(w.forkJoin(untyped), rx.forkJoin(untyped));
  alike(w.forkJoin([W.n, W.s]), rx.forkJoin([R.n, R.s]));
  alike(
    w.forkJoin([W.n, W.s], (n, s) => ({ n, s })),
    rx.forkJoin([R.n, R.s], (n, s) => ({ n, s })),
  );
  alike(
    w.forkJoin({ n: W.n, later: Promise.resolve('a') }),
    rx.forkJoin({ n: R.n, later: Promise.resolve('a') }),
  );
  alike(w.zip(W.n, W.s), rx.zip(R.n, R.s));
  alike(w.zip([W.n, W.s]), rx.zip([R.n, R.s]));
  alike(w.zip([1, 2].map(() => W.n)), rx.zip([1, 2].map(() => R.n)));
  alike(
    w.zip([W.n, W.s], (n, s) => ({ n, s })),
    rx.zip([R.n, R.s], (n, s) => ({ n, s })),
  );
  alike(
    w.zip(W.n, W.s, (n, s) => ({ n, s })),
    rx.zip(R.n, R.s, (n, s) => ({ n, s })),
  );
  alike(w.concat(W.n, ['a']), rx.concat(R.n, ['a']));
  alike(w.concat(W.n, W.s, clock), rx.concat(R.n, R.s, clock));
  alike(w.merge(W.n, W.s), rx.merge(R.n, R.s));
  alike(w.merge(W.n, W.s, 2), rx.merge(R.n, R.s, 2));
  alike(w.merge(...[1, 2].map(() => W.n)), rx.merge(...[1, 2].map(() => R.n)));
  alike(w.race(W.n, W.s), rx.race(R.n, R.s));
  alike(w.race([W.n, W.s]), rx.race([R.n, R.s]));
  alike(w.onErrorResumeNext(W.n, W.s), rx.onErrorResumeNext(R.n, R.s));
  alike(w.onErrorResumeNext([W.n, W.s]), rx.onErrorResumeNext([R.n, R.s]));
  alike(
    w.partition(W.n, (n) => n > 0),
    rx.partition(R.n, (n) => n > 0),
  );
  alike(w.partition(W.shape, isCircle), rx.partition(R.shape, isCircle));
});

test("fromFetch: RxJS's types are inferred", () => {
  alike(w.fromFetch('/'), theirFetch('/'));
  alike(
    w.fromFetch('/', { selector: (response) => response.text() }),
    theirFetch('/', { selector: (response) => response.text() }),
  );
});

test('the comparison tells types apart', () => {
  // @ts-expect-error
  alike(W.n, R.s);
  // @ts-expect-error
  alike(W.anything, R.n);
  // @ts-expect-error
  alike(w.EMPTY, R.n);
  // @ts-expect-error
  alike(W.nested, rx.of(R.s));
  // @ts-expect-error
  alike(w.of([1]), rx.zip([R.n]));
});
