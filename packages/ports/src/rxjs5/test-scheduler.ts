import * as core from '@weirx/core';
import { checkFunction } from '@weirx/core/engine';
import { Subject as EngineSubject } from '@weirx/subjects';
import { cold } from '../chain/script.js';
import { engineStream, Stream } from '../chain/stream.js';
import type { Source } from '../chain/types/kind.js';
import { lifetimeOf, messagesOf, refusal, SubscriptionLog, type TestMessage } from './marbles.js';
import { Notification, Observable } from './observable.js';
import { Subject } from './subjects.js';
import { VirtualAction, VirtualTimeScheduler } from './virtual-time.js';

type Values<T> = Readonly<Record<string, T>> | readonly T[] | null;

interface Scripted<T> {
  readonly messages: TestMessage<T>[];
  readonly subscriptions: SubscriptionLog[];
}

export interface ColdObservable<T> extends Observable<T>, Scripted<T> {}
export interface HotObservable<T> extends Subject<T>, Scripted<T> {}

class WitnessedSubject<T> extends EngineSubject<T> {
  constructor(private readonly _witness: () => () => void) {
    super();
  }

  protected override _start(subscriber: core.Subscriber<T>): void {
    subscriber.add(this._witness());
    super._start(subscriber);
  }
}

const coldStreams = /* @__PURE__ */ new WeakSet<object>();

/** Marble tests. Its clock is also that of the operators that are given none. */
export class TestScheduler extends VirtualTimeScheduler {
  private readonly _starts: (() => void)[] = [];
  private readonly _checks: (() => void)[] = [];

  constructor(public assertDeepEqual: (actual: unknown, expected: unknown) => unknown) {
    super(VirtualAction, 750);
  }

  /** With `materialize`, a value that is a cold test stream stands for its messages. */
  static parseMarbles<T = string>(
    marbles: string,
    values?: Values<T>,
    error?: unknown,
    materialize = false,
  ): TestMessage<T>[] {
    return parse('parseMarbles', marbles, values, error, materialize);
  }

  static parseMarblesAsSubscriptions(marbles?: string | null): SubscriptionLog {
    return lifetimeOf('parseMarblesAsSubscriptions', marbles);
  }

  /** The frames up to the diagram's `|`. */
  createTime(marbles: string): number {
    if (typeof marbles !== 'string' || !marbles.includes('|'))
      throw refusal('createTime', 'a string with a "|"', marbles);
    return marbles.indexOf('|') * TestScheduler.frameTimeFactor;
  }

  /** Its frames count from each subscription. */
  createColdObservable<T = string>(marbles: string, values?: Values<T>, error?: unknown): ColdObservable<T> {
    const name = 'createColdObservable';
    const messages = parse(name, marbles, values, error);
    if (marbles.includes('^')) throw refusal(name, 'without a "^", which only a hot stream has', marbles);
    const subscriptions: SubscriptionLog[] = [];
    const script = messages.map(({ frame, notification }) => [frame, notification] as const);
    const stream = Observable.from(cold<T>(this, script, () => this._noteLifetime(subscriptions)));
    coldStreams.add(stream);
    return Object.assign(stream, { messages, subscriptions });
  }

  /** A subject, which `flush` feeds. */
  createHotObservable<T = string>(marbles: string, values?: Values<T>, error?: unknown): HotObservable<T> {
    const messages = parse('createHotObservable', marbles, values, error);
    const subscriptions: SubscriptionLog[] = [];
    const subject = new Subject(new WitnessedSubject<T>(() => this._noteLifetime(subscriptions)));
    this._starts.push(() => {
      for (const { frame, notification } of messages)
        this.schedule(() => notification.observe(subject), frame);
    });
    return Object.assign(subject, { messages, subscriptions });
  }

  /** Subscribes at the start of `flush`, and leaves at the `!` of `unsubscription`. */
  expectObservable(
    observable: Source,
    unsubscription?: string | null,
  ): { toBe(marbles: string, values?: Values<unknown>, error?: unknown): void } {
    const stream = engineStream(observable, 'expectObservable', 'observable');
    const { unsubscribedFrame } = lifetimeOf('expectObservable', unsubscription);
    const actual: TestMessage[] = [];
    const subscription = new core.Subscription();
    this.schedule(() => subscription.add(this._record(stream, actual, 0)));
    this.schedule(() => subscription.unsubscribe(), unsubscribedFrame);
    return {
      toBe: (marbles, values, error) => this._expect(actual, parse('toBe', marbles, values, error, true)),
    };
  }

  expectSubscriptions(actual: SubscriptionLog[]): { toBe(marbles: string | readonly string[]): void } {
    return {
      toBe: (marbles) =>
        this._expect(
          actual,
          [marbles].flat().map((each) => lifetimeOf('toBe', each)),
        ),
    };
  }

  /** Runs the clock, and then hands each expectation to `assertDeepEqual`. */
  override flush(): void {
    for (const start of this._starts.splice(0)) start();
    super.flush();
    for (const check of this._checks.splice(0)) check();
  }

  private _expect(actual: unknown, wanted: unknown): void {
    checkFunction('TestScheduler', 'assertDeepEqual', this.assertDeepEqual);
    this._checks.push(() => this.assertDeepEqual(actual, wanted));
  }

  /** A value that is a stream is recorded as its messages, with frames that count from its arrival. */
  private _record(
    stream: core.Observable<unknown>,
    messages: TestMessage[],
    zero: number,
  ): core.Subscription {
    const note = (notification: TestMessage['notification']): unknown =>
      messages.push({ frame: this.frame - zero, notification });
    const next = (value: unknown): void => {
      if (!(value instanceof Stream)) return void note(Notification.createNext(value));
      const inner: TestMessage[] = [];
      note(Notification.createNext(inner));
      this._record(value._engine, inner, this.frame);
    };
    return stream.subscribe(
      {
        next,
        error: (error) => note(Notification.createError(error)),
        complete: () => note(Notification.createComplete()),
      },
      { scheduler: this },
    );
  }

  private _noteLifetime(log: SubscriptionLog[]): () => void {
    const index = log.push(new SubscriptionLog(this.frame)) - 1;
    return () => void (log[index] = new SubscriptionLog(log[index].subscribedFrame, this.frame));
  }
}

function parse<T>(
  name: string,
  marbles: string,
  values: Values<T> | undefined,
  error: unknown,
  materialize = false,
): TestMessage<T>[] {
  const valueOf = (mark: string): unknown => {
    const value = values ? (values as Record<string, any>)[mark] : mark;
    return materialize && coldStreams.has(value) ? value.messages : value;
  };
  return messagesOf(name, marbles, valueOf, error) as TestMessage<T>[];
}
