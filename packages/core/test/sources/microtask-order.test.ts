// Programs come to lean on the microtask in which a value arrives, so each case pins it.
import * as rx from '@weirx/core';
import { expect, it } from 'vitest';

/** Each signal, with how many microtasks of a rival chain had run before it. */
async function timeline(start) {
  const log = [];
  let turn = 0;
  const rival = (async () => {
    for (; turn < 60; turn++) await undefined;
  })();
  const note = (what) => log.push(`${what}@${turn}`);
  const started = start();
  if (started instanceof Promise) started.then(note, (error) => note(`#${error}`));
  else started.subscribe({ next: note, error: (error) => note(`#${error}`), complete: () => note('|') });
  await rival;
  return log.join(' ');
}

async function* numbers() {
  yield* [1, 2, 3];
}
const job = async (n) => n;
const slowJob = async (n) => {
  for (let wait = n; wait < 3; wait++) await undefined;
  return n;
};
const failing = async (n) => {
  if (n === 2) throw 'two';
  return n;
};
const thenable = { then: (resolve) => void resolve('now') };
const intercepted = (n) =>
  rx
    .defer(() => failing(n))
    .pipe(
      rx.timeout(1000),
      rx.tap(rx.noop),
      rx.catchError(() => rx.of('caught')),
    );

const cases = {
  'a promise': [() => rx.from(job(1)), '1@1 |@1'],
  'a rejected promise': [() => rx.from(failing(2)), '#two@1'],
  'a thenable that answers at once': [
    () => rx.of(1, 2).pipe(rx.concatMap(() => thenable)),
    'now@0 now@0 |@0',
  ],
  'an async generator': [() => rx.from(numbers()), '1@3 2@6 3@9 |@12'],
  'concatMap over an array': [() => rx.of(1, 2, 3).pipe(rx.concatMap(job)), '1@1 2@2 3@3 |@3'],
  'concatMap over a generator': [() => rx.from(numbers()).pipe(rx.concatMap(slowJob)), '1@6 2@8 3@10 |@12'],
  'concatMap that pauses a generator': [
    () => rx.from(numbers()).pipe(rx.concatMap((n) => slowJob(n - 6), { prefetch: 1 })),
    '-5@12 -4@20 -3@27 |@27',
  ],
  'concatMap with a failure': [() => rx.of(1, 2, 3).pipe(rx.concatMap(failing)), '1@1 #two@2'],
  'mergeMap with no limit': [() => rx.of(1, 2, 3).pipe(rx.mergeMap(slowJob)), '3@1 2@2 1@3 |@3'],
  'mergeMap with a limit': [() => rx.range(1, 5).pipe(rx.mergeMap(slowJob, 2)), '2@2 1@3 3@3 4@4 5@4 |@4'],
  switchMap: [() => rx.of(1, 2, 3).pipe(rx.switchMap(job)), '3@1 |@1'],
  exhaustMap: [() => rx.from(numbers()).pipe(rx.exhaustMap(slowJob)), '1@6 2@8 3@10 |@12'],
  forkJoin: [() => rx.forkJoin([slowJob(1), job(2)]), '1,2@3 |@3'],
  lastValueFrom: [() => rx.lastValueFrom(intercepted(1)), '1@2'],
  'lastValueFrom after catchError': [() => rx.lastValueFrom(intercepted(2)), 'caught@2'],
  firstValueFrom: [() => rx.firstValueFrom(rx.from(numbers())), '1@4'],
  forEach: [() => rx.of(1, 2).pipe(rx.concatMap(job)).forEach(rx.noop), 'undefined@3'],
};

it.each(Object.entries(cases))('%s keeps its place among microtasks', async (_name, [start, expected]) => {
  expect(await timeline(start)).toBe(expected);
});
