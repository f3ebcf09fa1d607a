import {
  Gate,
  isObservable,
  type Observable,
  type ObservableInput,
  type ObservableNotification,
  type Scheduler,
  Subscriber,
} from '@weirx/core';
import { toStream } from '@weirx/core/engine';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import type { EventLoop } from '../host/event-loop.js';

/**
 * An operator on whole numbers from 1, or any function from such a stream to another. It is called afresh for each
 * trial. The scheduler is for an operator that must be handed one.
 */
export type OperatorUnderTest = (
  source: Observable<number>,
  scheduler: Scheduler,
) => ObservableInput<unknown>;

/** What a contract says of an operator: how it is broken, or nothing if it is kept. */
export type Breach = string | undefined;

export type Contract = (operator: OperatorUnderTest, loop: EventLoop, exempt: boolean) => Promise<Breach>;

/** Bounds a trial, so that an operator with an endless timer can be tried too. */
const mostTasks = 2000;

/** One subscription to the operator under test, on a virtual clock of its own. */
export class Trial {
  readonly scheduler = new VirtualTimeScheduler();
  readonly gate = new Gate();
  readonly signals: ObservableNotification<unknown>[] = [];
  readonly stream: Observable<unknown>;
  readonly consumer: Subscriber<unknown>;
  /** The consumer leaves after so many, so that an operator with endless output can be tried too. */
  mostSignals = 5000;
  /** Called from inside each delivery of a value. */
  onValue: (() => void) | undefined = undefined;
  /** Runs around each synchronous stretch of the operator's work. */
  around = (work: () => void): void => work();
  private readonly _afterwards: (() => void)[] = [];

  constructor(
    operator: OperatorUnderTest,
    source: Observable<number>,
    private readonly _loop: EventLoop,
  ) {
    this.stream = toStream(operator(source, this.scheduler), 'checkOperator', "the operator's result");
    this.consumer = new Subscriber<unknown>(
      {
        next: (value) => {
          this.signals.push({ kind: 'N', value: snapshot(value) });
          if (this.signals.length >= this.mostSignals) this.consumer.unsubscribe();
          else this.onValue?.();
        },
        error: (error) => this.signals.push({ kind: 'E', error }),
        complete: () => this.signals.push({ kind: 'C' }),
      },
      { scheduler: this.scheduler, gate: this.gate },
    );
  }

  /** The error or completion, if one has come. */
  get ending(): ObservableNotification<unknown> | undefined {
    const last = this.signals.at(-1);
    return last?.kind === 'N' ? undefined : last;
  }

  subscribe(): Promise<void> {
    return this.step(() => this.consumer.add(this.stream.subscribe(this.consumer)));
  }

  /** Does `work` once the operator has returned from what it is doing now, at the same virtual time. */
  afterwards(work: () => void): void {
    this._afterwards.push(work);
  }

  /** Does `work` and all that follows from it with no task. */
  async step(work: () => void): Promise<void> {
    this.around(work);
    do {
      while (this._afterwards.length > 0) this.around(this._afterwards.shift()!);
      await this._loop.turn();
    } while (this._afterwards.length > 0);
  }

  /** Runs tasks while the consumer lasts, and returns whether it had to give up on some. */
  async run(tasks = mostTasks): Promise<boolean> {
    for (let count = 0; this.scheduler.pending > 0 && !this.consumer.closed; count++) {
      if (count === tasks) return true;
      await this.step(() => this.scheduler.runNext());
    }
    return this.signals.length >= this.mostSignals;
  }

  end(): Promise<void> {
    return this.step(() => this.consumer.unsubscribe());
  }
}

/** What a value was when it was delivered. Inner streams have no contents to compare. */
function snapshot(value: unknown): unknown {
  if (isObservable(value)) return '[a stream]';
  return Array.isArray(value) ? value.map(snapshot) : value;
}
