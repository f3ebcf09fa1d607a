import { type Holder, holderOf } from '../graph/pauses.js';
import { lastOf, Stage, upstreamFrom } from '../graph/stage.js';
import type { Tap } from '../graph/tap.js';
import type { Tracker } from '../graph/tracker.js';
import { mention } from '../places/place.js';
import { formatCount, formatTime } from '../views/figures.js';
import type { Warn } from './warn.js';

/** How a pipeline stood at a round. */
interface Standing {
  /** Any value, start or end in the pipeline changes it. */
  motion: number;
  /** Whether it waits for something that comes by itself. */
  busy: boolean;
}

/** Finds the sources that are held back by a pause which nothing is going to end. */
export class Stalls {
  /** For each held source: how its pipeline stood, and since when. */
  private _still = new WeakMap<Tap, { motion: number; since: number }>();

  constructor(
    private readonly _tracker: Tracker,
    private readonly _stallAfter: number,
    private readonly _warn: Warn,
  ) {}

  /** Says whether another round is needed. */
  check(): boolean {
    const now = this._tracker.graph.now();
    const earlier = this._still;
    const standings = new Map<Stage, Standing>();
    this._still = new WeakMap();
    let undecided = 0;
    for (const [source, holder] of this._held()) {
      undecided++;
      if (!(holder instanceof Stage) && holder.opaque) continue;
      const last = lastOf(source.first);
      if (!standings.has(last)) standings.set(last, standingOf(last));
      const { motion, busy } = standings.get(last)!;
      if (busy) continue;
      const since = earlier.get(source)?.motion === motion ? earlier.get(source)!.since : now;
      this._still.set(source, { motion, since });
      if (now - since < this._stallAfter) continue;
      undecided--;
      const fact = `has held ${mention(source.first)} back for ${formatTime(this._stallAfter)}, and nothing moves`;
      this._warn('stall', holder, () => `${mention(holder)} ${fact}. ${adviceFor(holder)}`);
    }
    return undecided > 0;
  }

  checkAtExit(): void {
    for (const [source, holder] of this._held()) {
      const told = [...pipelineOf(lastOf(source.first))].some((stage) => switchOf(stage)?.out);
      if (told) continue;
      const fact = `Node is about to exit while ${mention(holder)} holds ${mention(source.first)} back`;
      this._warn('stall', holder, () => `${fact}. ${adviceFor(holder)}`);
    }
  }

  /** A warning's listener may end any of them. */
  private *_held(): Generator<[source: Tap, holder: Holder]> {
    const { waits, graph } = this._tracker;
    for (const source of waits.held(graph.taps.values())) {
      const holder = source.paused && holderOf(source);
      if (holder) yield [source, holder];
    }
  }
}

function standingOf(last: Stage): Standing {
  const standing = { motion: 0, busy: false };
  for (const stage of pipelineOf(last)) {
    standing.motion += stage.out + stage.stirs + stage.serial;
    standing.busy ||=
      stage.promises + stage.timers > 0 || [...stage.feet].some((foot) => foot.working && !foot.paused);
    // Such a consumer is at work for as long as it pauses.
    standing.busy ||= !!stage.root?.opaque && !!stage.tap?.paused;
    standing.busy ||= waitsOnPurpose(stage);
  }
  return standing;
}

/** For a limiter, for a transform whose work cannot be seen, or for the word to go on. */
function waitsOnPurpose(stage: Stage): boolean {
  if (stage.workload?.heldBy || switchOf(stage)) return true;
  return stage.name === 'through' && stage.queued > 0 && !stage.tap?.paused;
}

/** The control input that keeps `stage` shut and may yet open it: a valve's switch, or the limits of a `mergeMap`. */
function switchOf(stage: Stage): Stage | undefined {
  const holds = stage.queued > 0 || stage.source?.tap?.paused;
  if (!holds || stage.tap?.paused || stage.promises + stage.inners.length > 0) return undefined;
  return [...stage.children].find(
    ({ role, name, tap }) => role === 'input' && name !== 'NEVER' && tap?.subscriber?.gate === null,
  );
}

/** The stages that could end a pause of the pipeline that ends in `last`: all that it feeds, and all that feeds those. */
function pipelineOf(last: Stage): Set<Stage> {
  const ends = new Set([last]);
  for (const end of ends) {
    const listeners = upstreamFrom(end).flatMap((stage) => [...(stage.parts ?? [])]);
    for (const listener of [...listeners, ...(end.root?.feeds?.members ?? [])])
      ends.add(lastOf(listener.first));
  }
  const stages = new Set<Stage>();
  for (const end of ends) {
    for (const stage of upstreamFrom(end)) {
      stages.add(stage);
      for (const { hot } of stage.feet) if (hot?.connection) ends.add(hot.connection.stage);
    }
  }
  return stages;
}

function adviceFor(holder: Holder): string {
  if (!(holder instanceof Stage)) return 'Ask it for more values, resume its gate, or unsubscribe.';
  const { inners, promises, queued } = holder;
  const running = inners.length + promises;
  const state = `It has ${running > 0 ? `${formatCount(running)} running and ` : ''}${formatCount(queued)} queued`;
  if (inners.flatMap(upstreamFrom).some(({ feet }) => [...feet].some(({ hot }) => hot?.part)))
    return `${state}, and a group or a window ends only if the source goes on. Lift the limit on concurrency, or use mapAsync with a key.`;
  if (running > 0)
    return `${state}. See that what it runs comes to an end, as with take or timeout, or raise its concurrency.`;
  if ([...holder.children].length > 1)
    return `${state}, and waits for another of its inputs. See that this emits or ends, or raise the prefetch.`;
  return `${state}. See that what it waits for comes, or raise its prefetch.`;
}
