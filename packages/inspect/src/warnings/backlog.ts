import { type Root, Stage } from '../graph/stage.js';
import { mention } from '../places/place.js';
import { formatCount } from '../views/figures.js';

/** The limits that a queue has when the user has given it none: the prefetch, and the size at which it overflows. */
const givenByDefault = [256, 1_048_576, Infinity];

/** A queue that the user has made larger than `backlogAfter` is meant to fill, so only what comes on top of that counts. */
export function mostAllowedIn(limit: number, backlogAfter: number): number {
  return limit >= backlogAfter && !givenByDefault.includes(limit) ? limit + backlogAfter : backlogAfter;
}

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
