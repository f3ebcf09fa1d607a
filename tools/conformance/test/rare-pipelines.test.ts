// Faults that random pipelines hit too rarely for the quick run to guard against.
import * as core from '@weirx/core';
import { disableJit, enableJit } from '@weirx/core/jit';
import { multicast, publish, refCount, share } from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { afterEach, expect, it } from 'vitest';

const { concat, EMPTY, expand, finalize, Gate, groupBy, map, merge, mergeAll, mergeMap } = core;
const { Observable, of, skip, take, throwError, timeout, windowCount } = core;

afterEach(() => disableJit());

/** The signals that a consumer gets which starts paused, and pauses again after each. */
function oneAtATime(stream) {
  const gate = new Gate();
  const signals = [];
  const see = (signal) => {
    signals.push(signal);
    gate.pause();
  };
  gate.pause();
  stream.subscribe({ next: see, error: see, complete: () => see('|') }, { gate });
  for (let turn = 0; turn < 20; turn++) gate.resume();
  return signals;
}

it('merge with a limit keeps its order when it is subscribed while paused', () => {
  expect(oneAtATime(merge(of(1), of(2), of(3), 2))).toEqual([1, 2, 3, '|']);
});

it('an error does not overtake the values that a window has set off', () => {
  const failing = concat(
    of(1),
    throwError(() => 'boom'),
  );
  const doubled = failing.pipe(
    windowCount(1),
    mergeAll(),
    mergeMap((n) => of(n, n)),
  );
  expect(oneAtATime(doubled)).toEqual([1, 1, 'boom']);
});

it('a connectable of a connectable can be piped', () => {
  expect(of(1).pipe(publish(), publish(), map(String))).toBeInstanceOf(Observable);
});

it('timeout fires behind several shares', () => {
  const scheduler = new VirtualTimeScheduler();
  let failure;
  new Observable((subscriber) => subscriber.next(1))
    .pipe(timeout(50), share(), share(), share())
    .subscribe({ error: ({ name }) => (failure = [name, scheduler.now()]) }, { scheduler });
  scheduler.start();
  expect(failure).toEqual(['TimeoutError', 50]);
});

it('a source that a full queue and the consumer both hold back keeps its turn', () => {
  const project = (n) => (n === 'a' ? of('b', 'c') : n === 'b' ? of('d', 'e') : EMPTY);
  const expanded = (skipped) =>
    of('a', 'z').pipe(expand(project, { concurrency: 2, prefetch: 1 }), skip(skipped));
  for (let skipped = 0; skipped < 5; skipped++) {
    expect(oneAtATime(expanded(skipped))).toEqual(Array.from('abdecz|').slice(skipped));
  }
});

it.each([false, true])('a step that throws ends its source at once, after a take too (JIT: %s)', (jit) => {
  if (jit) enableJit({ threshold: 0 });
  const input = new Subject();
  const events = [];
  const complete = () => {
    input.next(null);
    events.push('returned');
  };
  input
    .pipe(
      finalize(() => events.push('torn down')),
      map((text) => text.length),
      take(1),
    )
    .subscribe({ complete });
  input.next('a');
  expect(events).toEqual(['torn down', 'returned']);
});

it('an error that has waited behind the values of a group does not wait again for later sources', () => {
  const failing = concat(
    of(1),
    throwError(() => 'boom'),
  );
  const doubled = merge(failing, of(2)).pipe(
    groupBy(String),
    mergeAll(),
    mergeMap((n) => of(n, n)),
  );
  expect(oneAtATime(doubled)).toEqual([1, 1, 'boom']);
});

it('a window is emitted once, although a value is sent in while it opens', () => {
  const [source, openings] = [new Subject(), new Subject()];
  const windows = [];
  const closing = () => (source.next(1), core.NEVER);
  source.pipe(core.windowToggle(openings, closing)).subscribe((window) => windows.push(window));
  openings.next(0);
  expect(windows).toHaveLength(1);
});

it('a boundary that fails after the end does not take the last buffer with it', () => {
  const [gate, boundaries, signals] = [new Gate(), new Subject(), []];
  const note = (signal) => signals.push(signal);
  gate.pause();
  EMPTY.pipe(core.buffer(boundaries)).subscribe(
    { next: note, error: note, complete: () => note('|') },
    { gate },
  );
  boundaries.error('late');
  gate.resume();
  expect(signals).toEqual([[], '|']);
});

it('cleanup is awaited although another teardown ends the consumer first', async () => {
  const [winner, order] = [new Subject(), []];
  const job = () => new Promise((resolve) => setTimeout(() => resolve(order.push('job'))));
  const result = core.lastValueFrom(
    core.onErrorResumeNext(core.race(winner, of(1).pipe(core.mapAsync(job)))),
  );
  winner.next(1);
  winner.complete();
  await result.then(() => order.push('result'));
  expect(order).toEqual(['job', 'result']);
});

it("skipWhile's index counts only the values that it asks about", () => {
  const [source, indexes] = [new Subject(), []];
  const skips = (value, index) => {
    indexes.push(index);
    if (value === 'outer') for (const inner of ['opens', 'passes']) source.next(inner);
    return value !== 'opens';
  };
  source.pipe(core.skipWhile(skips)).subscribe();
  for (const value of ['outer', 'next']) source.next(value);
  expect(indexes).toEqual([0, 1, 2]);
});

it('refCount leaves no connection behind for one who joins as the source fails', () => {
  const [source, subject] = [new Subject(), new Subject()];
  const join = () => shared.subscribe({ error() {} });
  let open = 0;
  const counted = core.defer(() => (open++ === 0 ? source.pipe(finalize(join)) : core.NEVER));
  const shared = counted.pipe(
    finalize(() => open--),
    multicast(subject),
    refCount(),
  );
  join();
  source.error('boom');
  expect(open).toBe(0);
});
