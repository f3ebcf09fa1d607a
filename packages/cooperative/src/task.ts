import { type Scheduler, Subscription, UnsubscriptionError } from '@weirx/core';
import type { HeapEntry } from '@weirx/core/engine';
import {
  type AnyGenerator,
  badDuration,
  type Instruction,
  isDuration,
  isGenerator,
  refuseAsyncGenerator,
} from './coroutine.js';

/** Decides when tasks run. */
export interface Host {
  /** The clock of the streams that its tasks wait for. */
  readonly scheduler: Scheduler;
  now(): number;
  /** Counts a new task as alive, until `remove`. */
  add(task: Task): void;
  remove(task: Task): void;
  /** Runs a task at once. */
  run(task: Task): void;
  /** Runs again, after `duration`, a task that has just run. */
  sleep(task: Task, duration: number): void;
  /** Runs a parked task as soon as it may. */
  wake(task: Task): void;
}

export type Action = AnyGenerator | (() => unknown);
export type Outcome = { failed: false; value: any } | { failed: true; error: unknown };

/** Is answered at once, with the task that yielded it. */
const identify = {} as Instruction;
/** Suspends a task until its `wake`. */
export const park = {} as Instruction;

/** Tells the helper called `name` which task it is running in. */
export function* currentTask(name: string): Generator<Instruction, Task, unknown> {
  const task = yield identify;
  if (task instanceof Task) return task;
  throw new TypeError(`${name}: works only in a coroutine; run the generator with schedule or fromCoroutine`);
}

/** One run of a plain function or a coroutine, and the subscription that cancels it. */
export class Task extends Subscription implements HeapEntry {
  due = 0;
  order = 0;
  position = -1;
  /** The number of the update in which it last ran. */
  turn = 0;
  parent: Task | null = null;
  private _children: Set<Task> | null = null;
  private _function: (() => unknown) | null;
  private _generator: AnyGenerator | null;
  private _running = false;
  private _ranAt: number;

  constructor(
    readonly host: Host,
    action: Action,
    /** Takes the errors that nothing waits for, its children's too. */
    private readonly _report: (error: unknown) => void,
    /** Is told how it ended, unless it was cancelled. */
    private _onEnd?: (outcome: Outcome) => void,
  ) {
    super();
    this._function = typeof action === 'function' ? action : null;
    this._generator = typeof action === 'function' ? null : action;
    this._ranAt = host.now();
    host.add(this);
    this.add(() => this._release());
  }

  /** Runs up to the next `yield`. */
  resume(now: number): void {
    const elapsed = now - this._ranAt;
    this._ranAt = now;
    this._running = true;
    let step: IteratorResult<unknown>;
    try {
      const generator = this._generator;
      step = generator === null ? this._call() : generator.next(elapsed);
      while (step.value === identify && !this.closed) step = this._generator!.next(this);
    } catch (error) {
      return this._end({ failed: true, error });
    }
    if (step.done || this.closed) return this._end({ failed: false, value: step.value });
    this._running = false;
    if (step.value !== park) this.yielded(step.value);
  }

  wake(): void {
    if (!this.closed) this.host.wake(this);
  }

  /** Starts a child, which runs up to its first `yield` at once. */
  fork(action: Action, onEnd?: (outcome: Outcome) => void): Task {
    const child = new Task(this.host, action, this._report, onEnd);
    if (this.closed) child.unsubscribe();
    else {
      child.parent = this;
      (this._children ??= new Set()).add(child);
      this.host.run(child);
    }
    return child;
  }

  /** Unsubscribes, where there is no caller to throw a `finally` block's error to. */
  cancel(): void {
    try {
      this.unsubscribe();
      this._unwind();
    } catch (thrown) {
      for (const error of thrown instanceof UnsubscriptionError ? thrown.errors : [thrown])
        this._report(error);
    }
  }

  protected yielded(value: unknown): void {
    if (value === undefined) this.host.sleep(this, 0);
    else if (isDuration(value)) this.host.sleep(this, value);
    else this._end({ failed: true, error: badYield(value) });
  }

  private _call(): IteratorResult<unknown> {
    const action = this._function!;
    this._function = null;
    const result = action();
    if (isGenerator(result)) return (this._generator = result).next();
    refuseAsyncGenerator('schedule', result);
    return { done: true, value: result };
  }

  private _end(outcome: Outcome): void {
    const onEnd = this._onEnd;
    this._running = false;
    if (outcome.failed && !onEnd) this._report(outcome.error);
    this.cancel();
    onEnd?.(outcome);
  }

  private _release(): void {
    this.host.remove(this);
    this._function = null;
    this._onEnd = undefined;
    if (!this._children?.size) return this._unwind();
    // The last child to go unwinds this task in turn.
    const children = new Subscription();
    for (const child of [...this._children].reverse()) children.add(child);
    children.unsubscribe();
  }

  /** Runs the `finally` blocks. A generator cannot be closed from inside, so this waits for it and its children. */
  private _unwind(): void {
    const { _generator: generator, parent } = this;
    if (this._running || this._children?.size || (generator === null && parent === null)) return;
    this._generator = this.parent = null;
    const steps = new Subscription(() => generator && close(generator));
    steps.add(() => {
      parent?._children!.delete(this);
      if (parent?.closed) parent._unwind();
    });
    steps.unsubscribe();
  }
}

function close(generator: AnyGenerator): void {
  if (generator.return(undefined).done) return;
  // Thrown from inside, so that the outer `finally` blocks run too.
  const error = new Error('yield: a cancelled coroutine cannot yield in finally; schedule that work instead');
  generator.throw(error);
  throw error;
}

function badYield(value: any): Error {
  if (isGenerator(value)) return new TypeError('yield: got a generator; write yield* to run it');
  if (typeof value?.then === 'function' || typeof value?.subscribe === 'function') {
    return new TypeError('yield: got a promise or a stream; write yield* wait(…) to wait for it');
  }
  return badDuration('yield', 'the time to sleep', value);
}
