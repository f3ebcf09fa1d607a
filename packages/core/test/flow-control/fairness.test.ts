import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';

const queues = {
  backpressure: w.backpressure(),
  readAhead: w.readAhead(10),
  batch: w.pipe(
    w.batch(1),
    w.map(([value]) => value),
  ),
  valve: w.valve(w.of(true)),
  rateLimit: w.rateLimit(1e6, 1),
  mapAsync: w.mapAsync(async (value) => value),
  mergeMapOrdered: w.mergeMapOrdered((value) => [value], 1),
  concatEager: (source) => w.concatEager(source),
  mergeSorted: (source) => w.mergeSorted([source], Number),
  concatMap: w.concatMap((value) => [value]),
  'mergeMap with a limit': w.mergeMap((value) => [value], 2),
  lines: w.pipe(
    w.map((value) => `${value}\n`),
    w.lines(),
  ),
};

it.each(Object.entries(queues))('inputs of a merge take turns behind %s', async (_, queue) => {
  const subjects = [new Subject(), new Subject(), new Subject()];
  const iterator = w.merge(...subjects.map((subject) => subject.pipe(queue)))[Symbol.asyncIterator]();
  const first = iterator.next();
  subjects.forEach((subject, index) => {
    for (let count = 0; count < 400; count++) subject.next(index);
  });
  const served = [0, 0, 0];
  served[(await first).value]++;
  for (let count = 1; count < 300; count++) served[(await iterator.next()).value]++;
  await iterator.return();
  expect(Math.max(...served) - Math.min(...served), String(served)).toBeLessThanOrEqual(4);
});
