// Holds the table of deep paths to RxJS's own files. `npm run test:install` loads what is built from it.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { deepPaths, deepSources } from '../../../scripts/deep-paths.mjs';

const require = createRequire(import.meta.url);
const typings = join(dirname(require.resolve('rxjs/package.json')), 'dist/types/internal');

const sources = {};
for (const source of deepSources) sources[source] = await import(join(import.meta.dirname, '../src', source));
const entries = deepSources.filter((source) => source.endsWith('index'));
const realEntry = (source) => require(`rxjs/${source}`.replace('/index', ''));

/** Each of RxJS's modules, with the names of its values and types. */
const declared = new Map(
  readdirSync(typings, { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => {
      const text = readFileSync(join(typings, file), 'utf8');
      const names = [...text.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name);
      return [file.replaceAll(sep, '/').replace('.d.ts', ''), [...new Set(names)]];
    }),
);

const offered = (path) => (deepPaths.get(path) ?? []).map(({ name }) => name);

function ours(path) {
  const values = (deepPaths.get(path) ?? []).filter(({ isType }) => !isType);
  return Object.fromEntries(values.map(({ source, name }) => [name, sources[source][name]]));
}

test('each path offers only what RxJS has there, and of the same kind', () => {
  for (const path of deepPaths.keys()) {
    expect(declared.get(path), path).toEqual(expect.arrayContaining(offered(path)));
    for (const [name, value] of Object.entries(ours(path))) {
      expect(typeof value, `${path} ${name}`).toBe(typeof require(`rxjs/internal/${path}`)[name]);
    }
  }
});

test('what RxJS exports both from a path and from an entry point is one object here too', () => {
  const compared = new Set();
  for (const path of declared.keys()) {
    if (path === 'umd') continue;
    const [real, offers] = [require(`rxjs/internal/${path}`), ours(path)];
    for (const entry of entries) {
      for (const name of Object.keys(real).filter((name) => realEntry(entry)[name] === real[name])) {
        expect(offers[name], `${path} ${name}`).toBe(sources[entry][name]);
        compared.add(`${entry} ${name}`);
      }
    }
  }
  expect(compared).toEqual(
    new Set(entries.flatMap((entry) => Object.keys(sources[entry]).map((name) => `${entry} ${name}`))),
  );
});

test('only private helpers are left out', () => {
  const leftOut = [...declared].flatMap(([path, names]) =>
    names.filter((name) => !offered(path).includes(name)),
  );
  const helpers = `
    EMPTY_OBSERVER EMPTY_SUBSCRIPTION EventListenerObject Immediate OperatorSubscriber ProgressEventType
    SubscriptionLoggable TestTools animationFrameProvider applyMixins argsArgArrayOrObject argsOrArgArray arrRemove
    bindCallbackInternals captureError combineLatestInit createErrorClass createFind createInvalidObservableTypeError
    createObject createOperatorSubscriber dateTimestampProvider errorContext executeSchedule fromAjax fromArrayLike
    fromAsyncIterable fromInteropObservable fromIterable fromPromise fromReadableStreamLike fromSubscribable
    getSymbolIterator getXHRResponse hasLift immediateProvider innerFrom intervalProvider isArrayLike isAsyncIterable
    isFunction isInteropObservable isIterable isPromise isReadableStreamLike isScheduler isSubscription isValidDate iterator
    joinAllInternals mapOneOrManyArgs mergeInternals not observeNotification operate performanceTimestampProvider popNumber
    popResultSelector popScheduler raceInit readableStreamLikeToAsyncGenerator reportUnhandledError scanInternals
    scheduleArray scheduleAsyncIterable scheduleIterable scheduleObservable schedulePromise scheduleReadableStreamLike
    subscribeToArray timeoutProvider`;
  expect(leftOut.sort()).toEqual(helpers.match(/\w+/g));
});

test('the classes that no entry point exports are those of the objects that the drop-in makes', () => {
  const rx = sources.index;
  const classAt = (path) => ours(path)[path.split('/').at(-1)];
  for (const kind of ['Async', 'Asap', 'Queue', 'AnimationFrame']) {
    const scheduler = rx[`${kind[0].toLowerCase()}${kind.slice(1)}Scheduler`];
    const action = scheduler.schedule(() => {}, 1000);
    action.unsubscribe();
    expect(scheduler).toBeInstanceOf(classAt(`scheduler/${kind}Scheduler`));
    expect(action).toBeInstanceOf(classAt(`scheduler/${kind}Action`));
    expect(action).toBeInstanceOf(classAt('scheduler/Action'));
  }
  expect(new rx.Subject().pipe(rx.map(String))).toBeInstanceOf(ours('Subject').AnonymousSubject);

  const tests = new sources['testing/index'].TestScheduler(() => {});
  const cold = tests.createColdObservable('a|');
  cold.subscribe();
  expect(cold).toBeInstanceOf(classAt('testing/ColdObservable'));
  expect(cold.subscriptions[0]).toBeInstanceOf(classAt('testing/SubscriptionLog'));
  expect(tests.createHotObservable('a|')).toBeInstanceOf(classAt('testing/HotObservable'));
});
