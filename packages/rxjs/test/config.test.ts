import { hooks } from '@weirx/core/engine';
import { describe, expect, test, vi } from 'vitest';
import { dropIn, fakeTimers, raise, same, trace } from './side-by-side.js';

same('the defaults', (rx, log) => {
  const { prefetch: _ours, ...settings } = rx.config;
  log(settings);
});

same('onUnhandledError takes errors on a fresh task', (rx, log) => {
  fakeTimers();
  rx.config.onUnhandledError = (error) => log('unhandled', error);
  rx.throwError('no handler').subscribe();
  rx.of('in next').subscribe(raise);
  rx.throwError('in error').subscribe({ error: raise });
  rx.EMPTY.subscribe({ complete: () => raise('in complete') });
  new rx.Observable((subscriber) => {
    subscriber.complete();
    raise('after the end');
  }).subscribe();
  log('before');
  vi.runAllTimers();
  rx.config.onUnhandledError = null;
  rx.throwError('thrown').subscribe();
  log.attempt(() => void vi.runAllTimers());
});

same('onStoppedNotification takes what comes after the end', (rx, log) => {
  fakeTimers();
  rx.config.onStoppedNotification = (notification, subscriber) =>
    log(notification, subscriber === subscription);
  const subscription = new rx.Observable((subscriber) => {
    subscriber.complete();
    subscriber.next(1);
    subscriber.complete();
    raise('late');
  }).subscribe();
  subscription.error('later');
  log('before');
  vi.runAllTimers();
});

same('onStoppedNotification hears nothing from an orderly stream', (rx, log) => {
  fakeTimers();
  rx.config.onStoppedNotification = log;
  rx.of(1, 2)
    .pipe(
      rx.map(String),
      rx.mergeMap((x) => rx.of(x)),
      rx.toArray(),
    )
    .subscribe(log.observer());
  vi.runAllTimers();
});

same('Promise makes the promises of toPromise and forEach', (rx, log) => {
  class Mine extends Promise {}
  rx.config.Promise = Mine;
  log(
    [rx.of(1).toPromise(), rx.of(1).forEach(rx.noop), rx.firstValueFrom(rx.of(1))].map(
      (made) => made instanceof Mine,
    ),
  );
});

same('useDeprecatedNextContext lends unsubscribe to an observer', (rx, log) => {
  rx.config.useDeprecatedNextContext = true;
  const observer = {
    label: 'mine',
    next(value) {
      log(value, this.label, this === observer);
      if (value === 2) this.unsubscribe();
    },
  };
  rx.of(1, 2, 3).subscribe(observer);
  log('unsubscribe' in observer);
  const subject = new rx.Subject();
  subject.subscribe(log.observer());
  rx.of(1).pipe(rx.share()).subscribe(subject);
  log(subject.isStopped);
});

describe('useDeprecatedSynchronousErrorHandling', () => {
  const cases = {
    'a producer that throws': (rx) => new rx.Observable(() => raise('producer')).subscribe(),
    'a handler that throws': (rx, log) => rx.of(1, 2).pipe(rx.tap(log)).subscribe(raise),
    'an error with a handler': (rx, log) => rx.throwError('handled').subscribe(log.observer()),
    'an inner stream': (rx) =>
      rx
        .of(1)
        .pipe(rx.switchMap(() => rx.throwError('inner')))
        .subscribe(),
    'finalizers, which run first': (rx, log) =>
      rx
        .throwError('e')
        .pipe(
          rx.finalize(() => log(1)),
          rx.finalize(() => log(2)),
        )
        .subscribe(),
    'a nested subscription': (rx, log) =>
      rx.of(1).subscribe(() => log.attempt(() => void rx.throwError('nested').subscribe())),
    "a subject's next": (rx, log) => {
      const subject = new rx.Subject();
      subject.pipe(rx.mergeMap(() => rx.throwError('first'))).subscribe();
      subject.subscribe(log.observer());
      subject.next(1);
    },
    "a subject's error": (rx) => {
      const subject = new rx.BehaviorSubject(0);
      subject.subscribe();
      subject.error('unheard');
    },
    'an error on a timer': (rx) => rx.timer(1).subscribe(raise),
  };
  for (const [name, action] of Object.entries(cases)) {
    same(name, (rx, log) => {
      fakeTimers();
      rx.config.useDeprecatedSynchronousErrorHandling = true;
      log.attempt(() => void action(rx, log));
      log.attempt(() => void vi.runAllTimers());
    });
  }
});

test("the engine's hooks are set only while a setting needs them", async () => {
  const set = () => Object.keys(hooks).filter((name) => hooks[name]);
  expect(set()).toEqual([]);
  await trace(dropIn, ({ config }) => {
    Object.assign(config, {
      onUnhandledError() {},
      onStoppedNotification() {},
      Promise,
      useDeprecatedNextContext: true,
      useDeprecatedSynchronousErrorHandling: true,
    });
    expect(new Set(set())).toEqual(new Set(['report', 'stopped', 'consumer', 'around', 'Promise']));
  });
  expect(set()).toEqual([]);
});

describe('prefetch', () => {
  const queueing = {
    concatMap: (rx) => rx.concatMap(() => rx.NEVER),
    concatAll: (rx) => rx.pipe(rx.mapTo(rx.NEVER), rx.concatAll()),
    mergeMap: (rx) => rx.mergeMap(() => rx.NEVER, 1),
    mergeAll: (rx) => rx.pipe(rx.mapTo(rx.NEVER), rx.mergeAll(1)),
    mergeScan: (rx) => rx.mergeScan(() => rx.NEVER, 0, 1),
    expand: (rx) => rx.expand(() => rx.NEVER, 1),
    zipWith: (rx) => rx.zipWith(rx.NEVER),
    zipAll: (rx) => (source) => rx.of(source, rx.NEVER).pipe(rx.zipAll()),
    observeOn: (rx) => rx.observeOn(new rx.VirtualTimeScheduler()),
  };

  test.each(Object.keys(queueing))('%s drains its source until it is set', (name) =>
    trace(dropIn, (rx) => {
      const pulled = () => {
        let count = 0;
        rx.range(1000)
          .pipe(
            rx.tap(() => count++),
            queueing[name](rx),
          )
          .subscribe()
          .unsubscribe();
        return count;
      };
      expect(pulled()).toBe(1000);
      rx.config.prefetch = 256;
      expect(pulled()).toBeOneOf([256, 257]);
    }),
  );

  test('refuses a size that cannot work', () => {
    expect(() => (dropIn.config.prefetch = 0)).toThrow('config: prefetch must be a positive integer, got 0');
  });
});
