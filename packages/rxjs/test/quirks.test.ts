// Where the engine does better than RxJS, and a program written for RxJS would notice.
import { expect, test } from 'vitest';
import { dropIn, play, raise, same } from './side-by-side.js';

same('expand projects the value at which its consumer leaves', (rx, log) => {
  for (const concurrent of [Infinity, 1]) {
    play(rx, log, ({ cold }) => {
      const project = (value, index) => (log(value, index), cold('--x-y|'));
      return cold('-a|').pipe(rx.expand(project, concurrent), rx.take(3));
    });
  }
  rx.of(1).pipe(rx.expand(raise), rx.take(1)).subscribe(log.observer());
});

same('sequenceEqual overlooks what the last stream to end has over', (rx, log) => {
  play(rx, log, ({ cold }) => cold('a--|').pipe(rx.sequenceEqual(cold('-|'))));
});

same('expand tears a late inner stream down after a finalize that follows it', (rx, log) => {
  const source = new rx.Subject();
  const subscription = source
    .pipe(
      rx.expand(() => new rx.Observable(() => () => log('inner'))),
      rx.finalize(() => log('finalize')),
    )
    .subscribe();
  source.next(1);
  subscription.unsubscribe();
});

same('onErrorResumeNext subscribes to the rest when its consumer leaves', (rx, log) => {
  const logged = (name, ...values) =>
    new rx.Observable((subscriber) => {
      log('start', name, subscriber.closed);
      for (const value of values) subscriber.next(value);
      return () => log('stop', name);
    });
  const first = new rx.Subject();
  const subscription = rx
    .onErrorResumeNext(first, logged('a'), logged('b', 1), logged('c'))
    .pipe(rx.finalize(() => log('finalize')))
    .subscribe(log.observer());
  first.error('e');
  subscription.unsubscribe();
  logged('d', 1)
    .pipe(
      rx.onErrorResumeNextWith(logged('e', 2), rx.onErrorResumeNext(logged('f'), logged('g'))),
      rx.take(1),
    )
    .subscribe(log.observer());
});

for (const signal of ['next', 'complete', 'error']) {
  same(`bufferTime, with a ${signal} from inside its delivery`, (rx, log) => {
    for (const timing of [[4], [4, null, 1], [4, 3]]) {
      play(rx, log, ({ hot }) => {
        const source = hot('-a-b---c--d--|');
        let sent = false;
        const sendOnce = () => sent || ((sent = true), source[signal]('r'));
        return source.pipe(rx.bufferTime(...timing), rx.tap(sendOnce));
      });
    }
  });
}

for (const join of ['combineLatest', 'forkJoin', 'zip', 'race', 'onErrorResumeNext']) {
  same(`${join} reads its array at each subscription`, (rx, log) => {
    for (const sources of [[], [rx.of(1)], [rx.of(1), rx.of(2)]]) {
      const joined = rx[join](sources);
      joined.subscribe(log.observer());
      sources.unshift(rx.of(3));
      joined.subscribe(log.observer());
    }
  });
}

test('long chains still do not overflow the stack', () => {
  const { concat, count, EMPTY, expand, of, onErrorResumeNext } = dropIn;
  const counts = [];
  concat(
    of(1).pipe(
      expand((n) => (n < 20_000 ? of(n + 1) : EMPTY)),
      count(),
    ),
    onErrorResumeNext(Array.from({ length: 20_000 }, () => of(1))).pipe(count()),
  ).subscribe((total) => counts.push(total));
  expect(counts).toEqual([20_000, 20_000]);
});
