import type { Observable } from '@weirx/core';
import { type Workload, workloadOf } from '@weirx/core/engine';
import type { Place } from '../places/place.js';
import type { Hot } from './hot.js';
import type { Counter, Tap } from './tap.js';

/** How a stream came to be. All that one application of an operator makes has the same. */
export interface Making {
  readonly place: Place;
  /** The stream that the operator was applied to. */
  readonly source?: Observable<unknown>;
}

/** What a stage is to its consumer: the stream that was piped, another that it began with, or one that it took on later. */
export type Role = 'source' | 'input' | 'inner';

export interface Queue {
  readonly size: number;
  /** For an end of a remote stream: how many more values may cross. */
  readonly credit?: number;
}

/** The end of a pipeline: a consumer, or the connection of a shared stream. */
export interface Root {
  readonly name: string;
  readonly place: Place;
  readonly serial: number;
  readonly born: number;
  readonly stage: Stage;
  /** What a consumer with demand has got unasked. */
  readonly buffer?: Queue;
  /** Whether its pause may well be work that cannot be seen, as in the body of a `for await`. */
  readonly opaque: boolean;
  /** The subject that it feeds, if it is a connection. */
  readonly feeds?: Hot;
}

/** One operator or source that the user wrote, in one subscription, however many streams weirx builds it from. */
export class Stage {
  name: string;
  consumer: Stage | null = null;
  root: Root | null = null;
  /** Its latest source, which stays after it has ended so that the pipeline can still be read. */
  source: Stage | null = null;
  /** The open stages that emit into it. */
  readonly children: Set<Stage> = new Set();
  /** The subscribers in which it is the first to emit. */
  readonly feet: Set<Tap> = new Set();
  /** The subscribers of its groups or windows. */
  parts: Set<Tap> | null = null;
  /** Whether it is an operator, and if so, until its end, the stream that it takes for its source. */
  piped = false;
  expects: Observable<unknown> | undefined = undefined;
  /** Where it was subscribed, if its consumer's own code did that and may forget it. */
  subscribedAt: Place | null = null;
  /** The promises that it waits for, oldest first. */
  private _awaited: Set<{ readonly since: number }> | null = null;
  /** For the receiving end of a remote stream. */
  inflow: Queue | null = null;
  timers = 0;
  /** Counts what happens in it besides values: inputs that start or end, and waits that are over. */
  stirs = 0;
  /** The `takeUntil` that has ended its source. */
  cut: Cut | null = null;
  /** The subscriber of a `takeUntil`'s notifier. */
  notifier: Counter | null = null;
  private _queues: Set<Queue> | null = null;
  private _pruneAt = 0;
  private _inOfEnded: number | null = null;
  private readonly _outBefore: number;
  private _outAtEnd: number | null = null;

  /** `tap` is the subscriber that it emits into. Once it has ended it has none, and no `making`. */
  constructor(
    readonly serial: number,
    readonly born: number,
    readonly place: Place,
    readonly role: Role,
    public making: Making | null,
    public tap: Tap | null,
    readonly counter: Counter,
  ) {
    this.name = place.name;
    this._outBefore = counter.count;
  }

  get ended(): boolean {
    return this.tap === null;
  }

  get out(): number {
    return this._outAtEnd ?? this.counter.count - this._outBefore;
  }

  /** What an operator has had from its source, or a stream such as `zip` from all its inputs. A source has `null`. */
  get in(): number | null {
    let count = this._inOfEnded;
    for (const child of this.children) if (this._countsAsIn(child)) count = (count ?? 0) + child.out;
    // What a sharing operator has had is counted where its source is, once for all its subscribers.
    return count ?? (this.piped && !this.tap?.hot ? 0 : null);
  }

  get queued(): number {
    let count = (this.inflow ?? this.workload)?.size ?? 0;
    for (const queue of this._queues ?? []) count += queue.size;
    return count;
  }

  get promises(): number {
    return this._awaited?.size ?? 0;
  }

  /** When the oldest began of the promises that it waits for. */
  get awaitsSince(): number | undefined {
    return this._awaited?.values().next().value?.since;
  }

  /** Its own figures, if it is a `mapAsync`. */
  get workload(): Workload | undefined {
    for (const { subscriber } of this.feet)
      if (subscriber && workloadOf(subscriber)) return workloadOf(subscriber);
    return undefined;
  }

  /** The result ends the wait. */
  awaitPromise(since: number): () => void {
    const wait = { since };
    (this._awaited ??= new Set()).add(wait);
    return () => {
      if (this._awaited!.delete(wait)) this.stirs++;
    };
  }

  get inners(): Stage[] {
    return [...this.children].filter(({ role }) => role === 'inner');
  }

  adopt(child: Stage): void {
    child.consumer = this;
    this.children.add(child);
    this.stirs++;
    if (child.role !== 'source') return;
    this.source = child;
    this.cut = null;
  }

  addQueue(queue: Queue): void {
    const queues = (this._queues ??= new Set());
    queues.add(queue);
    if (queues.size <= this._pruneAt) return;
    // An operator may have a queue for each inner stream. One that fills again is added again.
    for (const each of queues) if (each.size === 0) queues.delete(each);
    this._pruneAt = queues.size * 2 + 4;
  }

  /** Leaves its consumer, and lets go of all but its figures. */
  end(): void {
    const { consumer } = this;
    this._outAtEnd = this.out;
    if (consumer) {
      consumer.children.delete(this);
      consumer.stirs++;
      if (consumer._countsAsIn(this)) consumer._inOfEnded = (consumer._inOfEnded ?? 0) + this.out;
    }
    this.tap = this.making = this.consumer = this.root = this._queues = this.cut = this.notifier = null;
    this.inflow = null;
    this.expects = undefined;
  }

  private _countsAsIn(child: Stage): boolean {
    return child.role === 'source' || !this.piped;
  }
}

export interface Cut {
  readonly by: Place;
  readonly time: number;
  /** Inner streams with a higher serial began afterwards. */
  readonly serial: number;
}

/** The last stage of the pipeline that `stage` is in. */
export function lastOf(stage: Stage): Stage {
  while (stage.consumer) stage = stage.consumer;
  return stage;
}

/** `stage` and those that its values go through, in order. */
export function downstreamFrom(stage: Stage): Stage[] {
  const stages: Stage[] = [];
  for (let each: Stage | null = stage; each; each = each.consumer) stages.push(each);
  return stages;
}

/** `stage` and the open stages whose values come to it, short of any subject. */
export function upstreamFrom(stage: Stage): Stage[] {
  const stages = [stage];
  for (const each of stages) for (const child of each.children) stages.push(child);
  return stages;
}
