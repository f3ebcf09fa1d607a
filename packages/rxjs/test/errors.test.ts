import * as core from '@weirx/core';
import * as subjects from '@weirx/subjects';
import { expect, test } from 'vitest';
import { raise, same } from './side-by-side.js';

/** What a logger sees. RxJS's errors show their stack too, which the drop-in's do not. */
function logged(error) {
  const { stack: _, ...fields } = JSON.parse(JSON.stringify(error));
  return [fields, Object.keys({ ...error }).includes('message')];
}

const closed = (subject) => (subject.unsubscribe(), subject);

/** Each throws, or returns an error, or a stream or a promise that fails. */
const failures = (rx) => [
  () => new rx.EmptyError(),
  () => new rx.ArgumentOutOfRangeError(),
  () => new rx.NotFoundError('none'),
  () => new rx.SequenceError('many'),
  () => new rx.ObjectUnsubscribedError(),
  () => new rx.TimeoutError(),
  () => new rx.UnsubscriptionError(['why']),
  () => new (class extends rx.EmptyError {})(),
  ...[rx.first, rx.last, rx.single, rx.throwIfEmpty].map((operator) => () => rx.EMPTY.pipe(operator())),
  () => rx.of(1, 2).pipe(rx.single()),
  () => rx.of(0).pipe(rx.single(Boolean)),
  () => rx.of(1).pipe(rx.elementAt(1)),
  () => rx.elementAt(-1),
  () => rx.firstValueFrom(rx.EMPTY),
  () => rx.lastValueFrom(rx.EMPTY),
  () => rx.NEVER.pipe(rx.timeout(1)),
  () => closed(new rx.Subject()).next(1),
  () => closed(new rx.ReplaySubject()).asObservable().subscribe(),
  () => closed(new rx.BehaviorSubject(1)).value,
  () => rx.firstValueFrom(rx.NEVER.pipe(rx.window(rx.NEVER))).then((window) => window.subscribe()),
  () => closed(new rx.Subscription(() => raise('why'))),
  () => closed(rx.NEVER.pipe(rx.finalize(() => raise('why'))).subscribe()),
];

async function errorOf(rx, fail) {
  try {
    const result = fail();
    return await (rx.isObservable(result) ? result.forEach(() => {}) : result);
  } catch (error) {
    return error;
  }
}

same('every error shows its name and message to a logger', async (rx, log) => {
  for (const fail of failures(rx)) {
    const error = await errorOf(rx, fail);
    expect(error, String(fail)).toBeInstanceOf(Error);
    log(logged(error));
  }
});

test('an error shows no stack', async () => {
  const { EmptyError } = await import('@weirx/rxjs');
  expect(JSON.stringify(new EmptyError())).toBe('{"name":"EmptyError","message":"no elements in sequence"}');
});

test("the native packages' errors keep their message to themselves, as the host's do", async () => {
  for (const fail of [
    () => new core.EmptyError(),
    () => new core.UnsubscriptionError(['why']),
    ...[core.first(), core.last(), core.single(), core.elementAt(0)].map(
      (operator) => () => operator(core.EMPTY),
    ),
    () => core.firstValueFrom(core.EMPTY),
    () => core.NEVER.pipe(core.timeout(1)),
    () => closed(new subjects.Subject()).next(1),
  ]) {
    const error = await errorOf(core, fail);
    expect(Object.keys(error), String(fail)).toContain('name');
    expect(Object.keys(error), String(fail)).not.toContain('message');
  }
});
