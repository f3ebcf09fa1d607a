import {
  type Observable,
  type ObservableInput,
  type ObservableNotification,
  type PublisherSubscription,
  toPublisher,
} from '@weirx/core';
import { checkFunction, checkNumber, checkSize, expected, Queue, toStream } from '@weirx/core/engine';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { deepEqual, type Equality } from './assertions/deep-equal.js';
import { sameSignal } from './assertions/same-signal.js';
import { showSignal } from './assertions/show.js';
import { type Blame, blameCallerOf } from './assertions/stream-assertion-error.js';
import { EventLoop } from './host/event-loop.js';

export interface VerifyOptions {
  /** The clock that `advance` moves: by default a new one. Give a `TestScheduler` to verify its observables. */
  scheduler?: VirtualTimeScheduler;
  /** Compares values and errors, instead of structural equality. */
  equals?: Equality;
  /** How many real milliseconds to wait for an expected signal, as from a file: 1,000 by default. */
  timeout?: number;
}

type Signal = ObservableNotification<unknown>;

/** Does a step, and returns what went wrong if something did. */
type Step = (run: Run) => Promise<string | void> | string | void;

/**
 * Subscribes with no demand, and plays a script of requests, virtual time and expectations. Await the script:
 * it rejects at the first step that fails, and cancels at its end.
 */
export function verify<T>(source: ObservableInput<T>, options: VerifyOptions = {}): Verifier<T> {
  const { scheduler = new VirtualTimeScheduler(), equals = deepEqual, timeout = 1000 } = options;
  if (typeof scheduler?.runNext !== 'function')
    throw expected('verify', 'scheduler', 'a virtual one', scheduler);
  checkFunction('verify', 'equals', equals);
  checkNumber('verify', 'timeout', timeout);
  return new Verifier(
    toStream(source, 'verify', 'source'),
    { scheduler, equals, timeout },
    blameCallerOf(verify),
  );
}

/** A script, written as one chain. It starts by itself, so a forgotten `await` cannot hide a failure. */
export class Verifier<T> implements PromiseLike<void> {
  private readonly _steps: [Step, Blame][] = [];
  private readonly _outcome: Promise<void>;
  private _started = false;

  /** @internal */
  constructor(source: Observable<T>, options: Required<VerifyOptions>, blame: Blame) {
    this._outcome = Promise.resolve().then(() => {
      this._started = true;
      this._steps.push([(run) => run.cancel(), blame]);
      return EventLoop.use((loop) => new Run(options, loop).play(source, this._steps));
    });
  }

  /** Asks for `count` more values, or with no count for all. */
  request(count = Infinity): this {
    checkSize('request', 'count', count);
    return this._add(this.request, (run) => run.request(count));
  }

  /** Moves virtual time on. What arrives meanwhile waits for the expectations that follow. */
  advance(duration: number): this {
    checkDuration('advance', duration);
    return this._add(this.advance, (run) => run.advance(duration));
  }

  /** Expects these values next, in order, with no more time passing. */
  expectNext(...values: [T, ...T[]]): this {
    if (values.length === 0) throw expected('expectNext', 'values', 'at least one', undefined);
    for (const value of values) this._add(this.expectNext, (run) => run.expect({ kind: 'N', value }));
    return this;
  }

  /** Expects no signal beyond those expected so far, now and while `duration` passes. */
  expectNothing(duration = 0): this {
    checkDuration('expectNothing', duration);
    return this._add(this.expectNothing, async (run) => {
      await run.advance(duration);
      return run.expectNothing();
    });
  }

  expectComplete(): this {
    return this._add(this.expectComplete, (run) => run.expect({ kind: 'C' }));
  }

  /** Expects an error equal to this one, or an instance of this class, or with no argument any. */
  expectError(...error: [error?: unknown]): this {
    const [wanted] = error;
    if (error.length > 0 && typeof wanted !== 'function') {
      return this._add(this.expectError, (run) => run.expect({ kind: 'E', error: wanted }));
    }
    const kind = wanted as (new () => unknown) | undefined;
    const fits = (signal: Signal): boolean =>
      signal.kind === 'E' && (!kind || signal.error === kind || signal.error instanceof kind);
    return this._add(this.expectError, (run) =>
      run.expectSuch(kind ? `an error of class ${kind.name}` : 'an error', fits),
    );
  }

  /** Calls `action`, to feed a subject or to assert something else, and waits for it if it is async. */
  do(action: () => unknown): this {
    checkFunction('do', 'action', action);
    return this._add(this.do, async () => void (await action()));
  }

  /** Unsubscribes. A value or an error that has arrived and was not expected is a failure. */
  cancel(): this {
    return this._add(this.cancel, (run) => run.cancel());
  }

  then<A = void, B = never>(
    onFulfilled?: ((value: void) => A | PromiseLike<A>) | null,
    onRejected?: ((reason: any) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    return this._outcome.then(onFulfilled, onRejected);
  }

  private _add(method: (...parameters: any[]) => unknown, step: Step): this {
    if (this._started)
      throw new Error(`${method.name}: the script has started; write it whole, then await it`);
    this._steps.push([step, blameCallerOf(method)]);
    return this;
  }
}

function checkDuration(name: string, duration: number): void {
  checkNumber(name, 'duration', duration);
  if (duration < 0 || duration === Infinity)
    throw expected(name, 'duration', 'finite, and zero or more', duration, RangeError);
}

/** The subscription that a script plays on. */
class Run {
  private readonly _arrived = new Queue<Signal & { time: number }>();
  private _subscription!: PublisherSubscription;
  private _demand = 0;
  private _ended = false;

  constructor(
    private readonly _options: Required<VerifyOptions>,
    private readonly _loop: EventLoop,
  ) {}

  async play(source: Observable<unknown>, steps: readonly [Step, Blame][]): Promise<void> {
    const { scheduler } = this._options;
    const receive = (signal: Signal): void => {
      if (signal.kind === 'N') this._demand--;
      else this._ended = true;
      this._arrived.push({ ...signal, time: scheduler.now() });
    };
    toPublisher(source, { scheduler }).subscribe({
      onSubscribe: (subscription) => (this._subscription = subscription),
      onNext: (value) => receive({ kind: 'N', value }),
      onError: (error) => receive({ kind: 'E', error }),
      onComplete: () => receive({ kind: 'C' }),
    });
    try {
      for (const [step, blame] of steps) {
        await this.advance(0);
        const failure = await step(this);
        if (failure) throw blame(failure);
      }
    } finally {
      this._subscription.cancel();
    }
  }

  request(count: number): void {
    this._demand += count;
    this._subscription.request(count);
  }

  /** Runs each task that falls due, and the promises that it leaves. */
  async advance(duration: number): Promise<void> {
    const { scheduler } = this._options;
    const end = scheduler.now() + duration;
    await this._loop.turn();
    while ((scheduler.nextDue ?? Infinity) <= end) {
      scheduler.runNext();
      await this._loop.turn();
    }
    scheduler.advanceTo(end);
  }

  expect(signal: Signal): Promise<string | void> {
    const fits = (actual: Signal): boolean => sameSignal(actual, signal, this._options.equals);
    return this.expectSuch(showSignal(signal), fits, signal.kind === 'N');
  }

  async expectSuch(
    description: string,
    fits: (signal: Signal) => boolean,
    needsDemand = false,
  ): Promise<string | void> {
    const starved = needsDemand && this._demand === 0;
    if (!starved) await this._awaitSignal();
    if (this._arrived.size > 0)
      return fits(this._arrived.at(0)) ? void this._arrived.shift() : this._mismatch(description);
    const { scheduler } = this._options;
    const hints = this._ended
      ? ['the subscription has ended']
      : [
          ...(this._demand === 0 ? ['no value is requested'] : []),
          ...(scheduler.pending > 0 ? [`the next task is due at ${scheduler.nextDue}`] : []),
        ];
    return [`expected ${description}, got nothing by time ${scheduler.now()}`, ...hints].join('; ');
  }

  expectNothing(): string | void {
    if (this._arrived.size > 0) return this._mismatch('nothing');
  }

  cancel(): string | void {
    this._ended = true;
    this._subscription.cancel();
    if (this._arrived.size > 0 && this._arrived.at(0).kind !== 'C') return this._mismatch('nothing more');
  }

  private _mismatch(description: string): string {
    const signal = this._arrived.at(0);
    return `expected ${description}, got ${showSignal(signal)} at time ${signal.time}`;
  }

  /** Waits in real time, for a source that does real work. That work may leave tasks, so it keeps running them. */
  private async _awaitSignal(): Promise<void> {
    const end = this._loop.time + this._options.timeout;
    while (this._arrived.size === 0 && !this._ended && this._loop.time < end) {
      await this._loop.rest();
      await this.advance(0);
    }
  }
}
