// The static functions that make one stream of several.
import * as core from '@weirx/core';
import type { Call } from '../chain/call.js';
import type { Factory, Rows } from '../chain/dialect.js';
import { type Declared, forms } from '../chain/forms.js';
import { type CombiningList, takingArray } from '../chain/list-selector.js';
import { flattened } from '../chain/listed-streams.js';
import * as op from '../chain/methods/index.js';
import * as make from '../chain/sources.js';
import type { Item, Items, Kind, Of, Source } from '../chain/types/kind.js';
import { delayingErrors, type Guard } from './delay-errors.js';

type Stream = core.Observable<unknown>;
/** A set or a generator of streams. An array has overloads of its own. */
type Collection<S> = ReadonlySet<S & AsyncIterable<unknown>> | IterableIterator<S & AsyncIterable<unknown>>;
type Nested<S> = AsyncIterable<S & AsyncIterable<unknown>> | Collection<S>;

interface Merging<K extends Kind> {
  /** A lone stream of streams, or a set of them, is flattened. */
  <S extends Source>(streams: Nested<S>, limit?: number): Of<K, Item<S>>;
  <S extends readonly Source[]>(sources: readonly [...S], limit?: number): Of<K, Item<S[number]>>;
  <S extends readonly Source[]>(...sources: S): Of<K, Item<S[number]>>;
}

interface CombiningOthers<K extends Kind> {
  <S extends Source, R>(streams: Nested<S>, selector: (values: Item<S>[]) => R): Of<K, R>;
  <S extends readonly Source[], R>(...sourcesAndSelector: [...S, (...values: Items<S>) => R]): Of<K, R>;
  <S extends readonly Source[]>(sources: readonly [...S]): Of<K, Items<S>>;
  <S extends readonly Source[]>(...sources: S): Of<K, Items<S>>;
}

type Combining<K extends Kind> = CombiningList<K> & CombiningOthers<K>;

export interface JoiningFactories<K extends Kind> {
  merge: Merging<K>;
  mergeDelayError: Merging<K>;
  concat: Merging<K>;
  concatDelayError: Merging<K>;
  /** Subscribes to all at once, and emits their values in order. A number is only a hint. */
  concatEager: Merging<K>;
  switchOnNext<S extends Source>(streams: AsyncIterable<S>): Of<K, Item<S>>;
  switchOnNextDelayError<S extends Source>(streams: AsyncIterable<S>): Of<K, Item<S>>;
  amb<S extends Source>(streams: Collection<S>): Of<K, Item<S>>;
  amb<S extends readonly Source[]>(sources: readonly [...S]): Of<K, Item<S[number]>>;
  amb<S extends readonly Source[]>(...sources: S): Of<K, Item<S[number]>>;
  zip: Combining<K>;
  combineLatest: Combining<K>;
  combineLatestDelayError: Combining<K>;
  sequenceEqual<T>(first: Source<T>, second: Source<T>, same?: (a: T, b: T) => boolean): Of<K, boolean>;
}

/** Java tells a stream of streams from other streams by its type. Here each value has to be looked at. */
const isInner = (value: any): boolean => Boolean(value?.[Symbol.asyncIterator]);
const innerOf = (call: Call, value: unknown): Stream => call.stream(isInner(value) ? value : [value]);

/** `ofList` joins streams that are all known, and `ofNested` those that a lone stream or set gives. */
function joining(
  ofList: (call: Call, streams: Stream[], limit?: number) => Stream,
  ofNested: (call: Call, outer: Stream, limit?: number) => Stream,
): Declared<Factory> {
  const listed: Factory = (call, sources, limit) => ofList(call, call.streams([sources]), limit ?? undefined);
  return forms<unknown>({
    'sources: array, limit?: number': listed,
    'sources: stream, limit?: number': (call, sources, limit) => {
      const outer = call.stream(sources);
      return flattened(
        outer,
        (streams) => ofList(call, streams, limit ?? undefined),
        () => ofNested(call, outer, limit ?? undefined),
      );
    },
    '...sources: stream': (call, ...sources) => listed(call, sources),
    '...sources: stream, limit: number': listed,
  });
}

/** `run` decides what becomes of errors. */
function merging(
  usual: number,
  run: (name: string, build: (guard: Guard) => Stream) => Stream,
): Declared<Factory> {
  return joining(
    (call, streams, limit = usual) =>
      run(call.name, (guard) => core.from(streams.map(guard)).pipe(core.mergeAll(limit))),
    (call, outer, limit = usual) =>
      run(call.name, (guard) =>
        guard(outer).pipe(core.mergeMap((value) => guard(innerOf(call, value)), limit)),
      ),
  );
}

const failingAtOnce = (_: string, build: (guard: Guard) => Stream): Stream => build(core.identity);

/** Joins the streams that `outer` gives, once it has given all. A value that is no stream goes through `alone`. */
function gathered(
  call: Call,
  outer: Stream,
  join: (streams: Stream[]) => Stream,
  alone: (value: unknown) => unknown,
): Stream {
  return new core.Observable((down) => {
    const streams: Stream[] = [];
    down.listen(outer, {
      next: (value) => (isInner(value) ? streams.push(call.stream(value)) : down.next(alone(value))),
      complete: () => (streams.length > 0 ? down.listen(join(streams)) : down.complete()),
    });
  });
}

function combining(combine: (call: Call, streams: Stream[], selector?: any) => Stream): Declared<Factory> {
  return forms<unknown>({
    'sources: array, selector?: function': (call, sources, selector) =>
      combine(call, call.streams([sources]), selector ? takingArray(selector) : undefined),
    'sources: stream, selector: function': (call, outer, selector) =>
      gathered(
        call,
        call.stream(outer),
        (streams) => combine(call, streams, takingArray(selector)),
        selector,
      ),
    '...sources: stream, selector: function': (call, sources, selector) =>
      combine(call, call.streams([sources]), selector),
    '...sources: stream': (call, ...sources) => combine(call, call.streams([sources])),
  });
}

/** Completes `consumer` if the stream completes with no value. */
export function endingIfEmpty(consumer: core.Subscriber<any>): core.Operator<unknown> {
  return core.operator((source, input) => {
    let empty = true;
    const next = (value: unknown): void => {
      empty = false;
      input.next(value);
    };
    input.listen(source, { next, complete: () => (empty ? consumer : input).complete() });
  });
}

/** A source that completes with no value ends it at once, since there can never be a row. */
function combineLatest(streams: Stream[], selector: any): Stream {
  return new core.Observable((down) => {
    down.listen(core.combineLatest(streams.map(endingIfEmpty(down)), selector));
  });
}

export const joiningFactories: Rows<JoiningFactories<Kind>, Declared<Factory>> = {
  merge: merging(Infinity, failingAtOnce),
  mergeDelayError: merging(Infinity, delayingErrors),
  concat: merging(1, failingAtOnce),
  concatDelayError: merging(1, delayingErrors),
  concatEager: joining(
    (_, streams) => core.concatEager(...streams),
    (call, outer) => outer.pipe(core.mergeMapOrdered((value) => innerOf(call, value))),
  ),
  switchOnNext: forms({ 'streams: stream': (call, streams) => op.switchAll(call)(call.stream(streams)) }),
  switchOnNextDelayError: forms({
    'streams: stream': (call, streams) =>
      delayingErrors(call.name, (guard) =>
        guard(call.stream(streams)).pipe(core.switchMap((inner) => guard(call.stream(inner, 'each value')))),
      ),
  }),
  amb: forms({
    'sources: array | observable': make.race,
    'sources: stream': (call, sources) =>
      gathered(call, call.stream(sources), (streams) => core.race(streams), core.identity),
    '...sources: stream': make.race,
  }),
  zip: combining((_, streams, selector) => core.zip(streams, selector)),
  combineLatest: combining((_, streams, selector) => combineLatest(streams, selector)),
  combineLatestDelayError: combining((call, streams, selector) =>
    delayingErrors(call.name, (guard) => combineLatest(streams.map(guard), selector)),
  ),
  sequenceEqual: forms({
    'first: stream, second: stream, same?: function': (call, first, second, same) =>
      op.sequenceEqual(call, second, same)(call.stream(first)),
  }),
};
