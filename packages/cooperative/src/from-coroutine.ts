import { Observable, type Scheduler, Subscriber } from '@weirx/core';
import { Broadcast, expected, FanOutGate, isScheduler, reportError, schedulerFor } from '@weirx/core/engine';
import { BorrowedClock } from './borrowed-clock.js';
import { CooperativeScheduler } from './cooperative-scheduler.js';
import {
  type AnyGenerator,
  checkCoroutine,
  type Instruction,
  isGenerator,
  refuseAsyncGenerator,
} from './coroutine.js';
import { type Outcome, Task } from './task.js';

/**
 * Emits what a generator yields, one value an update, and then what it returns, unless that is `undefined`.
 * A generator function gives each subscriber a run of its own. A generator is one run, whose values go to all
 * who are subscribed at the time; it is cancelled when the last of them leaves.
 *
 *     function* () { yield a; yield b; return c; }
 *     -a-b-(c|)
 *
 * Flow: is not resumed while paused; a shared run, while all its subscribers are.
 */
export function fromCoroutine<Y, R>(
  coroutine: Generator<Y, R, number> | (() => Generator<Y, R, number>),
  scheduler?: Scheduler,
): Observable<Exclude<Y, Instruction> | Exclude<R, void>>;
export function fromCoroutine(
  coroutine: AnyGenerator | (() => unknown),
  scheduler?: Scheduler,
): Observable<unknown> {
  checkCoroutine('fromCoroutine', 'coroutine', coroutine);
  if (scheduler != null && !isScheduler(scheduler)) {
    throw expected('fromCoroutine', 'scheduler', 'an object with now and schedule', scheduler);
  }
  if (typeof coroutine !== 'function') return sharedRun(coroutine, scheduler);
  return new Observable((down) => {
    const generator = coroutine();
    refuseAsyncGenerator('fromCoroutine', generator);
    if (!isGenerator(generator))
      throw expected('fromCoroutine', "the function's result", 'a generator', generator);
    emitInto(down, generator, schedulerFor(down, scheduler));
  });
}

function sharedRun(generator: AnyGenerator, scheduler: Scheduler | undefined): Observable<unknown> {
  const values = new Broadcast<unknown>();
  const gate = new FanOutGate();
  let run: Subscriber<unknown> | undefined;
  return new Observable((down) => {
    if (down.closed) return;
    gate.join(down);
    values.subscribe(down);
    down.add(() => {
      if (values.observed || values.isStopped) return;
      values.complete();
      run?.unsubscribe();
    });
    if (run) return gate.resume();
    emitInto((run = new Subscriber(values, { gate })), generator, schedulerFor(down, scheduler));
  });
}

function emitInto(down: Subscriber<unknown>, generator: AnyGenerator, scheduler: Scheduler): void {
  const emitter = new Emitter(down, generator, scheduler);
  down.add(emitter);
  emitter.wakeLater();
}

/** A coroutine whose yields are values, not times to sleep. */
class Emitter extends Task {
  constructor(
    private readonly _down: Subscriber<unknown>,
    generator: AnyGenerator,
    scheduler: Scheduler,
  ) {
    const fail = (error: unknown): void => (_down.isStopped ? reportError(error) : _down.error(error));
    const end = (outcome: Outcome): void => {
      if (outcome.failed) return fail(outcome.error);
      if (outcome.value !== undefined) _down.next(outcome.value);
      _down.complete();
    };
    const host =
      scheduler instanceof CooperativeScheduler ? scheduler._timeline : new BorrowedClock(scheduler);
    super(host, generator, fail, end);
  }

  wakeLater(): void {
    if (!this.closed) this.host.sleep(this, 0);
  }

  override resume(now: number): void {
    if (this._down.paused) this._down.whenReady(() => this.wake());
    else super.resume(now);
  }

  protected override yielded(value: unknown): void {
    this._down.next(value);
    this.wakeLater();
  }
}
