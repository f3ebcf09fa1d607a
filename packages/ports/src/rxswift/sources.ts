// The static functions with argument labels, or with times in seconds.
import * as core from '@weirx/core';
import type { Factory, Rows } from '../chain/dialect.js';
import * as make from '../chain/sources.js';
import type { Cleanup } from '../chain/teardown.js';
import type { Item, Kind, Of, Source } from '../chain/types/kind.js';
import { type On, toMilliseconds } from './scheduler.js';

export interface OwnFactories<K extends Kind> {
  just<T>(element: T, labels?: On): Of<K, T>;
  from<S extends Source>(input: S, labels?: On): Of<K, Item<S>>;
  range(labels: On & { start: number; count: number }): Of<K, number>;
  repeatElement<T>(element: T, labels?: On): Of<K, T>;
  generate<T>(
    labels: On & { initialState: T; condition: (state: T) => unknown; iterate: (state: T) => T },
  ): Of<K, T>;
  interval(seconds: number, labels?: On): Of<K, number>;
  timer(seconds: number, labels?: On & { period?: number }): Of<K, number>;
  using<R extends Cleanup, S extends Source>(
    resourceFactory: () => R,
    observableFactory: ((resource: R) => S) | { observableFactory: (resource: R) => S },
  ): Of<K, Item<S>>;
}

export const ownFactories: Rows<OwnFactories<Kind>, Factory> = {
  just: (call, element, labels) => make.just(call, element, labels?.scheduler),
  from: (call, input, labels) => make.from(call, input, labels?.scheduler),
  range: (call, labels) => make.range(call, labels?.start, labels?.count, labels?.scheduler),
  repeatElement: (call, element, labels) => make.repeat(call, element, null, labels?.scheduler),
  generate: (call, labels) => {
    const { initialState, condition, iterate, scheduler } = labels ?? {};
    return make.generate(call, initialState, condition, iterate, core.identity, scheduler);
  },
  interval: (call, seconds, labels) =>
    make.interval(call, toMilliseconds(call.name, 'period', seconds), labels?.scheduler),
  timer: (call, seconds, labels) =>
    make.timer(
      call,
      toMilliseconds(call.name, 'the time', seconds),
      labels?.period == null ? undefined : toMilliseconds(call.name, 'period', labels.period),
      labels?.scheduler,
    ),
  using: (call, makeResource, makeStream) =>
    make.using(call, makeResource, makeStream?.observableFactory ?? makeStream),
};
