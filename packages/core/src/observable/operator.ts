import { expected } from '../checks/arguments.js';
import { hooks } from '../protocol/hooks.js';
import { jit, type Step, StepKind } from '../protocol/steps.js';
import { adopt, type Listener, Subscriber } from '../protocol/subscriber.js';
import type { Operator, TeardownLogic } from '../protocol/types.js';
import { inputsKey } from './hidden-keys.js';
import { type LiftedOperator, Observable } from './observable.js';

/**
 * Makes an operator. `connect` runs for each subscription, with the input stream and the subscriber to emit
 * into. Whatever it subscribes through `down.listen` keeps the scheduler, cancellation and flow control.
 * An operator that subscribes to other streams too lists them in `others`, so that their live values are kept for a slow
 * consumer, as its source's are.
 *
 * ```ts
 * const double = operator<number, number>((source, down) => {
 *   down.listen(source, (value) => down.next(value * 2));
 * });
 * ```
 */
export function operator<T, R = T>(
  connect: (source: Observable<T>, down: Subscriber<R>) => void,
  others?: readonly Observable<any>[],
): Operator<T, R> {
  return lifting(new OperatorPlan(connect, others));
}

class OperatorPlan<T, R> implements LiftedOperator<R> {
  declare readonly [inputsKey]: readonly unknown[] | undefined;

  constructor(
    private readonly _connect: (source: Observable<T>, down: Subscriber<R>) => void,
    others: readonly unknown[] | undefined,
  ) {
    this[inputsKey] = others;
  }

  call(subscriber: Subscriber<R>, source: Observable<T>): void {
    const down = own(subscriber);
    const connect = this._connect;
    try {
      connect(source, down);
    } catch (error) {
      down.error(error);
    }
  }
}

export function isStep(lifted: LiftedOperator): boolean {
  return lifted instanceof StepPlan;
}

/** How the last step of a run treats the source's end, if it does not just pass it on. */
type Closing = (last: Step, down: Subscriber<any>) => Pick<Listener<never>, 'complete'>;

/** Makes an operator that is fused with the steps next to it. `state` is each subscription's first. */
export function step<T, R = T>(
  kind: StepKind,
  callback?: unknown,
  state?: unknown,
  closing?: Closing,
): Operator<T, R> {
  return lifting(new StepPlan(kind, callback, state, closing));
}

function lifting<T, R>(lifted: LiftedOperator<R>): Operator<T, R> {
  return traced((source) => {
    const lift = source?.lift<R>;
    if (typeof lift !== 'function') throw expected('operator', 'its source', 'an Observable', source);
    return lift.call(source, lifted);
  });
}

/**
 * For an operator that makes its parts only once it has its source. By then its own call has left the stack, and an
 * inspector could not tell their name and place.
 */
export function traced<T, R>(apply: (source: Observable<T>) => R): (source: Observable<T>) => R {
  return hooks.tracer ? hooks.tracer.operator(apply) : apply;
}

/** Inside another library's `pipe`, the subscriber is that library's. */
function own<R>(down: Subscriber<R>): Subscriber<R> {
  return down instanceof Subscriber ? down : adopt(down);
}

// The user's function and seed, under symbols for the reason given in hidden-keys.ts.
const callbackKey = /* @__PURE__ */ Symbol('callback');
const stateKey = /* @__PURE__ */ Symbol('state');

function stepOf(plan: StepPlan, next: Step | null): Step {
  return { kind: plan.kind, callback: plan[callbackKey], state: plan[stateKey], index: 0, next };
}

/** Under an inspector a run stays fused, and a step before `next` shows it what comes from `source`. */
function tracedInput(next: Step, run: Subscriber<any>, source: Observable<any>): Step {
  if (!hooks.tracer) return next;
  return { kind: StepKind.Tap, callback: hooks.tracer.fused(run, source), state: undefined, index: 0, next };
}

/** The step that made `stream`, if a later one may run it. A stream with its own `subscribe` must see its subscriber. */
function fusablePlanOf(stream: Observable<any>): StepPlan | null {
  const plan = stream.operator;
  const fuses =
    plan instanceof StepPlan &&
    plan.kind < StepKind.Take &&
    stream.subscribe === Observable.prototype.subscribe;
  return fuses ? plan : null;
}

class StepPlan implements LiftedOperator {
  declare readonly [callbackKey]: unknown;
  declare readonly [stateKey]: unknown;

  constructor(
    readonly kind: StepKind,
    callback: unknown,
    state: unknown,
    private readonly _closing: Closing | undefined,
  ) {
    this[callbackKey] = callback;
    this[stateKey] = state;
  }

  call(subscriber: Subscriber<any>, source: Observable<any>): TeardownLogic {
    let steps = stepOf(this, null);
    const down = own(subscriber);
    const run = down.branch(this._closing?.(steps, down));
    for (let plan = fusablePlanOf(source); plan !== null; plan = fusablePlanOf(source)) {
      steps = stepOf(plan, tracedInput(steps, run, source));
      source = source.source!;
    }
    steps = tracedInput(steps, run, source);
    if (!run.closed) run._steps = steps;
    if (!jit.compiler?.drive(run, source)) run.add(source.subscribe(run));
  }
}
