import type { Graph } from './graph.js';
import type { Cut, Stage } from './stage.js';
import type { Tap } from './tap.js';

/**
 * `tap` is completing. If that is a `takeUntil`'s doing, at first or second hand, it is noted in the stage that reads it.
 * Returns that stage if it has inner streams, which the `takeUntil` will not end.
 */
export function passCutOn(tap: Tap, { serial, now }: Graph): Stage | undefined {
  const by = cutterOf(tap);
  const { reader } = tap;
  const [last] = tap.stages;
  const shared = last?.root?.feeds;
  if (shared) shared.cut = by ? { by, time: now(), serial } : null;
  if (!by || !reader || last?.role !== 'source') return undefined;
  // What is queued will start later, and no more be ended than what runs now.
  reader.cut = { by, time: now(), serial: reader.queued > 0 ? Infinity : serial };
  return reader.inners.length > 0 ? reader : undefined;
}

function cutterOf(tap: Tap): Cut['by'] | undefined {
  for (const stage of tap.stages) {
    if (stage.notifier?.count) return stage.place;
    if (stage.cut) return stage.cut.by;
  }
  return tap.hot?.cut?.by;
}
