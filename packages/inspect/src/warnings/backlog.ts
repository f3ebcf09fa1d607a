import { type Root, Stage } from '../graph/stage.js';
import { mention } from '../places/place.js';
import { formatCount } from '../views/figures.js';

export function backlogMessage(owner: Stage | Root, limit: number): string {
  const tap = owner instanceof Stage ? (owner.source ?? [...owner.children][0])?.tap : owner.stage.tap;
  const pauses = tap?.subscriber?.gate != null;
  const remedy = pauses
    ? 'Slow the source down, lower the prefetch, or put backpressure({ capacity, overflow }) after a source that ' +
      "cannot wait. Give a shared source pace: 'slowest'."
    : "This queue never pauses its source. Use @weirx/core's operator with a finite prefetch, or drop values first, " +
      'as with auditTime or exhaustMap.';
  return `Over ${formatCount(limit)} values wait in ${mention(owner)}, which gets them faster than it can go. ${remedy}`;
}
