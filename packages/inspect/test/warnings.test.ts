import * as w from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { inspect } from '@weirx/inspect';
import { connect, share, shareReplay } from '@weirx/multicast';
import * as rx from '@weirx/rxjs';
import { BehaviorSubject, ReplaySubject, Subject } from '@weirx/subjects';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { forever, sitesIn, sleep, watch } from './fixtures/watch.js';

const at = sitesIn(import.meta.url);
const pass = (time) => vi.advanceTimersByTimeAsync(time);
const times = (count, work) => Array.from({ length: count }, (_, index) => work(index));
const many = () => w.range(0, 1000);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The warnings of a program that runs for a minute. */
async function warningsOf(program, options) {
  const { warnings } = watch(options);
  const result = program();
  if (result instanceof w.Observable) result.subscribe();
  await pass(60_000);
  return warnings;
}

/** Takes a value each second. */
async function readSlowly(stream, afterEach = w.noop) {
  for await (const value of stream) {
    afterEach(value);
    await sleep(1000);
  }
}

describe('stall', () => {
  test('comes after ten seconds, once, and names the stage that holds the source', async () => {
    const { warnings, found } = watch();
    const byKey = w.groupBy((n) => n, { pace: 'slowest' });
    const twoAtOnce = w.mergeMap((group) => group, 2); // @holder
    times(2, () => many().pipe(byKey, twoAtOnce).subscribe());
    await pass(9900);
    expect(warnings).toEqual([]);
    await pass(1200);
    expect(found()).toEqual([`stall ${at('holder')}`]);
    expect(warnings[0].message).toMatch(/^mergeMap .* has held range .* for 10 s.*mapAsync with a key/);
    await pass(60_000);
    expect(warnings).toHaveLength(1);
  });

  const paused = () => {
    const gate = new w.Gate();
    gate.pause();
    return gate;
  };
  async function* endless() {
    for (;;) yield 1;
  }

  test.each([
    ['concatMap', () => many().pipe(w.concatMap(() => w.NEVER))],
    ['concatMap', () => many().pipe(w.concatMap(() => new Subject().pipe(w.take(1))))],
    ['concatMap', () => many().pipe(w.concatMap(() => new w.Observable((down) => down.next(1))))],
    ['concatMap', () => many().pipe(w.concatMap(() => w.fromEvent(new EventTarget(), 'load')))],
    ['concatMap', () => many().pipe(w.concatMap(() => w.timer(5).pipe(w.concatWith(w.NEVER))))],
    ['concatMap', () => many().pipe(w.concatMap(() => w.merge(Promise.resolve(1), rx.NEVER)))],
    ['concatMap', () => many().pipe(w.concatMap(() => new BehaviorSubject(1).asObservable()))],
    [
      'concatMap',
      () =>
        w.from(endless()).pipe(
          w.takeUntil(new Subject()),
          w.concatMap(() => w.NEVER),
        ),
    ],
    [
      'concatMap',
      () =>
        many().pipe(
          share({ pace: 'slowest' }),
          w.concatMap(() => w.NEVER),
        ),
    ],
    [
      'concatMap',
      () =>
        many().pipe(
          w.mapAsync(async (n) => n),
          w.batch(2),
          w.concatMap(() => w.NEVER),
        ),
    ],
    [
      'concatMap',
      () =>
        w.of(1).pipe(
          w.switchMap(many),
          w.readAhead(5),
          w.concatMap(() => w.NEVER),
        ),
    ],
    ['mergeMapOrdered', () => many().pipe(w.mergeMapOrdered((n) => (n ? w.of(n) : w.NEVER), 4))],
    ['zip', () => w.zip(many(), new Subject())],
    ['zip', () => many().pipe(connect((all) => w.zip(all, all.pipe(w.skip(500))), { pace: 'slowest' }))],
    ['valve', () => many().pipe(w.valve(w.of(false)))],
    ['valve', () => many().pipe(w.valve(w.NEVER))],
    [
      'concatMap',
      () =>
        many().pipe(
          w.valve(new BehaviorSubject(true)),
          w.concatMap(() => w.NEVER),
        ),
    ],
    ['mergeMap', () => many().pipe(w.mergeMap(() => w.NEVER, new BehaviorSubject(2)))],
    ['subscribe', () => many().subscribe(w.noop, { gate: paused() })],
    ['toPublisher', () => w.toPublisher(many()).subscribe({ onSubscribe: (demand) => demand.request(2) })],
    [
      'concatMap',
      () => {
        const jobs = new Subject();
        jobs.pipe(w.concatMap(() => w.NEVER, { prefetch: 1 })).subscribe();
        times(2, (job) => jobs.next(job));
        jobs.whenReady(w.noop);
      },
    ],
  ])('is laid to %s in case %#', async (holder, program) => {
    expect(await warningsOf(program)).toMatchObject([
      { kind: 'stall', message: expect.stringMatching(`^${holder} `) },
    ]);
  });

  test('is not hidden by the timer of another who listens to the same stream', async () => {
    const found = await warningsOf(() => {
      const stop = new Subject().pipe(share());
      w.merge(stop, w.interval(100)).subscribe();
      return many().pipe(
        w.concatMap(() => w.NEVER),
        w.takeUntil(stop),
      );
    });
    expect(found).toMatchObject([{ kind: 'stall' }]);
  });
});

describe('lost', () => {
  test.each([w, rx])('names the operator whose group was subscribed late', (lib) => {
    const { warnings, found } = watch();
    const byParity = lib.groupBy((n) => n % 2); // @groupBy
    lib.range(0, 10).pipe(byParity, lib.concatMap(lib.identity)).subscribe();
    expect(found()).toEqual([`lost ${at('groupBy')}`]);
    expect(warnings[0].message).toMatch(/emitted 5 values before concatMap .* mergeMap/);
  });

  const late = (part) => w.timer(5).pipe(w.switchMap(() => part));
  const pushing = (make) => () => {
    const events = new Subject();
    readSlowly(make(events), (value) => value === 'a' && events.next('missed'));
  };

  test.each([
    () =>
      many().pipe(
        w.groupBy((n) => n % 3),
        w.mergeMap(w.identity, 2),
      ),
    () =>
      many().pipe(
        w.groupBy((n) => n % 3),
        w.delay(1),
        w.mergeAll(),
      ),
    () =>
      many().pipe(
        w.groupBy((n) => n % 3, { duration: (group) => group.pipe(w.skip(2000)) }),
        w.concatAll(),
      ),
    () =>
      rx.range(0, 9).pipe(
        rx.groupBy((n) => n % 3, { connector: () => new rx.Subject() }),
        rx.concatAll(),
      ),
    () => many().pipe(w.windowCount(10), w.mergeMap(late)),
    () => w.interval(1).pipe(w.take(20), w.windowTime(5), w.concatMap(late)),
    () =>
      w
        .of(1)
        .pipe(w.groupBy(String))
        .subscribe((group) => setTimeout(() => group.subscribe())),
    pushing((events) => w.defer(() => events).pipe(w.startWith('a', 'b'))),
    pushing((events) => w.concat(['a', 'b'], new w.Observable((down) => events.subscribe(down)))),
    pushing((events) =>
      w.concat(['a', 'b'], new w.Observable((down) => events.subscribe((value) => down.next(value)))),
    ),
    pushing((events) =>
      w.concat(
        w.from(Promise.resolve(['a', 'b'])).pipe(w.mergeAll()),
        w.defer(() => events),
      ),
    ),
    pushing((events) =>
      w.concat(
        w.of('a', 'b').pipe(w.readAhead(5)),
        w.defer(() => events),
      ),
    ),
    pushing((events) => w.concat(['a', 'b'], w.of(1).pipe(w.switchMap(() => events)))),
    pushing((events) =>
      w.concat(
        ['a', 'b'],
        w.defer(() => events.pipe(w.take(1))),
      ),
    ),
    pushing((events) =>
      w
        .concat(
          ['a', 'b'],
          w.throwError(() => 1),
        )
        .pipe(w.catchError(() => events)),
    ),
    pushing((events) =>
      w.concat(['a', 'b'], w.NEVER.pipe(w.operator((_, down) => void down.listen(events)))),
    ),
    pushing((events) =>
      w.concat(
        ['a', 'b'],
        w.from({
          '@@observable': () => ({
            subscribe: (observer) => events.subscribe((value) => observer.next(value)),
          }),
        }),
      ),
    ),
    pushing((events) =>
      w.concat(
        ['a', 'b'],
        w.defer(() => events.pipe(share())),
      ),
    ),
    pushing((events) => w.of(1, 2).pipe(w.mergeMap((n) => (n === 1 ? w.of('a') : events)))),
    pushing((events) => w.of(1, 2).pipe(w.mergeMap(() => events.pipe(w.startWith('a'))))),
  ])('is found in case %#', async (program) => {
    expect(await warningsOf(program)).toMatchObject([{ kind: 'lost' }]);
  });
});

describe('backlog', () => {
  test('comes with the value that passes the limit', () => {
    const { warnings, found } = watch();
    const events = new rx.Subject();
    const slow = rx.concatMap(() => rx.NEVER); // @slow
    events.pipe(slow).subscribe();
    times(10_001, (n) => events.next(n));
    expect(warnings).toEqual([]);
    times(5, (n) => events.next(n));
    expect(found()).toEqual([`backlog ${at('slow')}`]);
    expect(warnings[0].message).toMatch(/Over 10,000 values wait in concatMap .* prefetch/);
  });

  test.each([
    ['concatMap', (source) => source.pipe(w.concatMap(forever))],
    ['mergeMap', (source) => source.pipe(rx.mergeMap(forever, 4))],
    ['zip', (source) => rx.zip(source, rx.NEVER)],
    ['mapAsync', (source) => source.pipe(w.mapAsync(forever))],
    ['rateLimit', (source) => source.pipe(w.rateLimit(1, 1000))],
    ['batch', (source) => source.pipe(w.batch(50), w.mapAsync(forever))],
    ['backpressure', (source) => source.pipe(w.backpressure(), w.mapAsync(forever))],
    ['for await', (source) => void readSlowly(source)],
  ])('is found in %s', async (name, consume) => {
    const program = () => {
      const events = new Subject();
      consume(events)?.subscribe();
      times(1000, (n) => events.next(n));
    };
    const message = expect.stringContaining(`Over 500 values wait in ${name} (`);
    expect(await warningsOf(program, { backlogAfter: 500 })).toMatchObject([{ kind: 'backlog', message }]);
  });

  test('is found in a large queue once that has run over by as much', () => {
    const { warnings } = watch({ backlogAfter: 500 });
    const events = new Subject();
    events.pipe(w.concatMap(forever, { prefetch: 900 })).subscribe();
    times(1401, (n) => events.next(n));
    expect(warnings).toEqual([]);
    events.next();
    expect(warnings).toMatchObject([{ message: expect.stringContaining('Over 1,400 values') }]);
  });

  test('is found behind a source that the drop-in does not pause', async () => {
    const program = () => rx.range(0, 20_000).pipe(rx.map(String), rx.concatMap(forever));
    expect(await warningsOf(program)).toMatchObject([{ kind: 'backlog' }]);
  });
});

describe('leak', () => {
  test('comes with the subscription that passes the limit', () => {
    const { warnings, found } = watch();
    const store = new BehaviorSubject(0);
    const mount = () => store.pipe(w.map(String), share()).subscribe(); // @mount
    times(1000, mount);
    expect(warnings).toEqual([]);
    times(5, mount);
    expect(found()).toEqual([`leak ${at('mount')}`]);
    expect(warnings[0].message).toMatch(/Over 1,000 subscriptions .* takeUntil/);
  });

  test.each([
    ['still run with no subscriber', (events) => events.pipe(shareReplay(1)).subscribe().unsubscribe()],
    [
      'subscriptions made by subscribe',
      (events) => new w.Observable(() => void events.subscribe()).subscribe().unsubscribe(),
    ],
    ['subscriptions made by subscribe', (events) => w.of(1).subscribe(() => events.subscribe())],
    ['subscriptions made by firstValueFrom', (events) => w.firstValueFrom(events)],
  ])('finds those that %s', async (words, mount) => {
    const program = () => times(20, () => mount(new Subject()));
    expect(await warningsOf(program, { leakAfter: 10 })).toMatchObject([
      { kind: 'leak', message: expect.stringContaining(words) },
    ]);
  });

  test('finds inner streams that pile up', async () => {
    const program = () => w.range(0, 20).pipe(w.mergeMap(() => new Subject()));
    expect(await warningsOf(program, { leakAfter: 10 })).toMatchObject([{ kind: 'leak' }]);
  });

  test.each([w, rx])('finds an inner stream that outlives a takeUntil', async (lib) => {
    const { warnings, found } = watch();
    const destroyed = new lib.Observable((down) => void setTimeout(() => down.next(), 5000));
    const polling = lib.switchMap(() => lib.interval(1000)); // @polling
    new BehaviorSubject(1).pipe(lib.takeUntil(destroyed), lib.map(String), polling).subscribe();
    await pass(14_900);
    expect(warnings).toEqual([]);
    await pass(700);
    expect(found()).toEqual([`leak ${at('polling')}`]);
    expect(warnings[0].message).toContain('Move takeUntil after switchMap');
  });

  test.each([
    () => [w.mergeMap(() => new Subject())],
    () => [share(), rx.exhaustMap(() => rx.NEVER)],
    () => [w.delay(200), w.concatMap(() => w.interval(10_000))],
    () => [w.switchMap(() => sleep(500)), w.switchMap(() => w.NEVER)],
    () => [w.switchMap(() => w.from(sleep(500)).pipe(w.switchMap(() => w.NEVER)))],
    () => [w.map(() => w.NEVER), w.switchAll()],
    () => [w.switchMap(() => w.timer(0, 1000).pipe(w.switchMap(() => sleep(900))))],
    () => [w.switchMap(() => w.interval(1000).pipe(share()))],
    () => [w.switchMap(() => w.defer(() => sleep(1000)).pipe(w.repeat()))],
    () => [w.switchMap(() => w.fromEvent(new EventTarget(), 'resize'))],
    () => [w.switchMap(() => new w.Observable((down) => void setInterval(() => down.next(), 1000)))],
  ])('finds it further down in case %#', async (operators) => {
    const program = () => new BehaviorSubject(1).pipe(w.takeUntil(w.timer(100)), ...operators());
    expect(await warningsOf(program)).toMatchObject([{ kind: 'leak' }]);
  });
});

describe('a healthy program gets none', () => {
  const slowJob = () => sleep(25_000);
  const state = () => new BehaviorSubject(1);
  const requests = () => {
    const replies = new Subject();
    return (id) =>
      w.defer(() => {
        setTimeout(() => replies.next(id), 100 + (id % 7) * 50);
        return replies.pipe(w.first((reply) => reply === id));
      });
  };

  test.each(
    Object.entries({
      'an idle subject': () => new Subject().pipe(w.concatMap(slowJob)),
      'an idle subject under a pause': () =>
        void w.toPublisher(new Subject()).subscribe({ onSubscribe() {} }),
      'slow promises': () => many().pipe(w.concatMap(slowJob)),
      'slow jobs': () => many().pipe(w.batch(5, 100), w.mapAsync(slowJob, { concurrency: 2 })),
      'slow timers': () => many().pipe(w.concatMap((n) => w.of(n).pipe(w.delay(25_000)))),
      'slow callbacks': () =>
        many().pipe(
          w.concatMap(() => new w.Observable((down) => void slowJob().then(() => down.complete()))),
        ),
      'a slow generator': () =>
        many().pipe(
          w.concatMap(async function* () {
            yield await slowJob();
          }),
        ),
      'a slow release': () =>
        many().pipe(
          w.concatMap(() => w.usingAsync(Object, () => w.NEVER, slowJob).pipe(w.takeUntil(w.timer(1)))),
        ),
      'a slow shared request': () => {
        const token = w.defer(slowJob).pipe(shareReplay(1));
        token.subscribe();
        return many().pipe(w.concatMap(() => token));
      },
      'slow jobs for each group': () =>
        many().pipe(
          w.groupBy((n) => n % 2, { pace: 'slowest' }),
          w.mergeMap((group) => group.pipe(w.concatMap(slowJob))),
        ),
      'a slow rate': () => many().pipe(w.rateLimit(1, 25_000)),
      'a slow rate of jobs': () =>
        many().pipe(w.mapAsync(async () => {}, { rate: { count: 1, per: 25_000 } })),
      'a slow retry': () =>
        many().pipe(w.concatMap(() => w.throwError(() => 1).pipe(w.retry({ delay: 25_000 })))),
      'a valve that is shut': () => many().pipe(w.valve(new BehaviorSubject(false))),
      'a valve that has yet to be opened': () => many().pipe(w.valve(new Subject(), { prefetch: 0 })),
      'a valve for each job': () => many().pipe(w.concatMap((n) => w.of(n).pipe(w.valve(new Subject())))),
      'a valve behind a queue': () => many().pipe(w.readAhead(5), w.valve(new BehaviorSubject(false))),
      'a concurrency that is turned down to none': () =>
        many().pipe(w.mergeMap(slowJob, new BehaviorSubject(0))),
      'a limiter that is paused': () => {
        const limiter = w.limiter({ concurrency: 2 });
        limiter.pause(120_000);
        return many().pipe(w.mapAsync(slowJob, { limiter }));
      },
      'a limiter that others have filled': () => {
        const limiter = w.limiter({ concurrency: 1 });
        limiter.run(forever);
        return many().pipe(w.mapAsync(slowJob, { limiter }));
      },
      'a slow transform': () => many().pipe(w.through(() => new TransformStream({ transform: slowJob }))),
      'a slow partner': () => w.zip(many(), w.interval(25_000)),
      'a slow loop': async () => {
        for await (const _ of many()) await slowJob();
      },
      'steps that a subject sets off': () => {
        const ticks = new Subject();
        setInterval(() => ticks.next(), 8000);
        return many().pipe(w.concatMap(() => ticks.pipe(w.take(3))));
      },
      'replies on one subject': () => many().pipe(w.mergeMap(requests(), { concurrency: 3, prefetch: 0 })),
      'replies that jobs wait for': () => {
        const request = requests();
        return many().pipe(w.mapAsync((id) => w.firstValueFrom(request(id)), { concurrency: 3 }));
      },
      'replies for a slow loop': () => void readSlowly(many().pipe(w.mergeMap(requests(), 3))),
      'replies on a subject that others hear too': () => {
        const request = requests();
        setInterval(() => request(-1).subscribe(), 300);
        readSlowly(many().pipe(w.concatMap(request)));
        readSlowly(w.concat(w.of(1, 2, 3), request(4)));
        readSlowly(w.range(1000, 1000).pipe(w.mergeMap(request, 3)));
      },
      'groups that are subscribed at once': () =>
        w.range(0, 500).pipe(
          w.groupBy((n) => n % 200),
          w.mergeMap((group) => group.pipe(w.count())),
        ),
      'hundreds of idle groups': () =>
        w.concat(w.range(0, 200), w.NEVER).pipe(w.groupBy(String), w.mergeAll()),
      'groups that replay': () =>
        many().pipe(
          w.groupBy((n) => n % 2, { connector: () => new ReplaySubject() }),
          w.concatAll(),
        ),
      'groups that nobody wants': () =>
        many().pipe(
          w.groupBy((n) => n % 2),
          w.filter(({ key }) => key === 0),
          w.mergeAll(),
        ),
      'windows in turn': () =>
        many().pipe(
          w.windowCount(10),
          w.concatMap((window) => window.pipe(w.toArray())),
        ),
      'a hot stream behind a prefix': () => {
        const events = new Subject();
        readSlowly(events.pipe(w.startWith('a', 'b')), (value) => value === 'a' && events.next('kept'));
      },
      ...Object.fromEntries(
        Object.entries({
          'a merge': (live) => w.merge(live, w.EMPTY).pipe(w.startWith('a', 'b', 'c')),
          'fetched history': (live) => w.concat(w.from(Promise.resolve(['a', 'b'])).pipe(w.mergeAll()), live),
          'a running share': (live) => {
            const shared = live.pipe(share());
            shared.subscribe();
            return w.concat(['a', 'b'], shared);
          },
          'nested sequences': (live) => w.concat(['a', 'b'], w.concat(['c', 'a', 'd'], live)),
          'a trigger': (live) => w.concat(['a', 'b'], live.pipe(w.take(1)), ['c', 'a', 'd'], live),
        }).map(([name, make]) => [
          `live values that are kept behind ${name}`,
          () => {
            const live = new Subject();
            readSlowly(make(live), (value) => value === 'a' && setTimeout(() => live.next('kept'), 10));
          },
        ]),
      ),
      'rounds of a share that connects anew each time': () => {
        const ticks = new Subject();
        setInterval(() => ticks.next(), 2500);
        const shared = ticks.pipe(share());
        readSlowly(many().pipe(w.concatMap(() => shared.pipe(w.take(1), w.endWith('a')))));
      },
      'a late subscriber': () => {
        const events = new Subject();
        events.next('early');
        readSlowly(
          w.concat(
            ['a', 'b'],
            w.defer(() => events),
          ),
        );
      },
      'a long source that waits': () => w.range(0, 1000).pipe(w.concatMap(async (n) => n)),
      'a large batch': () => w.range(0, 50_000).pipe(w.batch(20_000), w.mapAsync(slowJob)),
      'a large batch for a slow loop': () => void readSlowly(w.range(0, 10_000).pipe(w.batch(2000))),
      'a large batch of events': () =>
        w.interval(10).pipe(
          w.batch(2000),
          w.mapAsync(() => sleep(21_000)),
        ),
      'a large prefetch': () => many().pipe(w.concatMap(slowJob, { prefetch: 900 })),
      'a large prefetch of jobs': () => many().pipe(w.mapAsync(slowJob, { prefetch: 900 })),
      'a long read ahead': () => void readSlowly(many().pipe(w.readAhead(900))),
      'a large buffer that drops': () =>
        w.interval(10).pipe(w.backpressure({ capacity: 900, overflow: 'dropOldest' }), w.mapAsync(slowJob)),
      'a long list of streams': () => w.concat(...times(600, () => w.NEVER)),
      'hundreds of jobs at once': () => w.range(0, 200).pipe(w.mergeMap(slowJob)),
      'subscriptions that end': () => times(200, () => state().pipe(share()).subscribe().unsubscribe()),
      'takeUntil last': () =>
        state().pipe(
          w.switchMap(() => w.interval(100)),
          w.takeUntil(w.timer(100)),
        ),
      'a promise after takeUntil': () =>
        state().pipe(
          w.takeUntil(w.timer(100)),
          w.switchMap(() => w.from(slowJob()).pipe(w.map(String))),
        ),
      ...Object.fromEntries(
        Object.entries({
          'a timer': () => w.timer(25_000),
          'a delay': (n) => w.of(n).pipe(w.delay(25_000)),
          'a callback': () => new w.Observable((down) => void slowJob().then(() => down.complete())),
          'a generator': async function* () {
            for (let page = 0; page < 25; page++) yield await sleep(1000);
          },
          'a retry': () => w.throwError(() => 1).pipe(w.retry({ delay: 25_000 })),
          'a reply': () => new Subject().pipe(w.first(Boolean)),
          'polling for an answer': () => w.interval(1000).pipe(w.take(25)),
          'a shared request': () => w.timer(25_000).pipe(share()),
        }).map(([name, job]) => [
          `a graceful stop that waits for ${name}`,
          () => w.interval(10).pipe(w.takeUntil(w.timer(100)), w.mergeMap(job, 4)),
        ]),
      ),
      'an inner stream that ends in time': () =>
        state().pipe(
          w.takeUntil(w.timer(100)),
          w.switchMap(() => w.timer(5000)),
        ),
      'a takeUntil that never fires': () =>
        w.of(1).pipe(
          w.takeUntil(new Subject()),
          w.switchMap(() => w.NEVER),
        ),
      'a takeUntil in an inner stream': () =>
        w.of(10, 1e6).pipe(w.mergeMap((time) => state().pipe(w.takeUntil(w.timer(time))))),
      'what follows a takeUntil': () =>
        state().pipe(w.takeUntil(w.timer(100)), w.concatWith(w.NEVER), w.switchMap(state)),
      'what follows it in the drop-in': () =>
        state().pipe(rx.takeUntil(rx.timer(100)), rx.concatWith(rx.NEVER)),
      'a repeat after takeUntil': () =>
        state().pipe(w.takeUntil(w.timer(100)), w.repeat({ delay: () => new Subject() }), w.switchMap(state)),
      'a sibling of a takeUntil': () =>
        state().pipe(w.takeUntil(w.timer(100)), w.mergeWith(state()), w.switchMap(state)),
    }),
  )('%s', async (_, program) => {
    expect(await warningsOf(program, { leakAfter: 100, backlogAfter: 500 })).toEqual([]);
  });
});

describe('a warning', () => {
  const loseValues = () => w.of(1, 2).pipe(w.groupBy(String), w.concatAll(), w.toArray()); // @losing

  test('goes to the console unless it is taken', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(w.noop);
    onTestFinished(() => warn.mockRestore());
    const inspector = inspect();
    loseValues().subscribe();
    inspector.stop();
    watch();
    loseValues().subscribe();
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`weirx: lost at ${at('losing')}\n  A group`)]]);
  });

  test("whose listener throws is no error of the pipeline's", async () => {
    const report = (hooks.report = vi.fn());
    onTestFinished(() => void (hooks.report = undefined));
    const error = new Error('listener');
    watch({
      onWarning: vi.fn().mockImplementation(() => {
        throw error;
      }),
    });
    expect(await w.lastValueFrom(loseValues())).toEqual([1]);
    expect(report.mock.calls).toEqual([[error]]);
  });

  test('does not come after stop, which leaves no timer', async () => {
    const { inspector, warnings } = watch();
    w.zip(many(), w.NEVER).subscribe();
    inspector.stop();
    expect(vi.getTimerCount()).toBe(0);
    loseValues().subscribe();
    expect(warnings).toEqual([]);
  });

  test('leaves a fake clock with no timer to run for ever', () => {
    const { warnings } = watch();
    w.zip(many(), w.NEVER).subscribe();
    vi.runAllTimers();
    expect(warnings).toHaveLength(1);
  });
});
