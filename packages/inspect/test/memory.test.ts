import * as w from '@weirx/core';
import { share } from '@weirx/multicast';
import { Subject } from '@weirx/subjects';
import { expect, test } from 'vitest';
import { sleep, watch } from './fixtures/watch.js';

async function survivors(references) {
  await sleep(0);
  gc();
  return references.filter((reference) => reference.deref() !== undefined).length;
}

const shapes = {
  steps: w.pipe(w.map(w.identity), w.filter(Boolean)),
  'inner streams': w.concatMap((value) => w.of(value).pipe(w.map(w.identity))),
  groups: w.pipe(w.groupBy(String), w.mergeAll()),
  sharing: share(),
  failures: w.mergeMap((value) =>
    w.throwError(() => new Error('', { cause: value })).pipe(w.catchError(() => [1])),
  ),
};

test.each(Object.entries(shapes))(
  'it holds no value and no finished subscription: %s',
  async (_, operator) => {
    const { inspector } = watch();
    const subject = new Subject();
    const stream = subject.pipe(operator);
    const open = stream.subscribe();
    const references = Array.from({ length: 20 }, () => {
      const [value, subscription] = [{}, stream.subscribe()];
      subject.next(value);
      inspector.report();
      subscription.unsubscribe();
      return [new WeakRef(value), new WeakRef(subscription)];
    }).flat();
    expect(await survivors(references)).toBe(0);
    expect(inspector.snapshot().subscriptions).toHaveLength(1);
    open.unsubscribe();
  },
);

test('its memory does not grow with the streams that have come and gone', () => {
  watch();
  const subject = new Subject();
  const open = subject.pipe(w.switchMap((n) => w.concat([n], w.NEVER).pipe(w.map(String)))).subscribe();
  const heapAfter = (count) => {
    for (let n = 0; n < count; n++) subject.next(n);
    gc();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(1000);
  expect((heapAfter(10_000) - before) / 10_000).toBeLessThan(100);
  open.unsubscribe();
});
