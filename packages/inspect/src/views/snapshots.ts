import type { Hot } from '../graph/hot.js';
import { holderOf } from '../graph/pauses.js';
import { type Queue, type Root, type Stage, upstreamFrom } from '../graph/stage.js';
import type { Counter } from '../graph/tap.js';
import { siteOf } from '../places/place.js';
import type { SharedSnapshot, Snapshot, SnapshotEntry, StageSnapshot } from '../types.js';
import { idleStage } from './entries.js';

/** A pipeline that calls itself can be deeper than `JSON.stringify` will go. */
const deepest = 200;

/** Takes one inspector's snapshots, and gives an entry the id that it had in the one before. */
export class Snapshots {
  private _ids = new Map<string, string>();
  private _idsGiven = 0;
  private _counters = new Map<string, WeakRef<Counter>[]>();

  take(roots: Root[], now: number): Snapshot {
    const earlier = this._ids;
    const ids = (this._ids = new Map());
    const folding = new Folding(now, (path) => {
      ids.set(path, earlier.get(path) ?? String(++this._idsGiven));
      return ids.get(path)!;
    });
    const snapshot = folding.fold(roots);
    this._counters = folding.counters;
    return snapshot;
  }

  /** Where the values of a stage of the latest snapshot pass. */
  countersOf(id: string): Counter[] {
    return (this._counters.get(id) ?? []).flatMap((counter) => counter.deref() ?? []);
  }
}

/** The making of one snapshot. */
class Folding {
  readonly counters = new Map<string, WeakRef<Counter>[]>();
  private readonly _shared = new Map<Hot, SharedSnapshot>();

  constructor(
    private readonly _now: number,
    private readonly _idFor: (path: string) => string,
  ) {}

  fold(roots: Root[]): Snapshot {
    const groups = [
      ...groupBy(roots, (root) => `${root.feeds ? 'shared' : ''} ${root.place.key} ${shapeOf(root.stage)}`),
    ];
    // Every shared stream must have its entry before a stage that listens to it is folded.
    const entries = groups.map(([path, group]) => {
      const entry = this._entryOf(path, group[0].place.name, group);
      if (!group[0].feeds)
        return {
          ...entry,
          queued: sum(group, (root) => root.buffer?.size ?? 0),
          credit: creditOf(group.map((root) => root.buffer)),
        };
      const shared = { ...entry, subscribers: [] } as unknown as SharedSnapshot;
      for (const root of group) this._shared.set(root.feeds!, shared);
      return shared;
    });

    const snapshot: Snapshot = { subscriptions: [], shared: this._statesUnder(roots) };
    entries.forEach((entry, index) => {
      const stages = groups[index][1].map((root) => root.stage);
      const whole = Object.assign(entry, { stage: this._stageOf(entry.id, stages, entry, 0) });
      if ('subscribers' in whole) snapshot.shared.push(whole);
      else snapshot.subscriptions.push(whole);
    });
    return snapshot;
  }

  /** An entry for the states of each place that these listen to. One that holds a stream has a root, like a share. */
  private _statesUnder(roots: Root[]): SharedSnapshot[] {
    const listeners = roots
      .flatMap(({ stage }) => upstreamFrom(stage))
      .flatMap(({ feet }) => [...feet].filter(({ hot }) => hot?.state && !this._shared.has(hot)));
    return [...groupBy(listeners, ({ hot }) => `state ${hot!.state!.key}`)].map(([path, taps]) => {
      const hots = new Set(taps.map(({ hot }) => hot!));
      const stages = taps.map(({ first }) => first);
      const { state } = taps[0].hot!;
      const own = { name: state!.name, site: siteOf(state!), count: hots.size };
      const entry = { ...this._entryOf(path, own.name, stages), ...own };
      const out = sum(stages, (stage) => stage.out);
      const stage = { ...idleStage(entry), id: this._idFor(`${path} itself`), out };
      const shared: SharedSnapshot = { ...entry, subscribers: [], stage };
      for (const hot of hots) this._shared.set(hot, shared);
      return shared;
    });
  }

  private _entryOf(path: string, name: string, group: (Root | Stage)[]): SnapshotEntry {
    const born = group.reduce((earliest, each) => Math.min(earliest, each.born), this._now);
    const site = siteOf(group[0].place);
    return { id: this._idFor(path), name, site, count: group.length, age: Math.round(this._now - born) };
  }

  private _stageOf(path: string, stages: Stage[], owner: SnapshotEntry, depth: number): StageSnapshot {
    const entry = this._entryOf(path, depth < deepest ? stages[0].name : '…', stages);
    const paused = stages.find((stage) => stage.tap?.paused);
    const holder = paused && holderOf(paused.tap!);
    const fold = (kind: string, childrenOf: (stage: Stage) => Stage[]): StageSnapshot[] =>
      [
        ...groupBy(
          depth < deepest ? stages.flatMap(childrenOf) : [],
          (child) => `${child.role} ${shapeOf(child)}`,
        ),
      ].map(([shape, group]) => this._stageOf(`${entry.id} ${kind} ${shape}`, group, owner, depth + 1));
    const since = stages.reduce((earliest, stage) => Math.min(earliest, runsSince(stage)), Infinity);
    const limiters = [...new Set(stages.flatMap((stage) => stage.workload?.settings?.limiter ?? []))];
    // The newest few are enough to show what flows.
    this.counters.set(
      entry.id,
      stages.slice(-16).map(({ counter }) => new WeakRef(counter)),
    );

    return {
      ...entry,
      role: depth === 0 ? 'source' : stages[0].role,
      in: stages.every((stage) => stage.in === null) ? null : sum(stages, (stage) => stage.in ?? 0),
      out: sum(stages, (stage) => stage.out),
      queued: sum(stages, (stage) => stage.queued),
      running: sum(stages, (stage) => stage.inners.length + (stage.piped ? stage.promises : 0)),
      oldest: since === Infinity ? null : Math.round(this._now - since),
      limiter:
        limiters.length > 0
          ? { running: sum(limiters, (each) => each.running), waiting: sum(limiters, (each) => each.waiting) }
          : null,
      credit: creditOf(stages.map((stage) => stage.inflow)),
      promises: sum(stages, (stage) => stage.promises),
      timers: sum(stages, (stage) => stage.timers),
      paused: paused !== undefined,
      pausedBy: holder ? { name: holder.name, site: siteOf(holder.place) } : null,
      ended: stages.every((stage) => stage.ended),
      shared: this._enlist(stages, owner),
      inputs: fold('input', inputsOf),
      inners: fold('inner', (stage) => stage.inners),
    };
  }

  /** Counts `owner` among the subscribers of the shared stream that `stages` listen to, and gives the id of that. */
  private _enlist(stages: Stage[], owner: SnapshotEntry): string | null {
    let id: string | null = null;
    for (const { hot } of stages.flatMap((stage) => [...stage.feet])) {
      const shared = hot && this._shared.get(hot);
      if (!shared) continue;
      const known = shared.subscribers.find((subscriber) => subscriber.id === owner.id);
      if (known) known.count++;
      else shared.subscribers.push({ id: owner.id, site: owner.site, count: 1 });
      id ??= shared.id;
    }
    return id;
  }
}

/** When the oldest of its inner streams or jobs began. */
function runsSince({ inners, piped, awaitsSince }: Stage): number {
  return Math.min(inners[0]?.born ?? Infinity, (piped ? awaitsSince : undefined) ?? Infinity);
}

function creditOf(queues: (Queue | null | undefined)[]): number | null {
  const credits = queues.flatMap((queue) => queue?.credit ?? []);
  return credits.length > 0 ? sum(credits, (credit) => credit) : null;
}

function inputsOf({ source, children }: Stage): Stage[] {
  const others = [...children].filter((child) => child !== source && child.role !== 'inner');
  return source ? [source, ...others] : others;
}

/** Equal for stages that the same lines have made, from their source on. */
function shapeOf(last: Stage): string {
  const keys: string[] = [];
  for (let stage: Stage | null = last; stage && keys.length < deepest; stage = stage.source)
    keys.push(stage.place.key);
  return keys.join('\n');
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function sum<T>(items: T[], figureOf: (item: T) => number): number {
  return items.reduce((total, item) => total + figureOf(item), 0);
}
