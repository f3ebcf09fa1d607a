import type { Api, Flow, Library } from './library.js';
import type { Consumer, Mishap, Scenario, StreamPlan, Timeline } from './scenario.js';
import { Trace } from './trace.js';

const lastFrame = 40;
/** Bounds what re-entry can set off, since it may start the code that causes it again. */
const mostMishaps = 6;

/** One run of a scenario on one library: its clock, its input streams and its consumers. */
export class World {
  readonly api: Api;
  readonly scheduler: any;
  readonly trace: Trace;
  readonly inheritsScheduler: boolean;
  /** Whether all its streams are synchronous and can wait. */
  readonly synchronous: boolean;
  /** What is unsubscribed in the last frame. */
  readonly subscriptions: { unsubscribe(): void }[] = [];
  private readonly _hots: any[];
  private readonly _running: string[] = [];
  private _pipeline: any;
  private _mishaps = 0;
  private _consumers = 0;

  constructor(
    readonly library: Library,
    private readonly _scenario: Scenario,
    readonly flow: Flow,
  ) {
    this.api = library.api;
    this.scheduler = library.makeScheduler(lastFrame);
    this.trace = new Trace(() => this.scheduler.now());
    this.inheritsScheduler = _scenario.inheritsScheduler && library.carriesScheduler === true;
    this.synchronous = _scenario.hots.length === 0;
    this._hots = _scenario.hots.map((timeline, index) => {
      const subject = new this.api.Subject();
      this.play(timeline, subject, `hot${index}`);
      return subject;
    });
  }

  /** Subscribes the consumers, runs to the last frame, and unsubscribes whoever is left. */
  run(pipeline: any): void {
    this._pipeline = pipeline;
    for (const consumer of this._scenario.consumers) this.at(consumer.joinsAt, () => this._join(consumer));
    this.at(lastFrame, () => {
      this._mishaps = mostMishaps;
      for (const subscription of this.subscriptions) subscription.unsubscribe();
    });
    this.scheduler.flush();
  }

  at(delay: number, task: () => void): { unsubscribe(): void } {
    return this.scheduler.schedule(() => this._logThrown(task), delay);
  }

  /** Keeps track of what is on the stack, so that a mishap can say what it re-enters. */
  within<T>(activity: string, work: () => T): T {
    this._running.push(activity);
    try {
      return work();
    } finally {
      this._running.pop();
    }
  }

  isWithin(activity: string): boolean {
    return this._running.includes(activity);
  }

  /** Returns a function that brings the mishap about at the right one of its calls. */
  tripwire(label: string, mishap: Mishap | undefined): (mayThrow?: boolean) => void {
    let calls = 0;
    return (mayThrow = true) => {
      if (!this._pipeline || calls++ !== mishap?.at || this._mishaps++ >= mostMishaps) return;
      if (mishap.kind === 'throw' && !mayThrow) return;
      this.trace.log(`${label} does ${mishap.kind}`);
      if (mishap.kind === 'throw') {
        this.trace.note(`${label} throws`);
        for (const activity of this._running) this.trace.note(`thrown while ${activity}`);
        throw new Error(label);
      }
      for (const activity of this._running) this.trace.note(`re-entered while ${activity}`);
      this._logThrown(() => this._reenter(mishap.kind));
      this.trace.log(`${label} goes on`);
    };
  }

  /** Sends a timeline into an observer. */
  play({ events, end, endGap }: Timeline, observer: any, label: string): { unsubscribe(): void }[] {
    let time = 0;
    const tasks = events.map(([gap, value]) => this.at((time += gap), () => observer.next(value)));
    if (end !== 'never') tasks.push(this.at(time + endGap, () => finish(observer, end, label)));
    return tasks;
  }

  /** A stream that logs each of its subscriptions and teardowns. */
  stream(plan: StreamPlan, stage: string, name: string): any {
    const { api, trace } = this;
    const trip = this.tripwire(`${stage}.${name}`, plan.mishap);
    let subscriptions = 0;
    const start = (subscriber: any): unknown => {
      if (subscriber.closed) return trace.log(`${stage}.${name} subscribed for nobody`);
      const label = `${stage}.${name}#${subscriptions++}`;
      trace.log(`${label} subscribed`);
      try {
        trip();
      } catch (error) {
        trace.log(`${label} torn down`);
        throw error;
      }
      const tasks = subscriber.closed ? [] : this._produce(plan, subscriber, label);
      return () => {
        trace.log(`${label} torn down`);
        for (const task of tasks ?? []) task.unsubscribe();
        // RxJS swallows or misroutes what a teardown throws, so there is nothing to compare with.
        this.within(`${stage} runs`, () => trip(false));
      };
    };
    return new api.Observable((subscriber: any) => this.within(`${stage} runs`, () => start(subscriber)));
  }

  /** Subscribes a logging observer, which stays until the last frame at most. */
  watch(stream: any, label: string, afterSignal?: () => void): { unsubscribe(): void } {
    const report =
      (kind: string) =>
      (...values: unknown[]): void => {
        this.trace.signal(label, kind, ...values);
        afterSignal?.();
      };
    const observer = { next: report('next'), error: report('error'), complete: report('complete') };
    const subscription = new this.api.Subscription();
    this.subscriptions.push(subscription);
    if (this.flow.oneAtATime) this._pull(stream, observer);
    else if (this.inheritsScheduler)
      subscription.add(stream.subscribe(observer, { scheduler: this.scheduler }));
    else subscription.add(stream.subscribe(observer));
    return subscription;
  }

  private _logThrown(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.trace.log('thrown', error);
    }
  }

  private _reenter(kind: Mishap['kind']): void {
    if (kind === 'unsubscribe') this.subscriptions[0]?.unsubscribe();
    else if (kind === 'subscribe') this._join({ joinsAt: 0 });
    else this._hots[0][kind](kind === 'next' ? 9 : new Error('sent'));
  }

  private _join({ leavesAfter, mishap }: Consumer): void {
    const label = `consumer${this._consumers++}`;
    const subscription = this.watch(this._pipeline, label, this.tripwire(label, mishap));
    this.trace.log(`${label} joined`);
    if (leavesAfter === undefined) return;
    this.at(leavesAfter, () => {
      this.trace.log(`${label} leaves`);
      subscription.unsubscribe();
    });
  }

  private _pull(stream: any, observer: Api): void {
    let demand: { request(count: number): void };
    const askLater = (): unknown => this.at(0, () => demand.request(1));
    this.api.toPublisher(stream).subscribe({
      onSubscribe: (subscription: typeof demand) => {
        demand = subscription;
        askLater();
      },
      onNext: (value: unknown) => {
        observer.next(value);
        askLater();
      },
      onError: observer.error,
      onComplete: observer.complete,
    });
  }

  private _produce(plan: StreamPlan, subscriber: any, label: string): { unsubscribe(): void }[] | void {
    const { api, trace } = this;
    const { kind, events, end } = plan;
    const values = events.map(([, value]) => value);
    const name = label.replace(/#.*/, '');
    const thenEnd = (stream: any): any =>
      end === 'complete'
        ? stream
        : api.concat(stream, end === 'never' ? api.NEVER : api.throwError(() => new Error(name)));
    function* pull(): Generator<number> {
      for (const value of values) {
        trace.log(`${label} pulled`);
        yield value;
      }
    }

    if (kind === 'cold') return this.play(plan, subscriber, label);
    if (kind === 'eager') {
      subscriber.next(values[0] ?? 0);
      return this.play({ ...plan, events: events.slice(1) }, subscriber, label);
    }
    if (kind === 'deaf') {
      for (const value of values) subscriber.next(value);
      if (end !== 'never') finish(subscriber, end, label);
    } else if (kind === 'array') thenEnd(api.from(values)).subscribe(subscriber);
    else if (kind === 'generator') thenEnd(api.from(pull())).subscribe(subscriber);
    else this._hots[kind === 'hot' ? 0 : 1].subscribe(subscriber);
  }
}

function finish(observer: any, end: 'complete' | 'error', label: string): void {
  if (end === 'complete') observer.complete();
  else observer.error(new Error(label));
}
