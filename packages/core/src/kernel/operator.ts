import { expected } from './arguments.js';
import { type LiftedOperator, Observable } from './observable.js';
import { jit, type Step, StepKind } from './steps.js';
import { adopt, type Listener, Subscriber } from './subscriber.js';
import type { Operator, TeardownLogic } from './types.js';

/**
 * Makes an operator. `connect` runs for each subscription, with the input stream and the subscriber to emit
 * into. Whatever it subscribes through `down.listen` keeps the scheduler, cancellation and flow control.
 *
 * ```ts
 * const double = operator<number, number>((source, down) => {
 *   down.listen(source, (value) => down.next(value * 2));
 * });
 * ```
 */
export function operator<T, R = T>(
  connect: (source: Observable<T>, down: Subscriber<R>) => void,
): Operator<T, R> {
  return lifting({
    call(subscriber: Subscriber<R>, source) {
      const down = own(subscriber);
      try {
        connect(source, down);
      } catch (error) {
        down.error(error);
      }
    },
  });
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
  return (source) => {
    if (typeof source?.lift !== 'function') throw expected('operator', 'its source', 'an Observable', source);
    return source.lift(lifted);
  };
}

/** Inside another library's `pipe`, the subscriber is that library's. */
function own<R>(down: Subscriber<R>): Subscriber<R> {
  return down instanceof Subscriber ? down : adopt(down);
}

function stepOf({ kind, callback, state }: StepPlan, next: Step | null): Step {
  return { kind, callback, state, index: 0, next };
}

class StepPlan implements LiftedOperator {
  constructor(
    readonly kind: StepKind,
    readonly callback: unknown,
    readonly state: unknown,
    private readonly _closing: Closing | undefined,
  ) {}

  call(subscriber: Subscriber<any>, source: Observable<any>): TeardownLogic {
    let steps = stepOf(this, null);
    const down = own(subscriber);
    const run = down.branch(this._closing?.(steps, down));
    // A stream with a `subscribe` of its own must see its subscriber, so a run cannot reach past it.
    for (
      let plan;
      (plan = source.operator) instanceof StepPlan &&
      plan.kind < StepKind.Take &&
      source.subscribe === Observable.prototype.subscribe;
      source = source.source!
    ) {
      steps = stepOf(plan, steps);
    }
    if (!run.closed) run._steps = steps;
    if (!jit.compiler?.drive(run, source)) run.add(source.subscribe(run));
  }
}
