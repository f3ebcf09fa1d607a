import * as core from '@weirx/core';
import * as dropIn from '@weirx/rxjs';
import * as rxjs from 'rxjs';
import { expect, it } from 'vitest';
import { reportedErrors } from '../../core/test/fixtures/probes.js';

const fail = () => {
  throw new Error('stuck');
};

const sources = {
  'a synchronous producer': (rx) => new rx.Observable((subscriber) => (subscriber.next(1), fail)),
  'a running producer': (rx, ticks) => rx.Observable.create((subscriber) => (ticks.push(subscriber), fail)),
  finalize: (rx, ticks) =>
    new rx.Observable((subscriber) => void ticks.push(subscriber)).pipe(rx.finalize(fail)),
  fromEventPattern: (rx, ticks) => rx.fromEventPattern((next) => ticks.push({ next }), fail),
};

function play(rx, source) {
  const [log, ticks] = [[], []];
  source(rx, ticks)
    .pipe(rx.take(1))
    .subscribe({
      next: (value) => log.push(value),
      error: () => log.push('#'),
      complete: () => log.push('|'),
    });
  for (const tick of ticks) tick.next(1);
  return log;
}

it.each(Object.entries(sources))(
  'under take, the failing teardown of %s goes unheard, as in RxJS',
  (_, source) => {
    const reported = reportedErrors();
    expect(play(dropIn, source)).toEqual(play(rxjs, source));
    expect(reported).toEqual([]);
    play(core, sources.finalize);
    expect(reported).toHaveLength(1);
  },
);
