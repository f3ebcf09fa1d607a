import type { SharedSnapshot, SnapshotEntry, StageSnapshot } from '../types.js';
import { formatCount, formatTime } from './figures.js';

/** An entry as a stage in which nothing happens. */
export function idleStage({ id, name, site, count, age }: SnapshotEntry): StageSnapshot {
  const figures = { in: null, out: 0, queued: 0, running: 0, promises: 0, timers: 0 };
  const waits = { oldest: null, limiter: null, credit: null, paused: false, pausedBy: null };
  return {
    id,
    name,
    site,
    count,
    age,
    ...figures,
    ...waits,
    role: 'source',
    ended: false,
    shared: null,
    inputs: [],
    inners: [],
  };
}

/** What a stage has besides its counts of values, in the words of the report and the panel. */
export function detailsOf({ oldest, limiter, credit }: StageSnapshot): string[] {
  const details = oldest === null ? [] : [`oldest ${formatTime(oldest)}`];
  if (limiter)
    details.push(
      `limiter: ${formatCount(limiter.running)} running and ${formatCount(limiter.waiting)} waiting`,
    );
  if (credit !== null) details.push(`credit ${formatCount(credit)}`);
  return details;
}

/** A state has no source, and so is its own only stage. */
export function isSourceless({ name, site, stage }: SharedSnapshot): boolean {
  return stage.name === name && stage.site === site && stage.inputs.length === 0;
}
