import * as w from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { describe, expect, it } from 'vitest';
import { logTo, nextTask } from '../fixtures/probes.js';

const stages = {
  switchMap: () => w.switchMap((value) => w.of(value)),
  concatMap: () => w.concatMap((value) => w.defer(() => w.of(value))),
  catchError: () => w.catchError((error) => w.throwError(() => error)),
  take: () => w.take(5),
};

function chain(source, stage, depth) {
  let stream = source;
  for (let count = 0; count < depth; count++) stream = stream.pipe(stage());
  return stream;
}

const overflowOrResult = /^(1,complete|(1,)?error: .*(call stack|unsubscription).*)$/s;

describe.each(Object.entries(stages))('a chain of %s', (_, stage) => {
  it('works at a depth of 250', () => {
    const log = [];
    chain(w.of(1), stage, 250).subscribe(logTo(log));
    expect(log).toEqual([1, 'complete']);
  });

  // At one depth or another the stack runs out in subscribing, in the value, and in the completion.
  it.each([1000, 2000, 20_000])('ends or fails at a depth of %d', async (depth) => {
    const [cold, hot] = [[], []];
    const subject = new Subject();
    chain(w.of(1), stage, depth).subscribe(logTo(cold));
    chain(subject, stage, depth).subscribe(logTo(hot));
    subject.next(1);
    try {
      subject.complete();
    } catch (error) {
      // The teardown may overflow as well, after the consumer has heard.
      expect(error.name).toBe('UnsubscriptionError');
    }
    await nextTask();
    expect(cold.join()).toMatch(overflowOrResult);
    expect(hot.join()).toMatch(overflowOrResult);
  });
});
