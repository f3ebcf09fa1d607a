// Join patterns: `when(a.and(b).thenDo(f), a.and(c).thenDo(g))`.
import * as core from '@weirx/core';
import { checkFunction, expected, none, Queue, withInputs } from '@weirx/core/engine';
import type { Factory } from './dialect.js';
import { type Declared, taking } from './forms.js';
import { engineStream } from './stream.js';
import type { Source } from './types/kind.js';

type Stream = core.Observable<unknown>;

/** As many values as an operator's queue may hold. */
const capacity = 2 ** 20;

/** What to make of one value from each of some streams. */
export class Plan<R> {
  /** Only to the type checker. */
  declare readonly result?: R;
  /** @internal */
  readonly _sources: readonly Stream[];
  /** @internal */
  readonly _select: (...values: any[]) => R;

  /** @internal */
  constructor(sources: readonly Stream[], select: (...values: any[]) => R) {
    this._sources = sources;
    this._select = select;
  }
}

export type ResultOf<P> = P extends Plan<infer R> ? R : never;

/** Streams that a plan is being made for. A dialect's subclass names the two steps. */
export class Pattern {
  /** @internal */
  readonly _sources: readonly Stream[];

  /** @internal */
  constructor(sources: readonly Stream[]) {
    this._sources = sources;
  }

  /** @internal */
  _with(name: string, other: Source): readonly Stream[] {
    return [...this._sources, engineStream(other, name, 'the other stream')];
  }

  /** @internal */
  _plan<R>(name: string, select: (...values: any[]) => R): Plan<R> {
    checkFunction(name, 'selector', select);
    return new Plan(this._sources, select);
  }
}

function match(name: string, plans: readonly Plan<unknown>[], down: core.Subscriber<unknown>): void {
  const active = new Set(plans);
  // A lane holds a stream's values that no plan has used yet, and `none` for its end.
  const lanes = new Map<Stream, { values: Queue<unknown>; input: core.Subscriber<unknown> }>();
  const usersOf = (stream: Stream): Plan<unknown>[] =>
    [...active].filter((plan) => plan._sources.includes(stream));

  const retire = (plan: Plan<unknown>): void => {
    active.delete(plan);
    if (active.size === 0) return down.complete();
    for (const stream of plan._sources)
      if (usersOf(stream).length === 0) lanes.get(stream)!.input.unsubscribe();
  };
  const attempt = (plan: Plan<unknown>): void => {
    const queues = plan._sources.map((stream) => lanes.get(stream)!.values);
    if (!active.has(plan) || queues.some((values) => values.size === 0)) return;
    const row = queues.map((values) => values.at(0));
    if (row.includes(none)) return retire(plan);
    for (const values of new Set(queues)) values.shift();
    down.next(plan._select(...row));
  };

  for (const stream of new Set(plans.flatMap((plan) => plan._sources))) {
    const values = new Queue<unknown>();
    const arrive = (value: unknown): void => {
      if (values.size >= capacity) throw new core.OverflowError(name);
      values.push(value);
      usersOf(stream).forEach(attempt);
    };
    lanes.set(stream, { values, input: down.branch({ next: arrive, complete: () => arrive(none) }) });
  }
  for (const [stream, { input }] of lanes) if (!input.closed) input.add(stream.subscribe(input));
  if (plans.length === 0) down.complete();
}

/** Emits a plan's result whenever each of its streams has a value that no plan has used. Takes one array too. */
export const when: Declared<Factory> = /* @__PURE__ */ taking('...plans: object', (call, ...args) => {
  const plans: Plan<unknown>[] = args.flat();
  for (const plan of plans) {
    if (!(plan instanceof Plan)) throw expected(call.name, 'each argument', 'a plan', plan);
  }
  const matches = new core.Observable((down) => match(call.name, plans, down));
  return withInputs(
    matches,
    plans.flatMap((plan) => plan._sources),
  );
});
