import * as w from '@weirx/core';
import * as m from '@weirx/multicast';
import { AsyncSubject, BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import * as rx from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import { alike, R, W } from '../../core/test/fixtures/alike.js';

type Connectable<T> = m.ConnectableObservable<T>;
const lengths = w.map((text: string) => text.length);

test('a pipe that ends in multicast or a publish operator can connect, with no cast', () => {
  expectTypeOf(W.s.pipe(lengths, m.publish()).connect()).toEqualTypeOf<w.Subscription>();
  expectTypeOf(W.s.pipe(lengths, m.publish())).toEqualTypeOf<Connectable<number>>();
  expectTypeOf(W.s.pipe(lengths, m.publishLast())).toEqualTypeOf<Connectable<number>>();
  expectTypeOf(W.s.pipe(lengths, m.publishReplay(1, 10))).toEqualTypeOf<Connectable<number>>();
  expectTypeOf(W.s.pipe(lengths, m.publishBehavior(0))).toEqualTypeOf<Connectable<number>>();
  expectTypeOf(W.n.pipe(m.multicast(new Subject<number>()))).toEqualTypeOf<Connectable<number>>();
  expectTypeOf(W.n.pipe(m.multicast(() => new ReplaySubject(1)))).toEqualTypeOf<Connectable<number>>();
});

test("publishBehavior's first value may be of another type", () => {
  expectTypeOf(W.n.pipe(m.publishBehavior(null))).toEqualTypeOf<Connectable<number | null>>();
  expectTypeOf(W.n.pipe(m.publishBehavior('none'), m.refCount())).toEqualTypeOf<
    w.Observable<number | string>
  >();
});

test('a selector makes it a plain stream', () => {
  expectTypeOf(W.s.pipe(m.publish((shared) => shared.pipe(lengths)))).toEqualTypeOf<w.Observable<number>>();
  expectTypeOf(W.s.pipe(m.publishReplay(1, 10, (shared) => w.zip(shared, W.n)))).toEqualTypeOf<
    w.Observable<[string, number]>
  >();
});

test("sharing infers RxJS's types", () => {
  alike(W.n.pipe(m.share(), m.shareReplay(1), m.cache({ ttl: 1 })), R.n.pipe(rx.share(), rx.shareReplay(1)));
  alike(
    W.n.pipe(m.share({ connector: () => new ReplaySubject(1) })),
    R.n.pipe(rx.share({ connector: () => new rx.ReplaySubject(1) })),
  );
  alike(W.n.pipe(m.shareReplay({ refCount: true })), R.n.pipe(rx.shareReplay({ refCount: true })));
  alike(W.n.pipe(m.connect((n) => w.zip(n, W.s))), R.n.pipe(rx.connect((n) => rx.zip(n, R.s))));
  alike(m.connectable(['a']), rx.connectable(['a']));
});

test("subjects infer RxJS's types", () => {
  alike(new Subject(), new rx.Subject());
  alike(new BehaviorSubject(0).value, new rx.BehaviorSubject(0).value);
  alike(new AsyncSubject<string>().asObservable(), new rx.AsyncSubject<string>().asObservable());
  alike(
    W.n.pipe(w.switchMap(() => new BehaviorSubject('a'))),
    R.n.pipe(rx.switchMap(() => new rx.BehaviorSubject('a'))),
  );
  new Subject<void>().next();
  W.n.subscribe(new Subject<number>());
  // @ts-expect-error
  new Subject<number>().next('a');
});
