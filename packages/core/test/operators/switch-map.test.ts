import { map, Observable, switchAll, switchMap, switchScan } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { record } from '../fixtures/record.js';

describe.each([
  ['switchMap', switchMap],
  ['switchAll', (project) => (source) => source.pipe(map(project), switchAll())],
  ['switchScan', (project) => switchScan((_, value) => project(value), '')],
])('%s runs only the newest inner stream', (name, switching) => {
  /** Starts the inner streams of `sent`. The one named `a` makes the outer emit `new` at the given moment. */
  function run(moment: string, sent: string[]) {
    const [outer, ticks] = [new Subject<string>(), new Subject<void>()];
    const running = new Set<string>();
    const project = (inner: string) => {
      const at = (now: string) => inner === 'a' && now === moment && outer.next('new');
      at('projection');
      return new Observable((subscriber) => {
        running.add(inner);
        at('subscription');
        ticks.pipe(map(() => inner)).subscribe(subscriber);
        return () => (running.delete(inner), at('teardown'));
      });
    };
    const seen = record(outer.pipe(switching(project)));
    for (const value of sent) outer.next(value);
    ticks.next();
    expect([seen.values, [...running]]).toEqual([['new'], ['new']]);
    outer.complete();
    expect(seen.completed).toBe(false);
    ticks.complete();
    expect(seen.completed).toBe(true);
  }

  it('when one makes the outer emit while being subscribed', () => run('subscription', ['a']));

  it('when one makes the outer emit while being torn down', () => run('teardown', ['a', 'b']));

  // Before switchAll the projection is map's, which hands over the older stream last.
  if (name !== 'switchAll') it('when the projection makes the outer emit', () => run('projection', ['a']));
});
