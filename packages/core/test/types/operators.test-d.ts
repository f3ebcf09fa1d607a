import * as w from '@weirx/core';
import * as rx from 'rxjs';
import { test } from 'vitest';
import { alike, clock, isCircle, R, W } from '../fixtures/alike.js';

test("transforming: RxJS's types are inferred", () => {
  alike(W.n.pipe(w.map((n, index) => [n, index])), R.n.pipe(rx.map((n, index) => [n, index])));
  alike(W.n.pipe(w.scan((sum, n) => sum + n)), R.n.pipe(rx.scan((sum, n) => sum + n)));
  alike(W.n.pipe(w.scan((text, n) => text + n, '')), R.n.pipe(rx.scan((text, n) => text + n, '')));
  alike(
    W.n.pipe(w.scan((all, n) => [...all, n], [] as number[])),
    R.n.pipe(rx.scan((all, n) => [...all, n], [] as number[])),
  );
  alike(
    W.n.pipe(w.scan((last: string | null, n) => `${last}${n}`, null)),
    R.n.pipe(rx.scan((last: string | null, n) => `${last}${n}`, null)),
  );
  alike(W.n.pipe(w.reduce((sum, n) => sum + n)), R.n.pipe(rx.reduce((sum, n) => sum + n)));
  alike(W.n.pipe(w.reduce((text, n) => text + n, '')), R.n.pipe(rx.reduce((text, n) => text + n, '')));
  alike(W.n.pipe(w.pairwise()), R.n.pipe(rx.pairwise()));
  alike(W.n.pipe(w.toArray()), R.n.pipe(rx.toArray()));
  alike(W.n.pipe(w.defaultIfEmpty(null)), R.n.pipe(rx.defaultIfEmpty(null)));
  alike(W.n.pipe(w.tap((n) => n.toFixed())), R.n.pipe(rx.tap((n) => n.toFixed())));
  alike(
    W.n.pipe(w.tap({ next: (n) => n.toFixed(), finalize() {} })),
    R.n.pipe(rx.tap({ next: (n) => n.toFixed(), finalize() {} })),
  );
  alike(W.n.pipe(w.finalize(() => {})), R.n.pipe(rx.finalize(() => {})));
  alike(
    W.n.pipe(
      w.materialize(),
      w.map((note) => (note.kind === 'N' ? note.value : note.hasValue)),
    ),
    R.n.pipe(
      rx.materialize(),
      rx.map((note) => (note.kind === 'N' ? note.value : note.hasValue)),
    ),
  );
  alike(W.n.pipe(w.materialize(), w.dematerialize()), R.n.pipe(rx.materialize(), rx.dematerialize()));
  alike(W.notes.pipe(w.dematerialize()), R.notes.pipe(rx.dematerialize()));
  alike(W.n.pipe(w.count((n) => n > 0)), R.n.pipe(rx.count((n) => n > 0)));
  alike(
    W.shape.pipe(w.max((a, b) => a.kind.length - b.kind.length)),
    R.shape.pipe(rx.max((a, b) => a.kind.length - b.kind.length)),
  );
  alike(W.n.pipe(w.min(), w.isEmpty()), R.n.pipe(rx.min(), rx.isEmpty()));
  alike(
    W.n.pipe(w.sequenceEqual([1], (a, b) => a === b)),
    R.n.pipe(rx.sequenceEqual([1], (a, b) => a === b)),
  );
});

test("filtering: RxJS's types are inferred", () => {
  alike(W.n.pipe(w.filter((n) => n > 0)), R.n.pipe(rx.filter((n) => n > 0)));
  alike(W.maybe.pipe(w.filter(Boolean)), R.maybe.pipe(rx.filter(Boolean)));
  alike(
    W.maybe.pipe(w.filter((value) => typeof value === 'string')),
    R.maybe.pipe(rx.filter((value) => typeof value === 'string')),
  );
  alike(W.shape.pipe(w.filter(isCircle)), R.shape.pipe(rx.filter(isCircle)));
  alike(W.n.pipe(w.first()), R.n.pipe(rx.first()));
  alike(W.n.pipe(w.first(null, 'none')), R.n.pipe(rx.first(null, 'none')));
  alike(W.maybe.pipe(w.first(Boolean)), R.maybe.pipe(rx.first(Boolean)));
  alike(W.maybe.pipe(w.first(Boolean, 1)), R.maybe.pipe(rx.first(Boolean, 1)));
  alike(W.shape.pipe(w.first(isCircle)), R.shape.pipe(rx.first(isCircle)));
  alike(W.shape.pipe(w.first(isCircle, null)), R.shape.pipe(rx.first(isCircle, null)));
  alike(W.n.pipe(w.first((n) => n > 0, 'none')), R.n.pipe(rx.first((n) => n > 0, 'none')));
  alike(W.n.pipe(w.last()), R.n.pipe(rx.last()));
  alike(W.maybe.pipe(w.last(Boolean, 1)), R.maybe.pipe(rx.last(Boolean, 1)));
  alike(W.shape.pipe(w.last(isCircle)), R.shape.pipe(rx.last(isCircle)));
  alike(W.n.pipe(w.last((n) => n > 0, 'none')), R.n.pipe(rx.last((n) => n > 0, 'none')));
  alike(W.maybe.pipe(w.single(Boolean)), R.maybe.pipe(rx.single(Boolean)));
  alike(W.n.pipe(w.single((n) => n > 0)), R.n.pipe(rx.single((n) => n > 0)));
  alike(W.maybe.pipe(w.find(Boolean)), R.maybe.pipe(rx.find(Boolean)));
  alike(W.shape.pipe(w.find(isCircle)), R.shape.pipe(rx.find(isCircle)));
  alike(W.n.pipe(w.find((n) => n > 0)), R.n.pipe(rx.find((n) => n > 0)));
  alike(W.maybe.pipe(w.findIndex(Boolean)), R.maybe.pipe(rx.findIndex(Boolean)));
  alike(W.n.pipe(w.findIndex((n) => n > 0)), R.n.pipe(rx.findIndex((n) => n > 0)));
  alike(W.maybe.pipe(w.every(Boolean)), R.maybe.pipe(rx.every(Boolean)));
  alike(W.n.pipe(w.every((n) => n > 0)), R.n.pipe(rx.every((n) => n > 0)));
  alike(W.n.pipe(w.elementAt(1)), R.n.pipe(rx.elementAt(1)));
  alike(W.n.pipe(w.elementAt(1, 'none')), R.n.pipe(rx.elementAt(1, 'none')));
  alike(W.maybe.pipe(w.takeWhile(Boolean)), R.maybe.pipe(rx.takeWhile(Boolean)));
  alike(W.maybe.pipe(w.takeWhile(Boolean, true)), R.maybe.pipe(rx.takeWhile(Boolean, true)));
  alike(W.shape.pipe(w.takeWhile(isCircle)), R.shape.pipe(rx.takeWhile(isCircle)));
  alike(W.shape.pipe(w.takeWhile(isCircle, true)), R.shape.pipe(rx.takeWhile(isCircle, true)));
  alike(W.shape.pipe(w.skipWhile(Boolean)), R.shape.pipe(rx.skipWhile(Boolean)));
  alike(W.n.pipe(w.skipWhile(() => true)), R.n.pipe(rx.skipWhile(() => true)));
  alike(W.n.pipe(w.skipWhile((n) => n > 0)), R.n.pipe(rx.skipWhile((n) => n > 0)));
  alike(
    W.n.pipe(w.take(1), w.takeLast(1), w.takeUntil(W.s)),
    R.n.pipe(rx.take(1), rx.takeLast(1), rx.takeUntil(R.s)),
  );
  alike(
    W.n.pipe(w.skip(1), w.skipLast(1), w.skipUntil(W.s)),
    R.n.pipe(rx.skip(1), rx.skipLast(1), rx.skipUntil(R.s)),
  );
  alike(W.n.pipe(w.ignoreElements()), R.n.pipe(rx.ignoreElements()));
  alike(
    W.shape.pipe(w.distinct((shape) => shape.kind, W.n)),
    R.shape.pipe(rx.distinct((shape) => shape.kind, R.n)),
  );
  alike(
    W.shape.pipe(w.distinctUntilChanged((a, b) => a.kind === b.kind)),
    R.shape.pipe(rx.distinctUntilChanged((a, b) => a.kind === b.kind)),
  );
  alike(
    W.shape.pipe(
      w.distinctUntilChanged(
        (a: string, b) => a.length === b.length,
        (shape) => shape.kind,
      ),
    ),
    R.shape.pipe(
      rx.distinctUntilChanged(
        (a: string, b) => a.length === b.length,
        (shape) => shape.kind,
      ),
    ),
  );
  alike(
    W.shape.pipe(w.distinctUntilKeyChanged('kind', (a, b) => a.length === b.length)),
    R.shape.pipe(rx.distinctUntilKeyChanged('kind', (a, b) => a.length === b.length)),
  );
});

test("time: RxJS's types are inferred", () => {
  alike(
    W.n.pipe(
      w.audit((n) => [n]),
      w.auditTime(1, clock),
    ),
    R.n.pipe(
      rx.audit((n) => [n]),
      rx.auditTime(1, clock),
    ),
  );
  alike(
    W.n.pipe(
      w.debounce((n) => [n]),
      w.debounceTime(1, clock),
    ),
    R.n.pipe(
      rx.debounce((n) => [n]),
      rx.debounceTime(1, clock),
    ),
  );
  alike(
    W.n.pipe(
      w.throttle((n) => [n], { trailing: true }),
      w.throttleTime(1),
    ),
    R.n.pipe(
      rx.throttle((n) => [n], { trailing: true }),
      rx.throttleTime(1),
    ),
  );
  alike(W.n.pipe(w.sample(W.s), w.sampleTime(1)), R.n.pipe(rx.sample(R.s), rx.sampleTime(1)));
  alike(
    W.n.pipe(
      w.delay(new Date()),
      w.delayWhen((n) => [n]),
    ),
    R.n.pipe(
      rx.delay(new Date()),
      rx.delayWhen((n) => [n]),
    ),
  );
  alike(
    W.n.pipe(w.observeOn(clock, 1), w.subscribeOn(clock)),
    R.n.pipe(rx.observeOn(clock, 1), rx.subscribeOn(clock)),
  );
  alike(W.n.pipe(w.timestamp()), R.n.pipe(rx.timestamp()));
  alike(W.n.pipe(w.timeInterval()), R.n.pipe(rx.timeInterval()));
  alike(
    W.n.pipe(w.timeout(1), w.timeout({ first: new Date() })),
    R.n.pipe(rx.timeout(1), rx.timeout({ first: new Date() })),
  );
  alike(
    W.n.pipe(w.timeout({ each: 1, meta: 'a', with: (info) => [info] })),
    R.n.pipe(rx.timeout({ each: 1, meta: 'a', with: (info) => [info] })),
  );
});
