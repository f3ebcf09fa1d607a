import { mention, type Place } from '../places/place.js';
import { draft } from '../places/site.js';
import { type Root, Stage } from './stage.js';

const marked = new WeakSet<object>();
/** A pipeline that calls itself can be thousands of stages long. */
const mostStages = 40;

/** Adds to an error's stack the stage that raised it, those after it, and where they were subscribed. Only once. */
export function markError(error: unknown, raiser: Stage | Root): void {
  if (typeof error !== 'object' || error === null || marked.has(error)) return;
  marked.add(error);
  try {
    // An error from another realm, as under Jest, is no instance of ours.
    const isError = error instanceof Error || Object.prototype.toString.call(error) === '[object Error]';
    const { stack } = error as Error;
    if (!isError || typeof stack !== 'string' || Object.isFrozen(error)) return;
    const lines = (): string[] =>
      raiser instanceof Stage ? trailFrom(raiser) : [`raised in ${mention(raiser)}`];
    const { written } = draft(
      () => lines().join('\n    '),
      (trail, correct) => Reflect.set(error, 'stack', String((error as Error).stack).replace(trail, correct)),
    );
    (error as Error).stack = `${stack.trimEnd()}\n    ${written}`;
  } catch {
    // It will not be written to, and must pass all the same.
  }
}

function trailFrom(raiser: Stage): string[] {
  const stages = new Set<Stage>();
  let subscribed: Place | undefined;
  for (let stage: Stage | undefined = raiser; stage && !stages.has(stage);) {
    stages.add(stage);
    subscribed = stage.root?.place ?? subscribed;
    // Beyond a shared stream there are several ways, of which the oldest is told.
    const [member]: Iterable<{ first: Stage }> = stage.root?.feeds?.members ?? [];
    stage = stage.consumer ?? member?.first;
  }
  const lines = [...stages].map(
    (stage, index) => `${index === 0 ? 'raised in' : 'through'} ${mention(stage)}`,
  );
  if (lines.length > mostStages) lines.splice(mostStages, Infinity, `and ${lines.length - mostStages} more`);
  return subscribed?.site ? [...lines, `subscribed at ${subscribed.site}`] : lines;
}
