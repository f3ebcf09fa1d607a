import { inspect } from 'node:util';
import * as ours from '@weirx/rxjs';
import * as ourAjax from '@weirx/rxjs/ajax';
import * as ourFetch from '@weirx/rxjs/fetch';
import * as ourOperators from '@weirx/rxjs/operators';
import * as ourTesting from '@weirx/rxjs/testing';
import * as ourSocket from '@weirx/rxjs/webSocket';
import * as real from 'rxjs';
import * as realAjax from 'rxjs/ajax';
import * as realFetch from 'rxjs/fetch';
import * as realOperators from 'rxjs/operators';
import * as realTesting from 'rxjs/testing';
import * as realSocket from 'rxjs/webSocket';
import { expect, test, vi } from 'vitest';

export const dropIn = {
  ...ours,
  ...ourAjax,
  ...ourFetch,
  ...ourTesting,
  ...ourSocket,
  operators: ourOperators,
};
export const rxjs = {
  ...real,
  ...realAjax,
  ...realFetch,
  ...realTesting,
  ...realSocket,
  operators: realOperators,
};

/** The host words these itself, with the names of variables in them. */
const hostWording = /is not a function|Cannot read properties|Cannot destructure/;

/** A copy that does not depend on which library made it. */
function plain(value) {
  if (value instanceof Error)
    return `${value.name}: ${hostWording.test(value.message) ? 'misuse' : value.message}`;
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value === 'function') return 'a function';
  if (typeof value?.subscribe === 'function') return 'a stream';
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]));
}

const oneLine = { depth: null, breakLength: Infinity, compact: true, sorted: true, maxArrayLength: null };

function createLog(entries) {
  const log = (...parts) => void entries.push(inspect(plain(parts), oneLine));
  log.observer = (name = '') => ({
    next: (value) => log(name, 'next', value),
    error: (error) => log(name, 'error', error),
    complete: () => log(name, 'complete'),
  });
  log.attempt = (action) => {
    try {
      log('returned', action());
    } catch (error) {
      log('threw', error);
    }
  };
  return log;
}

export async function trace(library, scenario) {
  const entries = [];
  const settings = { ...library.config };
  try {
    await scenario(library, createLog(entries));
    return entries;
  } finally {
    Object.assign(library.config, settings);
    vi.useRealTimers();
    vi.unstubAllGlobals();
  }
}

/** A test that `scenario(library, log)` logs the same on the drop-in as on RxJS. */
export function same(name, scenario) {
  test(name, async () => {
    const expected = await trace(rxjs, scenario);
    expect(expected).not.toEqual([]);
    expect(await trace(dropIn, scenario)).toEqual(expected);
  });
}

/** Logs, in virtual time, what `build(helpers, scheduler)` emits and when its marble streams are subscribed. */
export function play(rx, log, build) {
  const scheduler = new rx.TestScheduler((actual) => log(actual));
  const streams = [];
  const kept =
    (make) =>
    (...args) =>
      streams[streams.push(make(...args)) - 1];
  log.attempt(() =>
    scheduler.run((helpers) => {
      const stream = build({ ...helpers, cold: kept(helpers.cold), hot: kept(helpers.hot) }, scheduler);
      helpers.expectObservable(stream, '^ 40ms !').toBe('');
    }),
  );
  log(streams.map((stream) => stream.subscriptions));
}

/** Fakes only `Date` and the timer functions, as older fake timers do. */
export function fakeTimers() {
  vi.useFakeTimers({
    now: 0,
    toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'],
  });
}

export const settled = () => new Promise((resolve) => setImmediate(resolve));

export function raise(error) {
  throw error;
}
