import { EMPTY, NEVER, type Observable, type Subscriber } from '@weirx/core';
import { consumerOf } from '@weirx/core/engine';
import { steadyClock } from '../host.js';
import { internalPlace, type Place } from '../places/place.js';
import { lastOf, type Making, type Role, type Root, Stage } from './stage.js';
import { type Counter, Tap, type TapListener } from './tap.js';

/** What a root is, short of its stage. */
export type Ending = Omit<Root, 'name' | 'stage' | 'serial' | 'born'>;

export interface RootListener {
  opened(root: Root): void;
  closed(root: Root): void;
  /** The last subscriber of a shared stream is leaving. */
  abandoned(connection: Root): void;
}

/** A stream that is being subscribed, and what is known of that. */
export interface Arrival {
  stream: Observable<unknown>;
  subscriber: Subscriber<unknown>;
  /** Missing for a stream that is older than the inspector. */
  making: Making | undefined;
  /** Set if the subscriber is none of an operator's. */
  ending: Ending | undefined;
  /** For a fused step, whose values do not go through a subscriber. */
  counter?: Counter;
}

/** The open subscriptions, as stages. */
export class Graph {
  readonly roots: Set<Root> = new Set();
  readonly taps: Map<Subscriber<any>, Tap> = new Map();
  /** Rises with each stage and each root. */
  serial = 0;
  readonly now: () => number = steadyClock();

  constructor(private readonly _listener: TapListener & RootListener) {}

  /** The tap of `subscriber`, or of the nearest one that it is a branch of. */
  tapAbove(subscriber: Subscriber<any> | null): Tap | undefined {
    for (; subscriber !== null; subscriber = consumerOf(subscriber)) {
      const tap = this.taps.get(subscriber);
      if (tap) return tap;
    }
    return undefined;
  }

  /** Finds or makes the stage of a stream, which is then the first in its subscriber. */
  enter({ stream, subscriber, making, ending, counter }: Arrival): Tap {
    const known = this.taps.get(subscriber);
    const above = this.tapAbove(subscriber);
    const consumer = ending?.feeds ? null : this._consumerAt(above);
    const tap = known ?? new Tap(subscriber, this._listener);
    if (!known) {
      this.taps.set(subscriber, tap);
      tap.reader = consumer;
    }

    const role = this._roleOf(stream, consumer);
    let stage = consumer && isPartOf(consumer, making, role, !!known) ? consumer : undefined;
    if (!stage && known && role !== 'source') stage = this._rewind(tap, making);
    if (!stage) {
      const place = placeOf(stream, making, consumer ?? this._listener.starting);
      stage = new Stage(++this.serial, this.now(), place, role, making ?? null, tap, counter ?? tap);
      tap.stages.push(stage);
      if (consumer) {
        consumer.adopt(stage);
        stage.subscribedAt = ending?.place ?? null;
      } else this._open(stage, ending ?? { place: internalPlace, opaque: true });
    }
    const source = making?.source ?? stream.source;
    // The view of a subject, inside a stage that has a source already, does not replace that.
    if (source && (making?.source || !stage.piped)) {
      stage.piped = true;
      stage.expects = source;
    }
    if (known) tap.first.feet.delete(tap);
    tap.first = stage;
    stage.feet.add(tap);
    return tap;
  }

  /** Ends the stages of a subscriber. The result, to run after its teardown, makes roots of what has outlived them. */
  leave(tap: Tap): () => void {
    const stages = tap.stages.splice(0);
    const { hot } = tap;
    if (hot && hot.emittedAt > 0) (hot.heardBy ??= new WeakMap()).set(lastOf(tap.first), hot.emittedAt);
    hot?.leave(tap);
    if (hot?.connection && hot.members.size === 0) this._listener.abandoned(hot.connection);
    this.taps.delete(tap.subscriber!);
    tap.first.feet.delete(tap);
    tap.subscriber = tap.reader = tap.run = null;
    for (const stage of stages) this._end(stage);
    return () => {
      for (const stage of stages) this._release(stage);
    };
  }

  /** Lets go of every subscriber. */
  clear(): void {
    for (const tap of this.taps.values()) {
      for (const stage of tap.stages.splice(0)) stage.end();
      tap.hot?.leave(tap);
      tap.remove();
    }
    this.taps.clear();
    this.roots.clear();
  }

  private _consumerAt(above: Tap | undefined): Stage | null {
    const { starting } = this._listener;
    const startsHere = !above || above.reader === starting || above.stages.includes(starting!);
    const consumer = starting && startsHere ? starting : above?.first;
    return consumer && !consumer.ended ? consumer : null;
  }

  private _roleOf(stream: Observable<unknown>, consumer: Stage | null): Role {
    if (consumer?.expects === stream) return 'source';
    return consumer === this._listener.starting ? 'input' : 'inner';
  }

  /** A stream that goes on with itself, as `catchError` can, takes its earlier stage again, or those would pile up. */
  private _rewind(tap: Tap, making: Making | undefined): Stage | undefined {
    const { key, path, internal } = making?.place ?? internalPlace;
    const index = internal
      ? -1
      : tap.stages.findIndex(({ place }) => place.key === key && place.path === path);
    if (index < 0 || tap.stages[index] === this._listener.starting) return undefined;
    const spent = tap.stages.splice(index + 1);
    for (const stage of spent) this._end(stage);
    for (const stage of spent) this._release(stage);
    tap.stages[index].making = making!;
    return tap.stages[index];
  }

  private _open(stage: Stage, ending: Ending): void {
    const root: Root = { ...ending, name: ending.place.name, stage, serial: ++this.serial, born: stage.born };
    stage.root = root;
    this.roots.add(root);
    if (root.feeds) root.feeds.connection = root;
    this._listener.opened(root);
  }

  private _end(stage: Stage): void {
    const { root } = stage;
    stage.end();
    if (!root) return;
    this.roots.delete(root);
    if (root.feeds?.connection === root) root.feeds.connection = null;
    this._listener.closed(root);
  }

  /** What is still open under a stage that has ended is a pipeline of its own: groups that live on, or a leak. */
  private _release(ended: Stage): void {
    for (const child of ended.children) {
      ended.children.delete(child);
      child.consumer = child.tap!.reader = null;
      const own = child.subscribedAt?.internal === false ? child.subscribedAt : undefined;
      this._open(child, { place: own ?? { ...ended.place, internal: true }, opaque: true });
    }
  }
}

/** Whether a stream is one of those that weirx builds `stage` from. */
function isPartOf(stage: Stage, making: Making | undefined, role: Role, sameSubscriber: boolean): boolean {
  if (!making) return false;
  const { place } = making;
  if (place.internal) return role === 'input' || (role === 'inner' && sameSubscriber);
  if (making === stage.making) return true;
  return !stage.place.internal && place.key === stage.place.key && place.path !== stage.place.path;
}

/** A stream that weirx made for itself, as from a promise, is shown at the line of the operator that needed it. */
function placeOf(stream: Observable<unknown>, making: Making | undefined, needer: Stage | null): Place {
  if (making && !making.place.internal) return making.place;
  if (making) return { ...internalPlace, site: needer?.place.site ?? null, key: `${needer?.place.key}+` };
  const name = stream === NEVER ? 'NEVER' : stream === EMPTY ? 'EMPTY' : stream.constructor.name;
  return { name, site: null, key: name, path: '', internal: false };
}
