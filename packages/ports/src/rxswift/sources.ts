// The static functions with argument labels, or with times in seconds.
import * as core from '@weirx/core';
import { isScheduler } from '@weirx/core/engine';
import { isStream } from '../chain/argument-kinds.js';
import type { Call } from '../chain/call.js';
import type { Factory, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import { latestRows } from '../chain/latest-rows.js';
import { type CombiningList, takingArray } from '../chain/list-selector.js';
import * as make from '../chain/sources.js';
import type { Cleanup } from '../chain/teardown.js';
import type { Item, Items, Kind, Of, Source } from '../chain/types/kind.js';
import type { SourceSignatures } from '../chain/types/source-signatures.js';
import { isOnly, thenLabels, unlabelled } from './labels.js';
import { type On, toMilliseconds } from './scheduler.js';

type Stream = core.Observable<unknown>;

interface CombiningByLabel<K extends Kind> {
  <S extends readonly Source[], R>(
    sources: readonly [...S],
    labels: { resultSelector: (values: Items<S>) => R },
  ): Of<K, R>;
  <S extends readonly Source[], R>(
    ...sourcesAndLabels: [...S, { resultSelector: (...values: Items<S>) => R }]
  ): Of<K, R>;
}

export interface OwnFactories<K extends Kind> {
  just<T>(element: T, labels?: On): Of<K, T>;
  of: (<T>(...elementsAndLabels: [...T[], Required<On>]) => Of<K, T>) & SourceSignatures<K>['of'];
  from<S extends Source>(input: S, labels?: On): Of<K, Item<S>>;
  from<T>(labels: On & { optional: T }): Of<K, NonNullable<T>>;
  range(labels: On & { start: number; count: number }): Of<K, number>;
  repeatElement<T>(element: T, labels?: On): Of<K, T>;
  generate<T>(
    labels: On & { initialState: T; condition: (state: T) => unknown; iterate: (state: T) => T },
  ): Of<K, T>;
  generate<T>(
    labels: On & { initialState: T; condition: (state: T) => unknown },
    iterate: (state: T) => T,
  ): Of<K, T>;
  interval(seconds: number, labels?: On): Of<K, number>;
  timer(seconds: number, labels?: On & { period?: number }): Of<K, number>;
  using<R extends Cleanup, S extends Source>(
    resourceFactory: () => R,
    observableFactory: ((resource: R) => S) | { observableFactory: (resource: R) => S },
  ): Of<K, Item<S>>;
  catch: SourceSignatures<K>['join'] &
    (<S extends Source>(labels: { sequence: Iterable<S> }) => Of<K, Item<S>>);
  catchError: OwnFactories<K>['catch'];
  zip: CombiningList<K> & SourceSignatures<K>['combine'] & CombiningByLabel<K>;
  combineLatest: OwnFactories<K>['zip'];
}

/** `combine` gets the streams, and a function of their values. */
function combining(combine: (streams: Stream[], selector: any) => Stream): Declared<Factory> {
  const selectorIn = (call: Call, selector: unknown) =>
    call.callback('resultSelector', unlabelled('resultSelector', selector));
  return forms<unknown>({
    'sources: array, selector?: function | {resultSelector}': (call, sources, selector) =>
      combine(
        call.streams([sources]),
        selector == null ? undefined : takingArray(selectorIn(call, selector)),
      ),
    '...sources: stream, selector: function | {resultSelector}': (call, sources, selector) =>
      combine(call.streams([sources]), selectorIn(call, selector)),
    '...sources: stream': (call, ...sources) => combine(call.streams([sources]), undefined),
  });
}

/** No sources give one row, which is empty. */
function combineLatest(streams: Stream[], selector: any): Stream {
  return streams.length > 0 ? latestRows(streams, selector) : core.defer(() => [selector ? selector() : []]);
}

const firstToSucceed: Declared<Factory> = forms<unknown>({
  '{sequence}': (call, { sequence }) => make.firstToSucceed(call, Array.from(sequence)),
  '...sources: stream': make.firstToSucceed,
});

export const ownFactories: Rows<OwnFactories<Kind>, Declared<Factory>> = {
  just: thenLabels('element: any', (call, element, { scheduler }) => make.just(call, element, scheduler)),
  of: taking('...elements: any', (call, ...elements) => {
    const last = elements.at(-1);
    const scheduled = isOnly(['scheduler'], last) && isScheduler(last.scheduler);
    return scheduled ? make.from(call, elements.slice(0, -1), last.scheduler) : make.of(call, ...elements);
  }),
  from: thenLabels('input: stream | {optional}', (call, input, { scheduler }) => {
    if (isStream(input)) return make.from(call, input, scheduler);
    return make.from(call, input.optional == null ? [] : [input.optional], input.scheduler ?? scheduler);
  }),
  range: taking('labels: object', (call, { start, count, scheduler }) =>
    make.range(call, start, count, scheduler),
  ),
  repeatElement: thenLabels('element: any', (call, element, { scheduler }) =>
    make.repeat(call, element, null, scheduler),
  ),
  generate: taking('labels: object, iterate?: function', (call, labels, iterate) =>
    make.generate(
      call,
      labels.initialState,
      labels.condition,
      iterate ?? labels.iterate,
      core.identity,
      labels.scheduler,
    ),
  ),
  interval: thenLabels('seconds: number', (call, seconds, { scheduler }) =>
    make.interval(call, toMilliseconds(call.name, 'period', seconds), scheduler),
  ),
  timer: thenLabels('seconds: number', (call, seconds, { period, scheduler }) =>
    make.timer(
      call,
      toMilliseconds(call.name, 'the time', seconds),
      period == null ? undefined : toMilliseconds(call.name, 'period', period),
      scheduler,
    ),
  ),
  using: taking(
    'resourceFactory: function, observableFactory: function | {observableFactory}',
    (call, makeResource, makeStream) =>
      make.using(call, makeResource, unlabelled('observableFactory', makeStream)),
  ),
  catch: firstToSucceed,
  catchError: firstToSucceed,
  zip: combining((streams, selector) => core.zip(streams, selector)),
  combineLatest: combining(combineLatest),
};
