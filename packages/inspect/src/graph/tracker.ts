import type { Gate, Observable, Subscriber, Subscription } from '@weirx/core';
import {
  Broadcast,
  consumerOf,
  hotnessOf,
  principalOf,
  type Tracer,
  twinOf,
  type Wait,
  watchJobs,
} from '@weirx/core/engine';
import { PlaceFinder } from '../places/place-finder.js';
import { internalPlace } from '../places/place.js';
import { passCutOn } from './cuts.js';
import { markError } from './error-trail.js';
import { type Ending, Graph, type RootListener } from './graph.js';
import { Hot, isDuration } from './hot.js';
import { Waits } from './pauses.js';
import { isState, worksByItself } from './sources.js';
import type { Making, Queue, Root, Stage } from './stage.js';
import type { Counter, Recorder, Tap, TapListener } from './tap.js';

/** What happens in pipelines, for those who warn of it. */
export interface Watcher extends RootListener {
  /** A value has joined a queue, in which `size` now wait, and which is meant for `limit`. */
  queued(owner: Stage | Root, size: number, limit: number): void;
  /** `member` has been subscribed to a subject, whose earlier values may have been `kept` for it. */
  joined(member: Tap, hot: Hot, kept: boolean): void;
  /** `stage` has taken on an inner stream. */
  branched(stage: Stage): void;
  /** A source has begun to wait for a pause to end, or is going on and may have to wait again. */
  parked(): void;
  /** A `takeUntil` has ended the source of `stage`, which has inner streams. */
  cut(stage: Stage): void;
}

/** Consumers that pause while their reader is busy, which is all that can be seen of its work. So does a remote one. */
const readers = ['for await', 'toNodeStream', 'toReadableStream'];
const nothing = (): void => {};

/** Takes what the engine tells, and keeps the graph of open subscriptions. */
export class Tracker implements Tracer, TapListener, RootListener {
  readonly graph: Graph = new Graph(this);
  readonly waits: Waits = new Waits();
  readonly watchers: Set<Watcher> = new Set();
  starting: Stage | null = null;
  record: Recorder | null = null;
  private readonly _recorders = new Set<Recorder>();
  private readonly _places = new PlaceFinder();
  private readonly _makings = new WeakMap<object, Making>();
  private readonly _hots = new WeakMap<object, Hot>();
  /** By the subscriber of a connection, or the gate of a consumer with demand. */
  private readonly _endings = new WeakMap<object, Ending>();
  /** The source of each fused run that has its stage and has yet to be subscribed. */
  private readonly _awaited = new WeakMap<Tap, Observable<unknown>>();
  /** The subjects that stand in for hot streams whose values were kept behind a pause. */
  private readonly _twins = new WeakSet<object>();
  private _applying: Making | null = null;
  /** Rises with each value of a subject, to tell which came during a pause. */
  private _moment = 0;
  private readonly _now = (): number => this._moment;

  /** Shows `recorder` each value that passes a stage. The result ends that. */
  addRecorder(recorder: Recorder): () => void {
    const recorders = this._recorders.add(recorder);
    this.record = (counter, value) => recorders.forEach((each) => each(counter, value));
    return () => {
      if (recorders.delete(recorder) && recorders.size === 0) this.record = null;
    };
  }

  /** Runs code of the user's that is no part of the stage that is starting. */
  aside(work: () => void): void {
    const { starting } = this;
    this.starting = null;
    try {
      work();
    } finally {
      this.starting = starting;
    }
  }

  stop(): void {
    this.graph.clear();
    this.waits.clear();
    this._recorders.clear();
    this.record = null;
  }

  operator<F extends (source: any) => unknown>(apply: F): F {
    if (this._applying) return apply;
    const place = this._places.find(this.operator);
    return ((source) => {
      if (this._applying) return apply(source);
      this._applying = { place, source };
      try {
        return apply(source);
      } finally {
        this._applying = null;
      }
    }) as F;
  }

  created(stream: Observable<any>): void {
    this._makings.set(stream, this._applying ?? { place: this._places.find(this.created) });
  }

  subscribe<T>(
    stream: Observable<T>,
    subscriber: Subscriber<T>,
    start: (stream: Observable<T>, subscriber: Subscriber<T>) => void,
  ): void {
    if (subscriber.closed) return start(stream, subscriber);
    let tap = this.graph.taps.get(subscriber);
    if (!tap || this._awaited.get(tap) !== stream)
      tap = this._enter(stream, subscriber, this._endingOf(subscriber));
    else this._awaited.delete(tap);
    tap.working = worksByItself(stream, tap.first.name);
    if (stream.operator) tap.jobs ??= this._watchJobs(tap);
    const twin = twinOf(stream, subscriber);
    if (twin) this._twins.add(twin);
    const isHot = (stream instanceof Broadcast && !stream.source) || isState(stream);
    if (isHot && !this._twins.has(stream)) this._join(tap, this._hotOf(stream), twin !== undefined);
    tracedStart(this, tap.first, stream, subscriber, start);
  }

  fused(run: Subscriber<any>, stream: Observable<any>): (value: unknown) => void {
    if (run.closed) return nothing;
    const step = this.graph.taps.get(run)?.first ?? this.starting;
    const counter: Counter = { count: 0 };
    const tap = this._enter(stream, run, undefined, counter);
    const position = tap.steps.push(step ?? tap.first) - 1;
    const down = this.graph.taps.get(consumerOf(run)!);
    if (down) down.run = tap;
    this._awaited.set(tap, stream);
    // The compiler may now run the source's loop itself, and what the steps do then is no part of this start.
    this.starting = null;
    return (value) => {
      counter.count++;
      tap.at = position;
      if (this.record !== null) this.record(counter, value);
    };
  }

  published(subject: Observable<any>): void {
    const hot = this._hotOf(subject);
    if (hot.replays) return;
    if (hot.part?.missed != null) hot.part.missed++;
    // What a resumed source sets off would have come just as early without the pause.
    if (this.waits.resuming.length === 0) hot.emittedAt = ++this._moment;
  }

  carries(subject: object, what: 'share' | 'group' | 'window', owner: Subscriber<any>): void {
    const hot = this._hotOf(subject);
    if (what === 'share') {
      const [member] = hot.members;
      const place = hot.state ?? (this.starting ?? member?.first)?.place ?? this._places.find(this.carries);
      this._endings.set(owner, { place, opaque: false, feeds: hot });
      return;
    }
    const maker = this.graph.tapAbove(owner)?.first;
    if (maker) hot.part = { kind: what, maker, missed: 0 };
  }

  queued(down: Subscriber<any>, queue: Queue, limit = 0): void {
    const stage = this.graph.tapAbove(down)?.first;
    if (stage && queue.credit !== undefined) return void (stage.inflow = queue);
    // What `concat` queues as it starts is its own list of streams.
    if (!stage || stage === this.starting) return;
    stage.addQueue(queue);
    stage.stirs++;
    for (const watcher of this.watchers) watcher.queued(stage, queue.size, limit);
  }

  demand(name: string, gate: Gate, buffer: Queue): void {
    const place = { ...this._places.find(this.demand), name };
    this._endings.set(gate, { place, buffer, opaque: readers.includes(name) || buffer.credit !== undefined });
  }

  awaits(owner: Subscriber<any>, what: 'promise' | 'timer'): () => void {
    const stage = this.graph.tapAbove(owner)?.first;
    if (!stage) return nothing;
    if (what === 'promise') {
      // A source that weirx has made of a promise has no other name.
      if (stage.place.internal && stage.in === null) stage.name = what;
      return stage.awaitPromise(this.graph.now());
    }
    stage.timers++;
    return () => {
      stage.timers--;
      stage.stirs++;
    };
  }

  resume(wait: Wait): Gate | null {
    return wait.advance();
  }

  parked(wait: Wait, owner: Subscriber<any> | null): void {
    const advance = wait.advance.bind(wait);
    this.waits.add(wait, this.graph.tapAbove(owner), this._moment);
    // As a tap does for a subscriber, this stands in for the method by which its gate lets it go on.
    wait.advance = () => tracedResume(this, wait, advance, this._now);
    for (const watcher of this.watchers) watcher.parked();
  }

  raised(consumer: Subscriber<any>, error: unknown): void {
    const root = this.graph.taps.get(consumer)?.stages[0]?.root;
    if (root) markError(error, root);
  }

  buffered(tap: Tap): void {
    const root = tap.stages[0]?.root;
    if (root?.buffer?.size) for (const watcher of this.watchers) watcher.queued(root, root.buffer.size, 0);
  }

  failing(tap: Tap, error: unknown): void {
    if (tap.subscriber) markError(error, tap.run?.steps[tap.run.at] ?? tap.first);
  }

  completing(tap: Tap): void {
    const stage = passCutOn(tap, this.graph);
    if (stage) for (const watcher of this.watchers) watcher.cut(stage);
  }

  closing(tap: Tap): () => void {
    this._awaited.delete(tap);
    return this.graph.leave(tap);
  }

  opened(root: Root): void {
    root.stage.tap!.buffers = root.buffer !== undefined;
    for (const watcher of this.watchers) watcher.opened(root);
  }

  closed(root: Root): void {
    for (const watcher of this.watchers) watcher.closed(root);
  }

  abandoned(connection: Root): void {
    for (const watcher of this.watchers) watcher.abandoned(connection);
  }

  private _enter(
    stream: Observable<any>,
    subscriber: Subscriber<any>,
    ending?: Ending,
    counter?: Counter,
  ): Tap {
    const above = this.graph.tapAbove(subscriber);
    const { starting } = this;
    const tap = this.graph.enter({ stream, subscriber, making: this._makings.get(stream), ending, counter });
    // One that has inputs is no source, and is as busy as they are.
    if (above) above.working = false;
    else for (const foot of starting?.feet ?? []) foot.working = false;
    if (starting && tap.reader === starting && /^take_?until/i.test(starting.name)) starting.notifier ??= tap;
    const { role, consumer } = tap.first;
    if (role === 'inner' && consumer) for (const watcher of this.watchers) watcher.branched(consumer);
    return tap;
  }

  /** In case it is a `mapAsync` that emits into `tap`. */
  private _watchJobs(tap: Tap): Subscription {
    return watchJobs(tap.subscriber!, {
      arrived: () => {
        const { size = 0, settings } = tap.first.workload ?? {};
        if (!settings) return;
        const limit = settings.prefetch + (settings.window === Infinity ? 0 : settings.window);
        for (const watcher of this.watchers) watcher.queued(tap.first, size + 1, limit);
      },
      started: () => tap.first.awaitPromise(this.graph.now()),
    });
  }

  /** For a subscriber that is none of an operator's: who it is. */
  private _endingOf(subscriber: Subscriber<any>): Ending | undefined {
    if (this.graph.tapAbove(subscriber)) return undefined;
    const { gate } = subscriber;
    const known = this._endings.get(subscriber) ?? (gate && this._endings.get(gate));
    if (known) return known;
    const keeper = this.graph.tapAbove(principalOf(subscriber) ?? null)?.first;
    if (keeper)
      return { place: { ...keeper.place, name: `kept for ${keeper.name}`, internal: true }, opaque: true };
    const place = this._places.find(this.subscribe);
    return { place, opaque: place === internalPlace };
  }

  private _join(tap: Tap, hot: Hot, kept: boolean): void {
    tap.hot?.leave(tap);
    hot.join(tap);
    if (hot.part && tap.first.place.internal) tap.first.name = hot.part.kind;
    for (const watcher of this.watchers) watcher.joined(tap, hot, kept);
    if (hot.part && !isDuration(tap, hot.part.maker)) hot.part.missed = null;
  }

  private _hotOf(subject: object): Hot {
    let hot = this._hots.get(subject);
    if (!hot) {
      hot = new Hot(!(subject instanceof Broadcast) || hotnessOf(subject) !== true);
      if (isState(subject))
        hot.state = this._makings.get(subject)?.place ?? { ...internalPlace, name: 'state' };
      this._hots.set(subject, hot);
    }
    return hot;
  }
}

// Like those of a tap, the names of these two mark a running pipeline in a stack.

function tracedStart<T>(
  tracker: Tracker,
  stage: Stage,
  stream: Observable<T>,
  subscriber: Subscriber<T>,
  start: (stream: Observable<T>, subscriber: Subscriber<T>) => void,
): void {
  const { starting } = tracker;
  tracker.starting = stage;
  try {
    start(stream, subscriber);
  } finally {
    tracker.starting = starting;
  }
}

function tracedResume(
  tracker: Tracker,
  wait: Wait,
  advance: Wait['advance'],
  now: () => number,
): Gate | null {
  for (const watcher of tracker.watchers) watcher.parked();
  const { starting } = tracker;
  tracker.starting = null;
  try {
    return tracker.waits.resume(wait, advance, now);
  } finally {
    tracker.starting = starting;
  }
}
