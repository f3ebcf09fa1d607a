import * as w from '@weirx/core';
import * as rx from 'rxjs';
import { test } from 'vitest';
import { alike, clock, isCircle, R, W } from '../fixtures/alike.js';

declare const asyncGenerator: AsyncGenerator<string>;
declare const untyped: any;

test("flattening: RxJS's types are inferred", () => {
  alike(
    W.n.pipe(w.mergeMap((n, index) => [[n, index]], 2)),
    R.n.pipe(rx.mergeMap((n, index) => [[n, index]], 2)),
  );
  alike(W.n.pipe(w.mergeMap(async (n) => n > 0)), R.n.pipe(rx.mergeMap(async (n) => n > 0)));
  alike(W.n.pipe(w.mergeMap(() => asyncGenerator)), R.n.pipe(rx.mergeMap(() => asyncGenerator)));
  alike(W.n.pipe(w.mergeMap((n) => (n ? W.s : w.EMPTY))), R.n.pipe(rx.mergeMap((n) => (n ? R.s : rx.EMPTY))));
  alike(
    W.n.pipe(w.concatMap((n) => (n ? W.s : w.of(null)))),
    R.n.pipe(rx.concatMap((n) => (n ? R.s : rx.of(null)))),
  );
  alike(
    W.n.pipe(w.switchMap((n) => (n ? W.shape : Promise.resolve(n)))),
    R.n.pipe(rx.switchMap((n) => (n ? R.shape : Promise.resolve(n)))),
  );
  alike(W.n.pipe(w.switchMap(() => untyped)), R.n.pipe(rx.switchMap(() => untyped)));
  alike(W.n.pipe(w.switchMap(() => W.anything)), R.n.pipe(rx.switchMap(() => R.anything)));
  alike(
    W.n.pipe(w.switchMap(() => w.throwError(() => 'boom'))),
    R.n.pipe(rx.switchMap(() => rx.throwError(() => 'boom'))),
  );
  alike(W.n.pipe(w.exhaustMap(() => W.nested)), R.n.pipe(rx.exhaustMap(() => R.nested)));
  alike(W.n.pipe(w.expand((n) => [n + 1], 2, clock)), R.n.pipe(rx.expand((n) => [n + 1], 2, clock)));
  alike(
    W.n.pipe(w.mergeScan((text, n) => [text + n], '', 2)),
    R.n.pipe(rx.mergeScan((text, n) => [text + n], '', 2)),
  );
  alike(
    W.n.pipe(w.switchScan((text, n) => [text + n], '')),
    R.n.pipe(rx.switchScan((text, n) => [text + n], '')),
  );
  alike(W.nested.pipe(w.mergeAll(2)), R.nested.pipe(rx.mergeAll(2)));
  alike(W.promises.pipe(w.concatAll()), R.promises.pipe(rx.concatAll()));
  alike(W.nested.pipe(w.switchAll()), R.nested.pipe(rx.switchAll()));
  alike(W.nested.pipe(w.exhaustAll()), R.nested.pipe(rx.exhaustAll()));
});

test("combining: RxJS's types are inferred", () => {
  alike(W.nested.pipe(w.combineLatestAll()), R.nested.pipe(rx.combineLatestAll()));
  alike(
    W.nested.pipe(w.combineLatestAll((...all) => all.join())),
    R.nested.pipe(rx.combineLatestAll((...all) => all.join())),
  );
  alike(W.nested.pipe(w.zipAll()), R.nested.pipe(rx.zipAll()));
  alike(W.promises.pipe(w.zipAll((a, b) => a + b)), R.promises.pipe(rx.zipAll((a, b) => a + b)));
  alike(W.n.pipe(w.combineLatestWith(W.s, [true])), R.n.pipe(rx.combineLatestWith(R.s, [true])));
  alike(W.n.pipe(w.zipWith(W.s)), R.n.pipe(rx.zipWith(R.s)));
  alike(W.n.pipe(w.concatWith(W.s)), R.n.pipe(rx.concatWith(R.s)));
  alike(W.n.pipe(w.mergeWith(W.s, [true])), R.n.pipe(rx.mergeWith(R.s, [true])));
  alike(W.n.pipe(w.raceWith(W.s)), R.n.pipe(rx.raceWith(R.s)));
  alike(W.n.pipe(w.withLatestFrom(W.s, W.shape)), R.n.pipe(rx.withLatestFrom(R.s, R.shape)));
  alike(
    W.n.pipe(w.withLatestFrom(W.s, (n, s) => ({ n, s }))),
    R.n.pipe(rx.withLatestFrom(R.s, (n, s) => ({ n, s }))),
  );
  alike(W.n.pipe(w.startWith(null)), R.n.pipe(rx.startWith(null)));
  alike(W.n.pipe(w.startWith(undefined)), R.n.pipe(rx.startWith(undefined)));
  alike(W.n.pipe(w.startWith('a', true)), R.n.pipe(rx.startWith('a', true)));
  alike(
    W.shape.pipe(w.startWith({ kind: 'circle', radius: 1 })),
    R.shape.pipe(rx.startWith({ kind: 'circle', radius: 1 })),
  );
  alike(W.n.pipe(w.endWith('a')), R.n.pipe(rx.endWith('a')));
});

test("batching: RxJS's types are inferred", () => {
  alike(W.n.pipe(w.buffer(W.s)), R.n.pipe(rx.buffer(R.s)));
  alike(W.n.pipe(w.bufferCount(2, null)), R.n.pipe(rx.bufferCount(2, null)));
  alike(W.n.pipe(w.bufferTime(1, clock)), R.n.pipe(rx.bufferTime(1, clock)));
  alike(W.n.pipe(w.bufferTime(1, null, 2)), R.n.pipe(rx.bufferTime(1, null, 2)));
  alike(W.n.pipe(w.bufferToggle(W.s, (s) => [s.length])), R.n.pipe(rx.bufferToggle(R.s, (s) => [s.length])));
  alike(W.n.pipe(w.bufferWhen(() => W.s)), R.n.pipe(rx.bufferWhen(() => R.s)));
  alike(W.n.pipe(w.window(W.s)), R.n.pipe(rx.window(R.s)));
  alike(W.n.pipe(w.windowCount(2, 1)), R.n.pipe(rx.windowCount(2, 1)));
  alike(W.n.pipe(w.windowTime(1, null, 2, clock)), R.n.pipe(rx.windowTime(1, null, 2, clock)));
  alike(W.n.pipe(w.windowToggle(W.s, (s) => [s.length])), R.n.pipe(rx.windowToggle(R.s, (s) => [s.length])));
  alike(W.n.pipe(w.windowWhen(() => W.s)), R.n.pipe(rx.windowWhen(() => R.s)));
  alike(W.shape.pipe(w.groupBy((shape) => shape.kind)), R.shape.pipe(rx.groupBy((shape) => shape.kind)));
  alike(W.shape.pipe(w.groupBy(isCircle)), R.shape.pipe(rx.groupBy(isCircle)));
  alike(
    W.n.pipe(w.groupBy((n) => n.toFixed(), { duration: (group) => [group.key.length] })),
    R.n.pipe(rx.groupBy((n) => n.toFixed(), { duration: (group) => [group.key.length] })),
  );
  alike(
    W.n.pipe(w.groupBy((n) => n.toFixed(), { element: (n) => [n] })),
    R.n.pipe(rx.groupBy((n) => n.toFixed(), { element: (n) => [n] })),
  );
});

test("errors: RxJS's types are inferred", () => {
  alike(W.n.pipe(w.catchError(() => W.s)), R.n.pipe(rx.catchError(() => R.s)));
  alike(W.n.pipe(w.catchError(() => w.EMPTY)), R.n.pipe(rx.catchError(() => rx.EMPTY)));
  alike(W.n.pipe(w.catchError((_, caught) => caught)), R.n.pipe(rx.catchError((_, caught) => caught)));
  alike(
    W.n.pipe(
      w.catchError((error) => {
        throw error;
      }),
    ),
    R.n.pipe(
      rx.catchError((error) => {
        throw error;
      }),
    ),
  );
  alike(
    W.n.pipe(w.retry(1), w.retry({ delay: (_, count) => [count] })),
    R.n.pipe(rx.retry(1), rx.retry({ delay: (_, count) => [count] })),
  );
  alike(
    W.n.pipe(w.repeat(1), w.repeat({ delay: (count) => [count] })),
    R.n.pipe(rx.repeat(1), rx.repeat({ delay: (count) => [count] })),
  );
  alike(W.n.pipe(w.onErrorResumeNextWith(W.s)), R.n.pipe(rx.onErrorResumeNextWith(R.s)));
  alike(W.n.pipe(w.onErrorResumeNextWith([W.s])), R.n.pipe(rx.onErrorResumeNextWith([R.s])));
  alike(W.n.pipe(w.throwIfEmpty()), R.n.pipe(rx.throwIfEmpty()));
});

test("promises: RxJS's types are inferred", async () => {
  alike(await w.firstValueFrom(W.n), await rx.firstValueFrom(R.n));
  alike(
    await w.firstValueFrom(W.n, { defaultValue: null }),
    await rx.firstValueFrom(R.n, { defaultValue: null }),
  );
  alike(
    await w.lastValueFrom(W.n, { defaultValue: 'none' }),
    await rx.lastValueFrom(R.n, { defaultValue: 'none' }),
  );
});
