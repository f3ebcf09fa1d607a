// The static functions whose arguments are Python's own.
import * as core from '@weirx/core';
import type { Scheduler } from '@weirx/core';
import type { Call } from '../chain/call.js';
import { calledBack } from '../chain/callback.js';
import type { Factory, Rows } from '../chain/dialect.js';
import { type Declared, forms, taking } from '../chain/forms.js';
import * as op from '../chain/methods/index.js';
import { type Plan, type ResultOf, when } from '../chain/patterns.js';
import * as make from '../chain/sources.js';
import type { Item, Kind, Of, Recover, Source } from '../chain/types/kind.js';
import type { SourceSignatures } from '../chain/types/source-signatures.js';
import { fromMarbles } from './marbles.js';

/** A source, or a function that makes one from the error before it, or from `null`. */
type Sequel = Source | Recover<Source>;
type ItemOfSequel<S> = S extends (error: never) => infer Made ? Item<Made> : Item<S>;

export interface OwnFactories<K extends Kind> {
  /** The stream calls `func` at its first subscription. `mapper` gets the callback's arguments as one list. */
  from_callback<A extends unknown[], R extends unknown[], T = R>(
    func: (...args: [...A, (...results: R) => void]) => void,
    mapper?: ((results: R) => T) | null,
  ): (...args: A) => Of<K, T>;
  from_callable<T>(supplier: () => T, scheduler?: Scheduler): Of<K, T>;
  /** A dash is 100 ms, a word is a value, `x` an error and `|` completion. Each of those takes 10 ms. */
  from_marbles(marbles: string, scheduler?: Scheduler): Of<K, string>;
  from_string: OwnFactories<K>['from_marbles'];
  case: SourceSignatures<K>['choose'] &
    (<Key, S extends Source>(
      selector: () => Key,
      sources: Record<PropertyKey, S> | ReadonlyMap<Key, S>,
      default_source: null,
      scheduler: Scheduler,
    ) => Of<K, Item<S>>);
  switch_case: OwnFactories<K>['case'];
  on_error_resume_next<S extends readonly Sequel[]>(sources: readonly [...S]): Of<K, ItemOfSequel<S[number]>>;
  on_error_resume_next<S extends readonly Sequel[]>(...sources: S): Of<K, ItemOfSequel<S[number]>>;
  while_do<S extends Source>(condition: (source: Of<K, Item<S>>) => unknown, source: S): Of<K, Item<S>>;
  /** Each value of the first source, with the latest of the others. */
  with_latest_from: SourceSignatures<K>['combine'];
  when<P extends readonly Plan<unknown>[]>(plans: P): Of<K, ResultOf<P[number]>>;
  when<P extends readonly Plan<unknown>[]>(...plans: P): Of<K, ResultOf<P[number]>>;
}

const marbles: Declared<Factory> = forms<unknown>({
  'marbles: string, scheduler?': (call, text, scheduler) => fromMarbles(text, call.clock(scheduler)),
});

const choose: Declared<Factory> = forms<unknown>({
  'selector: function, sources: object, default_source?: stream | scheduler, scheduler?': (
    call,
    selector,
    sources,
    otherwise,
    scheduler,
  ) => make.choose(call, selector, sources, otherwise ?? scheduler),
});

function resuming(call: Call, sequels: unknown[]): unknown {
  if (!sequels.some((sequel) => typeof sequel === 'function')) return make.onErrorResumeNext(call, sequels);
  const makers = sequels.map((sequel, index): ((error: unknown) => core.Observable<unknown>) => {
    const what = `source ${index + 1}`;
    if (typeof sequel === 'function') return call.returningStream(what, sequel);
    const stream = call.stream(sequel, what);
    return () => stream;
  });
  return core.defer(() => {
    let latest: unknown = null;
    const noting = core.tap({ error: (error) => (latest = error), complete: () => (latest = null) });
    return core.from(makers).pipe(core.concatMap((maker) => core.onErrorResumeNext(noting(maker(latest)))));
  });
}

export const ownFactories: Rows<OwnFactories<Kind>, Declared<Factory>> = {
  from_callback: forms<unknown>({
    'func: function, mapper?: function':
      (call, func, mapper) =>
      (...args: unknown[]) =>
        call.dialect.wrap(calledBack((callback) => func(...args, callback), mapper ?? core.identity)),
  }),
  from_callable: forms<unknown>({
    'supplier: function, scheduler?': (call, supplier, scheduler) =>
      (make.just(call, null, scheduler) as core.Observable<unknown>).pipe(core.map(() => supplier())),
  }),
  from_marbles: marbles,
  from_string: marbles,
  case: choose,
  switch_case: choose,
  on_error_resume_next: taking('...sources: stream | function', (call, ...args) =>
    resuming(call, args.length === 1 && Array.isArray(args[0]) ? args[0] : args),
  ),
  with_latest_from: taking('...sources: stream | function', (call, ...args) => {
    const [[source, ...others], selector] = call.streamsAndSelector(args);
    return op.withLatestAfter(call, others, ...(selector ? [selector] : []))(call.stream(source, 'source 1'));
  }),
  while_do: taking('condition: function, source: stream', (call, condition, source) => {
    const face = call.dialect.wrap(call.stream(source, 'source'));
    return make.whileDo(call, () => condition(face), source);
  }),
  when,
};
