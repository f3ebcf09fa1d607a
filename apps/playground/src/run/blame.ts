import { scriptName } from '../code/compile.js';
import type { Site } from '../code/instrument.js';
import { Mistake } from '../code/mistake.js';
import { didYouMean } from '../code/nearest-name.js';
import { sourceNames } from '../marbles/sketch.js';
import { labelOf } from './value-label.js';

/**
 * The line to mark for an error. `thrownAt` is where the code threw it, and `stage` where it entered a pipeline. An
 * operator's own error has only the `subscribe` in its stack, if anything, and belongs to the operator.
 */
export function lineToBlame(error: unknown, thrownAt?: number, stage?: Site): number | undefined {
  if (error instanceof Mistake) return error.line;
  const stack = error instanceof Error ? String(error.stack) : '';
  const frames = stack.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line));
  const own = frames.findIndex((frame) => frame.includes(scriptName));
  if (own < 0) return thrownAt ?? stage?.line;
  const line = Number(/:(\d+):\d+\)?$/.exec(frames[own])![1]);
  return own === 0 || !stage || (line >= stage.line && line <= stage.lastLine) ? line : stage.line;
}

/** What to say of an error. `names` are those that the code could have meant. */
export function explain(error: unknown, names: Iterable<string>): string {
  if (error instanceof Mistake) return error.message;
  if (!(error instanceof Error)) return `Nothing handles the error “${labelOf(error)}”`;
  // An engine quotes the code, which has probes in it.
  const text = `${error.name}: ${error.message}`.replace(/\$\w+\(\.\.\.\)/g, '(…)');
  const unknown = /^ReferenceError: (?:(\S+) is not defined|Can't find variable: (\S+))$/.exec(text);
  if (!unknown) return text;
  const name = unknown[1] ?? unknown[2];
  return `${text}.${absences.get(name) ?? didYouMean(name, names)}`;
}

const absences = new Map([
  ...['process', 'Buffer', 'require'].map((name) => [name, ' Run this code in Node.'] as const),
  ...['document', 'localStorage'].map((name) => [name, ' The code runs in a worker, with no page.'] as const),
  ...sourceNames.map((name) => [name, ' Add a source to get it.'] as const),
]);
