import { flowExceptions } from './flow-exceptions.js';
import { rxjs, weirx } from './libraries.js';
import type { Flow, Library } from './library.js';
import { run } from './run.js';
import { bugsOfTheDropInToo, rxjsBugs } from './rxjs-bugs.js';
import type { Scenario } from './scenario.js';
import { leaksIn } from './trace.js';

/** How a run differs from RxJS's: what they had in common, and how each went on. */
export interface Difference {
  before: string[];
  theirs: string[];
  ours: string[];
  /** The bug of RxJS, or the rule of the design, that accounts for it. */
  reason?: string;
}

function split(theirs: string[], ours: string[]): Difference | undefined {
  let matched = 0;
  for (const [index, line] of theirs.entries()) {
    if (line === ours[matched]) matched++;
    // RxJS subscribes some streams for a consumer that has gone. We may do less of that, but never more.
    else if (!line.endsWith('subscribed for nobody')) {
      return { before: theirs.slice(0, index), theirs: theirs.slice(index), ours: ours.slice(matched) };
    }
  }
  return matched < ours.length ? { before: theirs, theirs: [], ours: ours.slice(matched) } : undefined;
}

/** Compares everything that user code can observe: signals, times, callbacks, subscriptions and teardowns. */
export function compareTraces(library: Library, scenario: Scenario): Difference | undefined {
  const reference = run(rxjs, scenario);
  const { lines } = run(library, scenario);
  const difference = split(reference.lines, lines);
  if (!difference) return undefined;

  // No bug of RxJS excuses a leak of ours. In both libraries, a duration that listens to its group holds the source.
  const leaks = scenario.operators.some(({ recipe }) => recipe === 'groupBy/duration') ? [] : leaksIn(lines);
  if (leaks.length > 0 && leaksIn(reference.lines).length === 0) {
    return { ...difference, ours: leaks.map((line) => `never torn down: ${line}`) };
  }
  const notesFrom = (first: number): string[] =>
    reference.notes.filter(({ line }) => line >= first && line <= parting).map(({ text }) => text);
  const parting = difference.before.length;
  const lastCommon = difference.before.findLastIndex((line) => !line.endsWith(' for nobody'));
  const divergence = { ...difference, notes: notesFrom(0), lastNotes: notesFrom(lastCommon + 1) };
  const bugs = library === weirx ? { ...rxjsBugs, ...bugsOfTheDropInToo } : rxjsBugs;
  return { ...difference, reason: Object.keys(bugs).find((bug) => bugs[bug](divergence)) };
}

/** Compares the signals of a pipeline that is held back with those of RxJS, which never is. */
export function compareSignals(library: Library, scenario: Scenario, flow: Flow): Difference | undefined {
  const reference = run(rxjs, scenario);
  const { signals } = run(library, scenario, flow);
  const difference = split(reference.signals, signals);
  if (!difference) return undefined;

  const sameUnheld = !split(run(library, scenario).signals, signals);
  const reason = sameUnheld
    ? compareTraces(library, scenario)?.reason
    : Object.keys(flowExceptions).find((exception) => flowExceptions[exception](scenario, flow, reference));
  return { ...difference, reason };
}
