// The static functions whose arguments or errors are Java's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import type { Factory, Rows } from '../chain/dialect.js';
import { type Declared, forms } from '../chain/forms.js';
import * as make from '../chain/sources.js';
import type { Cleanup } from '../chain/teardown.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';
import { withBothErrors } from './actions.js';
import { CancellationException, TimeoutException } from './exceptions.js';
import { type BackpressureMode, underMode } from './flow.js';
import { Emitter } from './subscriptions.js';
import { inUnits, type TimeUnit, toMillis } from './time-unit.js';

export interface OwnFactories<K extends Kind> {
  create<T>(
    produce: (subscriber: Emitter<T>) => Cleanup | void | Promise<void>,
    mode?: BackpressureMode,
  ): Of<K, T>;
  from<S extends Source>(input: S, scheduler?: Scheduler): Of<K, Item<S>>;
  /** A promise stands for a Future. The time counts from each subscription. */
  from<T>(future: PromiseLike<T>, timeout: number, unit: TimeUnit): Of<K, T>;
  fromCallable<T>(callable: () => T): Of<K, T>;
  interval(period: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  interval(initialDelay: number, period: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  timer(delay: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  timer(delay: number, period: number, unit: TimeUnit, scheduler?: Scheduler): Of<K, number>;
  /** With `disposeEagerly`, the resource goes before the subscriber hears of the end. */
  using<R, S extends Source>(
    make: () => R,
    streamFor: (resource: R) => S,
    dispose: (resource: R) => void,
    disposeEagerly?: boolean,
  ): Of<K, Item<S>>;
}

const cancelledByAbort = (error: any): core.Observable<never> =>
  core.throwError(() =>
    error?.name === 'AbortError'
      ? new CancellationException('from: the future was cancelled', { cause: error })
      : error,
  );

const from: Factory = (call, input, scheduler) => {
  const stream = make.from(call, input, scheduler) as core.Observable<unknown>;
  return typeof input.then === 'function' ? stream.pipe(core.catchError(cancelledByAbort)) : stream;
};

const fromWithin: Factory = (call, future, timeout, unit) => {
  const first = toMillis(call.name, timeout, unit);
  const expired = core.throwError(() => new TimeoutException(`from: no result within ${first} ms`));
  return (from(call, future) as core.Observable<unknown>).pipe(core.timeout({ first, with: () => expired }));
};

/** With one time it is `lone`; with a delay and a period, a periodic timer. */
function ticking(lone: Factory): Declared<Factory> {
  return forms<unknown>({
    'time: number, unit, scheduler?': inUnits(lone),
    'delay: number, period: number, unit, scheduler?': (call, delay, period, unit, scheduler) =>
      make.timer(call, toMillis(call.name, delay, unit), toMillis(call.name, period, unit), scheduler),
  });
}

const using: Factory = (call, makeResource, makeStream, dispose, eagerly) => {
  const streamFor = call.returningStream('streamFor', makeStream);
  return new core.Observable((down) => {
    const resource = makeResource();
    let held = true;
    const release = (): void => {
      if (!held) return;
      held = false;
      dispose(resource);
    };
    try {
      const releasing = withBothErrors(call.name, core.tap({ error: release, complete: release }));
      down.listen(streamFor(resource).pipe(eagerly ? releasing : core.identity));
    } catch (error) {
      down.error(error);
    }
    return release;
  });
};

const unmanaged: Factory = /* @__PURE__ */ make.create(Emitter);

export const ownFactories: Rows<OwnFactories<Kind>, Declared<Factory>> = {
  create: forms({
    'produce: function': unmanaged,
    'produce: function, mode: string': (call, produce, mode) =>
      (unmanaged(call, produce) as core.Observable<unknown>).pipe(underMode(call, mode)),
  }),
  from: forms({ 'input: stream, scheduler?': from, 'future: stream, timeout: number, unit': fromWithin }),
  fromCallable: forms({ 'callable: function': (_, callable) => core.defer(() => [callable()]) }),
  interval: ticking(make.interval),
  timer: ticking(make.timer),
  using: forms({ 'make: function, streamFor: function, dispose: function, disposeEagerly?: boolean': using }),
};
