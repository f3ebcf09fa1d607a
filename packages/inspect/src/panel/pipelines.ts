import type { SharedSnapshot, Snapshot, StageSnapshot, SubscriptionSnapshot } from '../types.js';
import { idleStage, isSourceless } from '../views/entries.js';

/** One line of the graph. */
export interface Row {
  readonly id: string;
  readonly stage: StageSnapshot;
  /** How many branches away from the main line it is. */
  readonly depth: number;
  /** The row that it emits into. The last has none. */
  readonly into: Row | null;
  readonly isInner: boolean;
}

/** A subscription, or the connection of a shared stream. */
export interface Pipeline {
  readonly id: string;
  readonly name: string;
  readonly site: string | null;
  readonly count: number;
  /** Who listens to it, if it is shared. */
  readonly subscribers: SharedSnapshot['subscribers'];
  /** Each comes after all that emit into it. */
  readonly rows: readonly Row[];
}

type End = SubscriptionSnapshot | SharedSnapshot;

/** The pipelines in the order of their places, so that one does not move when another starts. */
export function pipelinesOf({ subscriptions, shared }: Snapshot): Pipeline[] {
  const sharedById = new Map(shared.map((each) => [each.id, each]));
  return [...subscriptions, ...shared]
    .map((end) => ({
      id: end.id,
      name: end.name,
      site: end.site,
      count: end.count,
      subscribers: 'subscribers' in end ? end.subscribers : [],
      rows: rowsOf(end, sharedById),
    }))
    .toSorted((a, b) => places.compare(a.site ?? '', b.site ?? ''));
}

const places = new Intl.Collator('en', { numeric: true });

function rowsOf(end: End, sharedById: Map<string, SharedSnapshot>): Row[] {
  const rows: Row[] = [];
  const drawn = new Set([end.id]);
  const last = 'subscribers' in end && isSourceless(end) ? end.stage : consumerOf(end);
  const pending: Row[] = [{ id: last.id, stage: last, depth: 0, into: null, isInner: false }];
  for (let into = pending.pop(); into; into = pending.pop()) {
    rows.push(into);
    const { inputs, inners, shared } = into.stage;
    // What is shared is drawn once, above the first stage that is found to listen to it.
    const upstream = shared === null || drawn.has(shared) ? undefined : sharedById.get(shared);
    if (upstream) drawn.add(upstream.id);
    const sources = upstream && !isSourceless(upstream) ? [upstream.stage, ...inputs] : inputs;
    for (const [index, stage] of [...sources, ...inners].entries()) {
      const isInner = index >= sources.length;
      const depth = into.depth + (index > 0 || isInner ? 1 : 0);
      pending.push({ id: stage.id, stage, depth, into, isInner });
    }
  }
  return rows.toReversed();
}

/** The end of a pipeline, as a stage that takes values and gives none. */
function consumerOf(end: End): StageSnapshot {
  const { queued, credit } = 'queued' in end ? end : idleStage(end);
  return { ...idleStage(end), queued, credit, in: end.stage.out, inputs: [end.stage] };
}

export function passesThrough({ rows }: Pipeline, site: string): boolean {
  return rows.some(({ stage }) => stage.site === site);
}

/** Whether the name or the place of any stage has `text` in it. */
export function mentions({ rows }: Pipeline, text: string): boolean {
  const wanted = text.trim().toLowerCase();
  return rows.some(({ stage }) => `${stage.name} ${stage.site ?? ''}`.toLowerCase().includes(wanted));
}
