import { play, same } from './side-by-side.js';

/** The same object, but no instance of any class: what one copy of the library is to another. */
function disguise(object, overrides = {}) {
  return new Proxy(object, {
    getPrototypeOf: () => ({}),
    get: (target, key) => (Object.hasOwn(overrides, key) ? overrides[key] : target[key]),
  });
}

/** A disguised stream, which also disguises its subscribers and what is piped from it. */
function foreign(rx, stream) {
  return disguise(stream, {
    subscribe(first, ...rest) {
      return stream.subscribe(first instanceof rx.Subscriber ? disguise(first) : first, ...rest);
    },
    lift(operator) {
      const call = (subscriber, source) => operator.call(disguise(subscriber), foreign(rx, source));
      return foreign(rx, stream.lift({ call }));
    },
  });
}

const uses = {
  'as the source': (rx, other, log) =>
    other.pipe(
      rx.finalize(() => log(1)),
      rx.map(String),
      rx.tap({ finalize: () => log(2) }),
      rx.delay(1),
      rx.finalize(() => log(3)),
    ),
  mergeMap: (rx, other) => rx.of(1, 2).pipe(rx.mergeMap(() => other)),
  concatMap: (rx, other) => rx.of(1, 2).pipe(rx.concatMap(() => other)),
  switchMap: (rx, other) => rx.timer(0, 3).pipe(rx.switchMap(() => other)),
  exhaustMap: (rx, other) => rx.timer(0, 3).pipe(rx.exhaustMap(() => other)),
  catchError: (rx, other) => rx.throwError('e').pipe(rx.catchError(() => other)),
  onErrorResumeNext: (rx, other) => rx.onErrorResumeNext(rx.throwError('e'), other),
  skipUntil: (rx, other) => rx.interval(1).pipe(rx.skipUntil(other)),
  takeUntil: (rx, other) => rx.interval(1).pipe(rx.takeUntil(other)),
  share: (rx, other) => other.pipe(rx.share(), rx.repeat(2)),
};

for (const [name, use] of Object.entries(uses)) {
  same(`a stream of another copy of the library: ${name}`, (rx, log) => {
    for (const marbles of ['--a-b|', '--a-#', '--a']) {
      play(rx, log, ({ cold }) => use(rx, foreign(rx, cold(marbles)), log));
    }
  });
}
