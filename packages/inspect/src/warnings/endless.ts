// What a stream's stages say about its end. They are known only by their names, in any dialect's spelling.
import { type Stage, upstreamFrom } from '../graph/stage.js';

const ending =
  /^(take(?!_?last)|first|find|single|element_?at|timeout|is_?empty|every|all$|any$|contains|race|amb|zip)/i;
const choosing = /^(first|find|single|filter|where|skip_?while)/i;
const periodic = /^(interval|animationFrames|repeat)/;

/** Whether `stage` goes on until it is unsubscribed, as far as can be told. A job, however slow, does not. */
export function isEndless(stage: Stage, seen: Set<Stage> = new Set()): boolean {
  if (seen.has(stage) || ending.test(stage.name)) return false;
  seen.add(stage);
  if (periodic.test(stage.name)) return true;
  if (stage.children.size > 0) return [...stage.children].some((child) => isEndless(child, seen));
  return [...stage.feet].some(({ hot, working }) => {
    // A group or a window ends with its source.
    if (hot) return hot.connection ? isEndless(hot.connection.stage, seen) : !hot.part;
    if (stage.promises > 0 || stage.piped) return false;
    if (stage.timers > 0) return stage.name === 'timer' && stage.out > 0;
    return !working || (stage.name === 'Observable' && stage.out > 1);
  });
}

export function onlyListens(inner: Stage): boolean {
  return upstreamFrom(inner).every(
    ({ promises, timers, feet }) =>
      promises + timers === 0 && ![...feet].some(({ working, hot }) => working || hot?.part),
  );
}

/** Whether these stages pick their own answer out of a stream and then end, and so have no use for what came earlier. */
export function awaitReply(stages: Stage[]): boolean {
  return stages.some(({ name }) => choosing.test(name)) && stages.some(({ name }) => ending.test(name));
}
