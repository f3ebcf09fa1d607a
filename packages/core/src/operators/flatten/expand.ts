import { checkFunction } from '../../checks/arguments.js';
import { Trampoline } from '../../collections/trampoline.js';
import { discardAll, type Queueing, type Uninferred } from '../../flow-control/queueing.js';
import { inTurn } from '../../flow-control/waiters.js';
import { operator } from '../../observable/operator.js';
import type { Scheduler } from '../../protocol/scheduler.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import type { ObservableInput, ObservedValueOf, Operator } from '../../protocol/types.js';
import { schedulerFor } from '../../time/choose-scheduler.js';
import { runLater } from '../../time/tasks.js';
import { type ConcurrencyOptions, limitsOf, Merger } from './merger.js';

/**
 * Emits each value, maps it to a stream, and does the same with that stream's values, to any depth.
 * A value that had to wait for a slot starts in a task of `scheduler`, if one is given.
 *
 *     -1|    expand((n) => (n < 8 ? later(n * 2) : EMPTY))
 *     -1-2-4-(8|)
 *
 * Flow: passes a pause on, and starts no new round while paused. `prefetch` pauses only the source, since
 * pausing an inner stream would keep its slot from ever coming free.
 */
export function expand<T, O extends ObservableInput<unknown>>(
  project: (value: T, index: number) => O,
  concurrency?: number | ConcurrencyOptions<Uninferred<T>>,
  scheduler?: Scheduler,
): Operator<T, ObservedValueOf<O>> {
  checkFunction('expand', 'project', project);
  const [limit, queueing] = limitsOf('expand', concurrency);
  return operator<T, any>((source, down) =>
    new Expander<any>(down, project, limit, queueing, scheduler).feedFrom(source),
  );
}

class Expander<T> extends Merger<T, T> {
  private readonly _rounds = new Trampoline();

  constructor(
    down: Subscriber<T>,
    project: (value: T, index: number) => ObservableInput<T>,
    limit: number,
    private readonly _queueing: Queueing,
    private readonly _scheduler: Scheduler | undefined,
  ) {
    super('expand', down, project, limit, _queueing);
    this._inner.next = (value) => this.accept(value);
  }

  protected override _start(value: T, queued: boolean): void {
    this._active++;
    if (queued && this._scheduler) this._emitLater(value);
    else this._emit(value);
  }

  private _emitLater(value: T): void {
    const down = this._down;
    const unsent = [value];
    const task = runLater(down, schedulerFor(down, this._scheduler), () => this._emit(unsent.pop()!));
    task.add(() => discardAll(unsent, this._queueing));
  }

  private _emit(value: T): void {
    const down = this._down;
    down.next(value);
    this._rounds.run(() => {
      if (down.paused) down.whenReady(() => this._run(value));
      else if (!down.isStopped) this._run(value);
    });
  }

  /** An array completes without waiting for the round that its last value began, whose slot count this must not change. */
  protected override _release(): void {
    const down = this._down;
    inTurn(down, () => {
      if (this.waiting > 0 && down.paused) down.whenReady(() => super._release());
      else super._release();
    });
  }
}
