import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dropIn, play, raise, rxjs, same, trace } from './side-by-side.js';

test('the static parsers agree with RxJS, complaints included', async () => {
  const pieces = fc.constantFrom('-', ' ', 'a', '1', '🙈', '(', ')', '^', '!', '|', '#', ' 5ms ', '1.5s ');
  const marbles = fc.sample(fc.array(pieces, { maxLength: 7 }), { seed: 5, numRuns: 1000 });
  const parseAll = ({ TestScheduler }, log) => {
    for (const text of marbles.map((parts) => parts.join(''))) {
      for (const runMode of [false, true]) {
        log(text, runMode);
        log.attempt(() => TestScheduler.parseMarbles(text, undefined, undefined, false, runMode));
        log.attempt(() => TestScheduler.parseMarblesAsSubscriptions(text, runMode));
      }
    }
  };
  expect(await trace(dropIn, parseAll)).toStrictEqual(await trace(rxjs, parseAll));
});

describe('outside run', () => {
  same('records at ten frames a character, up to frame 750', (rx, log) => {
    const scheduler = new rx.TestScheduler(log);
    const inner = scheduler.createColdObservable('-x|', { x: 1 });
    const hot = scheduler.createHotObservable('-a-^-b-#', { a: inner, b: inner }, 0);
    log(scheduler.createTime(' --|'), scheduler.maxFrames, hot instanceof rx.Subject, hot.messages);
    scheduler.expectObservable(hot).toBe('--b-#', { b: inner }, 'other');
    scheduler.expectObservable(rx.interval(300, scheduler)).toBe('');
    scheduler.expectObservable(inner, '--^!').toBe('');
    scheduler.expectObservable(inner);
    scheduler.expectSubscriptions(inner.subscriptions).toBe(['^-!', '', '--^']);
    scheduler.expectSubscriptions(hot.subscriptions).toBe('^');
    log(scheduler.flushTests.length, scheduler.hotObservables.length, scheduler.coldObservables.length);
    scheduler.flush();
    log(
      scheduler.flushTests.length,
      scheduler.hotObservables.length,
      inner.subscriptions[0].constructor.name,
    );
  });

  same('follows frameTimeFactor', (rx, log) => {
    rx.TestScheduler.frameTimeFactor = 3;
    log(
      new rx.TestScheduler(log).createColdObservable('-a|').messages,
      rx.VirtualTimeScheduler.frameTimeFactor,
    );
    rx.TestScheduler.frameTimeFactor = 10;
  });

  same('refuses misplaced markers', (rx, log) => {
    const scheduler = new rx.TestScheduler(log);
    log.attempt(() => scheduler.createTime('--'));
    log.attempt(() => scheduler.createColdObservable('-^'));
    log.attempt(() => scheduler.createColdObservable('-!'));
    log.attempt(() => scheduler.createHotObservable('-!'));
  });
});

describe('run', () => {
  same('returns the result and restores everything, after a failure too', (rx, log) => {
    const scheduler = new rx.TestScheduler(() => raise('mismatch'));
    const state = () =>
      log(
        rx.TestScheduler.frameTimeFactor,
        scheduler.maxFrames,
        scheduler.runMode,
        rx.asyncScheduler.now() > 1e9,
      );
    log(scheduler.run((helpers) => (state(), [Object.keys(helpers).sort(), helpers.time('  --|  ')])));
    log.attempt(() => scheduler.run(({ expectObservable }) => expectObservable(rx.EMPTY).toBe('')));
    state();
  });

  same('flushes when asked, and compares two streams', (rx, log) => {
    new rx.TestScheduler(log).run(({ cold, expectObservable, flush }) => {
      expectObservable(cold('a 1s b|')).toEqual(cold('a|'));
      flush();
      log('flushed');
      expectObservable(cold('a-b-c'), '-^--!').toEqual(cold('a-b-c'));
    });
  });

  same('puts microtasks before timers, and paints frames when told', (rx, log) => {
    play(rx, log, ({ animate, cold }) => {
      animate('--x---x-x');
      const schedulers = ['asyncScheduler', 'animationFrameScheduler', 'asapScheduler', 'queueScheduler'];
      const each = () =>
        rx.merge(
          ...schedulers.flatMap((name) => [0, 2].map((due) => rx.timer(due, rx[name]).pipe(rx.mapTo(name)))),
        );
      return rx.merge(cold('a-b').pipe(rx.mergeMap(each)), rx.animationFrames());
    });
  });

  same('breaks ties between timers and marbles', (rx, log) => {
    play(rx, log, ({ cold }) => rx.interval(2).pipe(rx.switchMap(() => cold('--a'))));
    play(rx, log, () => rx.merge(rx.interval(2), rx.timer(4).pipe(rx.repeat()), rx.interval(3)));
    for (const timed of [
      rx.bufferTime(2),
      rx.bufferTime(4, 2),
      rx.windowTime(2),
      rx.windowTime(2, 2),
      rx.sampleTime(2),
      rx.auditTime(2),
      rx.throttleTime(2),
      rx.debounceTime(2),
      rx.timeout(2),
    ]) {
      play(rx, log, () => rx.interval(2).pipe(timed));
      play(rx, log, ({ hot }) => hot('-ab-c-d---e|').pipe(timed));
    }
  });

  same('refuses a wrong use of animate', (rx, log) => {
    play(rx, log, ({ animate }) => [animate('x'), animate('x')]);
    play(rx, log, ({ animate }) => animate('x|'));
    play(rx, log, () => rx.animationFrames());
  });

  same('reports unhandled errors in virtual time', (rx, log) => {
    const unheard = ({ cold }) => (cold('--#').subscribe(), cold('---a'));
    play(rx, log, unheard);
    rx.config.onUnhandledError = (error) => log(error, rx.asyncScheduler.now());
    play(rx, log, unheard);
  });
});
