import type { Observable, Scheduler } from '@weirx/core';
import { checkFunction, expected, isScheduler } from '@weirx/core/engine';
import type { ArgumentKind } from './argument-kinds.js';
import type { Spelling } from './observer.js';
import { engineStream, type Stream } from './stream.js';

type Callback = (...args: any[]) => any;

/** What the shared methods need to know about a dialect. */
export interface Dialect {
  spelling: Spelling;
  /** Whether callbacks get an index after the value. */
  indexed: boolean;
  /** Puts the dialect's face on one of the engine's streams. */
  wrap(stream: Observable<any>): unknown;
  /** The clock for timed operators that are given none, if it is not the engine's. */
  clock?: Scheduler;
  /** Kinds of argument that only this dialect's forms have, or that it tells in its own way. */
  kinds?: Record<string, ArgumentKind>;
  /** Converts an input that only this dialect would take for a stream. */
  adopt?(input: unknown): Observable<any> | undefined;
}

/** Runs `work`, and puts `name` on the engine's complaint about an argument. */
export function underName<R>(name: string, work: () => R): R {
  try {
    return work();
  } catch (error) {
    if (error instanceof Error) {
      const message = error.message.replace(/^\w+(?=: .+ must be .+, got )/, name);
      error.stack = error.stack?.replace(error.message, () => message);
      error.message = message;
    }
    throw error;
  }
}

/** One function of a dialect. It converts arguments for the engine, and refuses bad ones under its own name. */
export class Call {
  /** The streams that it has been given, while `gathering` runs. */
  private _given: Observable<any>[] | undefined;

  constructor(
    readonly name: string,
    readonly dialect: Dialect,
    /** The dialect's stream that a method was called on. */
    readonly receiver?: Stream<unknown>,
  ) {}

  run<R>(work: () => R): R {
    return underName(this.name, work);
  }

  /** Runs `work`, and gives its result with the streams among the arguments that it has read. */
  gathering<R>(work: () => R): [result: R, given: Observable<any>[]] {
    const given = (this._given = []);
    try {
      return [this.run(work), given];
    } finally {
      this._given = undefined;
    }
  }

  stream(input: any, what = 'the other stream'): Observable<any> {
    const stream = this.dialect.adopt?.(input) ?? engineStream(input, this.name, what);
    this._given?.push(stream);
    return stream;
  }

  /** Takes streams as arguments or as one array. */
  streams(inputs: readonly unknown[]): Observable<any>[] {
    const list: readonly unknown[] = inputs.length === 1 && Array.isArray(inputs[0]) ? inputs[0] : inputs;
    return list.map((input, index) => this.stream(input, `source ${index + 1}`));
  }

  /** Takes streams, and perhaps a function after them that combines their values. */
  streamsAndSelector(args: readonly unknown[]): [Observable<any>[], Callback | undefined] {
    const last = args.at(-1);
    return typeof last === 'function'
      ? [this.streams(args.slice(0, -1)), last as Callback]
      : [this.streams(args), undefined];
  }

  callback(what: string, callback: unknown): Callback {
    checkFunction(this.name, what, callback);
    return callback as Callback;
  }

  /** A callback for each value. It gets an index only where the original gives one. */
  each(what: string, callback: unknown, thisArg?: unknown): Callback {
    const checked = this.callback(what, callback);
    if (!this.dialect.indexed) return (value) => checked(value);
    return thisArg === undefined ? checked : checked.bind(thisArg);
  }

  optionalEach(what: string, callback: unknown): Callback | undefined {
    return callback == null ? undefined : this.each(what, callback);
  }

  fold(accumulator: unknown): Callback {
    const checked = this.callback('accumulator', accumulator);
    return this.dialect.indexed ? checked : (result, value) => checked(result, value);
  }

  /** A callback that returns a stream. One that does not is an error under this function's name. */
  returningStream(what: string, callback: unknown): (...args: any[]) => Observable<any> {
    const checked = this.callback(what, callback);
    const result = `${what}'s result`;
    return (...args) => this.stream(checked(...args), result);
  }

  projection(project: unknown): (value: any, index: number) => Observable<any> {
    const each = this.each('project', project);
    return (value, index) => this.stream(each(value, index), "the projection's result");
  }

  /** A callback that is given a stream and returns one. */
  selector(what: string, callback: unknown): (stream: Observable<any>) => Observable<any> {
    const select = this.returningStream(what, callback);
    return (stream) => select(this.dialect.wrap(stream));
  }

  /** The scheduler that was given, if any. */
  scheduler(scheduler: unknown): Scheduler | undefined {
    if (scheduler == null) return undefined;
    if (isScheduler(scheduler)) return scheduler;
    throw expected(this.name, 'scheduler', 'an object with now and schedule', scheduler);
  }

  /** The scheduler that was given, or else the dialect's clock. */
  clock(scheduler: unknown): Scheduler | undefined {
    return this.scheduler(scheduler) ?? this.dialect.clock;
  }
}
