import type { Observable } from '../observable/observable.js';
import { none } from './none.js';
import type { Subscriber } from './subscriber.js';

/** What a step does with a value. `Take`, `Ending` and `Reduce` can only be the last of a run. */
export const enum StepKind {
  Map,
  Filter,
  Tap,
  Scan,
  Skip,
  /** Drops a value that is the one before it. */
  Changed,
  /** `callback(value, step, index, down)` returns the value to pass on, or `none`. */
  Custom,
  Take,
  /** Like `Custom`, for a callback that may complete `down`. */
  Ending,
  Reduce,
}

/** One simple operator in one subscription: data that `walk` reads, in place of a subscriber of its own. */
export interface Step {
  readonly kind: StepKind;
  readonly callback: any;
  state: any;
  /** How many values have reached it. */
  index: number;
  next: Step | null;
}

/** What `enableJit` plugs in. */
export interface Compiler {
  /** How many values make a run hot. */
  readonly threshold: number;
  /** Gives a run that has become hot a compiled `_onNext`, for the values after the one that is being walked. */
  compile(run: Subscriber<any>, first: Step): void;
  /** Takes over the loop of an array or a range, and says whether it did. */
  drive(run: Subscriber<any>, source: Observable<any>): boolean;
}

export const jit: { compiler: Compiler | null } = { compiler: null };

/** Takes a value through a run of steps, and on to the run's consumer. */
export function walk(run: Subscriber<any>, step: Step, value: unknown): void {
  const down = run._down!;
  if (jit.compiler !== null && step.index === jit.compiler.threshold) jit.compiler.compile(run, step);
  try {
    for (;;) {
      const { kind, callback } = step;
      const index = step.index++;
      if (kind === StepKind.Map) value = callback(value, index);
      else if (kind === StepKind.Filter) {
        if (!callback(value, index)) return;
      } else if (kind === StepKind.Scan || kind === StepKind.Reduce) {
        step.state = value = step.state === none ? value : callback(step.state, value, index);
        if (kind === StepKind.Reduce) return;
      } else if (kind === StepKind.Changed) {
        if (step.state === value) return;
        step.state = value;
      } else if (kind === StepKind.Tap) callback(value);
      else if (kind === StepKind.Skip) {
        if (index < step.state) return;
      } else if (kind === StepKind.Take) {
        if (index >= step.state) return;
        down.next(value);
        if (step.index >= step.state) down.complete();
        return;
      } else if ((value = callback(value, step, index, down)) === none) return;
      // The callback may have ended the subscription, which separate operators would have noticed.
      if (run.isStopped) return;
      if (step.next === null) return down.next(value);
      step = step.next;
    }
  } catch (error) {
    // Until the teardown, a re-entrant value still runs the earlier steps but must not reach the later
    // ones, which compiled code would.
    const follower = step.next;
    step.next = null;
    run._onNext = undefined;
    down.error(error);
    // The next operator would have left its source on an error, even with its own consumer already stopped.
    if (follower) run.unsubscribe();
  }
}
