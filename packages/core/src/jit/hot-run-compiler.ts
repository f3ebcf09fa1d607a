import { park } from '../flow-control/waiters.js';
import { itemsOf } from '../inputs/array.js';
import type { Observable } from '../observable/observable.js';
import { type Compiler, jit, type Step } from '../protocol/steps.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { spanOf } from '../sources/range.js';
import { loopCode, pushCode } from './code.js';
import { CodeCache } from './code-cache.js';

type Run = Subscriber<any>;
type Bind = (run: Run, down: Run, steps: Step[]) => (value: unknown) => void;
type Loop = (
  run: Run,
  down: Run,
  steps: Step[],
  items: unknown[] | null,
  position: number,
  end: number,
) => number;

/** Longer runs stay with `walk`: V8 does not optimise very large functions. */
const longestRun = 64;

function listOf(first: Step): Step[] {
  const steps: Step[] = [];
  for (let step: Step | null = first; step !== null; step = step.next) steps.push(step);
  return steps;
}

export class HotRunCompiler implements Compiler {
  private readonly _cache = new CodeCache();

  constructor(readonly threshold: number) {}

  compile(run: Run, first: Step): void {
    const steps = listOf(first);
    const down = run._down!;
    if (steps.length > longestRun) return;
    run._onNext = this._cache.get<Bind>('push', steps, down, () => pushCode(steps))?.(run, down, steps);
  }

  drive(run: Run, source: Observable<any>): boolean {
    // Every run's subscription comes here, and most leave at once.
    return source._producer !== undefined && this._driveIfLong(run, source);
  }

  private _driveIfLong(run: Run, source: Observable<any>): boolean {
    const items = itemsOf(source);
    const span = spanOf(source);
    const length = span ? span[1] - span[0] : Array.isArray(items) ? items.length : 0;
    if (length <= this.threshold || run.closed) return false;
    const steps = listOf(run._steps!);
    if (steps.length > longestRun) return false;
    this._emit(run, steps, span ? null : (items as unknown[]), span?.[0] ?? 0, span?.[1] ?? 0);
    return true;
  }

  /** Emits `items`, or else the numbers up to `end`, from `position` on. */
  private _emit(run: Run, steps: Step[], items: unknown[] | null, position: number, end: number): void {
    const down = run._down!;
    const form = items ? 'array' : 'range';
    const remains = (): boolean => !run.closed && position < (items ? items.length : end);
    let loop: Loop | undefined;

    const walkUpTo = (count: number): void => {
      while (steps[0].index < count && remains() && !run.paused)
        run.next(items ? items[position++] : position++);
    };
    const proceed = (): boolean => {
      // A long source may still be cut short, by `take` say, so the run has to prove itself hot first.
      walkUpTo(this.threshold);
      if (remains() && !run.paused) {
        if (jit.compiler === this)
          loop ??= this._cache.get<Loop>(form, steps, down, () => loopCode(steps, form));
        if (loop) position = loop(run, down, steps, items, position, end);
        else walkUpTo(Infinity);
      }
      if (remains()) return true;
      run.complete();
      return false;
    };
    if (proceed()) park(run, proceed);
  }
}
