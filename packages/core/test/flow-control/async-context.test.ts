import { AsyncLocalStorage } from 'node:async_hooks';
import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { expect, it } from 'vitest';

const user = new AsyncLocalStorage();
const names = ['ada', 'bob', 'cy', 'di'];

const queues = {
  backpressure: w.backpressure(),
  readAhead: w.readAhead(2),
  rateLimit: w.rateLimit(1, 2),
  valve: w.valve(w.timer(2).pipe(w.map(() => true))),
  batch: w.pipe(
    w.batch(1),
    w.map(([name]) => name),
  ),
  mergeMapOrdered: w.mergeMapOrdered((name) => w.timer(name === 'ada' ? 5 : 1).pipe(w.map(() => name)), 2),
  concatEager: (source) => w.concatEager(w.timer(2).pipe(w.ignoreElements()), source),
  'the kept values of a sequence': w.pipe(w.startWith('', '', '')),
  lines: w.pipe(
    w.map((name) => `${name}\n`),
    w.lines(),
  ),
  reorder: w.reorder((name) => names.indexOf(name), { lateness: 2 }),
  mergeSorted: (source) => w.mergeSorted([source, w.timer(2).pipe(w.ignoreElements())], (name) => name),
};

it.each(Object.entries(queues))('a value keeps the context of its arrival through %s', async (_, queue) => {
  const requests = new Subject();
  const work = w.mapAsync(async (name) => name && `${name}:${user.getStore()}`);
  const answers = w.lastValueFrom(requests.pipe(queue, work, w.filter(Boolean), w.toArray()));
  for (const name of names) user.run(name, () => requests.next(name));
  requests.complete();
  expect(await answers).toEqual(names.map((name) => `${name}:${name}`));
});

it('a source that a queue holds back goes on in its own context', async () => {
  const requests = new Subject();
  const answers = w.lastValueFrom(
    requests.pipe(
      w.mergeMap((name) => [name, name, name]),
      w.rateLimit(1, 1, { prefetch: 1 }),
      w.map((name) => name === user.getStore()),
      w.toArray(),
    ),
  );
  for (const name of names) user.run(name, () => requests.next(name));
  requests.complete();
  expect(await answers).toEqual(Array(12).fill(true));
});
