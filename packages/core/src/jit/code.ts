// Writes `walk` out for one list of steps. The text depends on the steps' kinds, on whether a result has begun and
// on whether a callback takes an index: callbacks and values are read from the steps at run time.
import { none } from '../protocol/none.js';
import type { Step } from '../protocol/steps.js';
import { StepKind } from '../protocol/steps.js';
import { maySee } from './callback-text.js';

/** Where the code keeps a step's index and state, and how it leaves the current value. */
interface Setting {
  index(position: number): string;
  state(position: number): string;
  leave: string;
}

/** `Subscriber.next` written out for the run's consumer, so that its callback can be inlined too. */
const deliver = `
  if (down._steps !== null || down.isStopped || down.next !== next) down.next(value);
  else {
    const onNext = down._onNext, below = down._down;
    try {
      if (onNext !== undefined) onNext(value);
      else if (below !== null) below.next(value);
      else down._listener?.next?.(value);
    } catch (error) { fail(below, error); }
  }`;

function stepCode(step: Step, at: number, { index, state, leave }: Setting): string {
  const [i, s] = [index(at), state(at)];
  // An index that nobody can see is not counted.
  const countFor = (position: number): string => (maySee(step.callback, position) ? `${i}++` : '');
  switch (step.kind) {
    case StepKind.Map:
      return `value = call${at}(value, ${countFor(1)});`;
    case StepKind.Filter:
      return `if (!call${at}(value, ${countFor(1)})) ${leave};`;
    case StepKind.Tap:
      return `call${at}(value);`;
    case StepKind.Scan:
    case StepKind.Reduce: {
      const fold = `value = ${s} = call${at}(${s}, value, ${countFor(2)});`;
      return step.state === none ? `if (${s} === none) { ${countFor(2)}; ${s} = value; } else ${fold}` : fold;
    }
    case StepKind.Changed:
      return `if (step${at}.state === value) ${leave}; step${at}.state = value;`;
    case StepKind.Skip:
      return `if (${i}++ < ${s}) ${leave};`;
    case StepKind.Take:
      return `if (${i}++ < ${s}) { ${deliver} if (${i} >= ${s}) down.complete(); }`;
    case StepKind.Custom:
    case StepKind.Ending:
      return `if ((value = call${at}(value, step${at}, ${i}++, down)) === none) ${leave};`;
  }
}

// `var`, since a closure must check a `const` for its dead zone at each use.
function declarations(steps: Step[]): string {
  return steps.map((_, at) => `var step${at} = steps[${at}], call${at} = step${at}.callback;`).join('\n');
}

/** The body of `(run, down, steps) => (value) => void`, for a source that pushes and may re-enter. */
export function pushCode(steps: Step[]): string {
  const setting: Setting = {
    index: (at) => `step${at}.index`,
    state: (at) => `step${at}.state`,
    leave: 'return',
  };
  const body = steps.map(({ kind }, at) => {
    const check = kind >= StepKind.Take ? '' : 'if (run.isStopped) return;';
    return `at = ${at}; ${stepCode(steps[at], at, setting)} ${check}`;
  });
  // V8 would reload the closure's `run` after each step, so the function takes a local copy.
  return `return (ownRun, down, steps) => {
    ${declarations(steps)}
    return (value) => {
      const run = ownRun;
      let at = 0;
      try {
        ${body.join('\n')}
        ${steps.at(-1)!.kind < StepKind.Take ? deliver : ''}
      } catch (error) {
        const followed = steps[at].next !== null;
        steps[at].next = null;
        run._onNext = undefined;
        down.error(error);
        if (followed) run.unsubscribe();
      }
    };
  };`;
}

/**
 * The body of `(run, down, steps, items, start, end) => position`: a source's loop, which returns at a pause.
 * No other code holds such a run, so nothing re-enters it and its state can live in local variables.
 */
export function loopCode(steps: Step[], source: 'array' | 'range'): string {
  const setting: Setting = { index: (at) => `index${at}`, state: (at) => `state${at}`, leave: 'continue' };
  // Any other state stays on the step, where a custom step's callback looks for it.
  const isFold = steps.map(({ kind }) => kind === StepKind.Scan || kind === StepKind.Reduce);
  const each = (line: (at: number) => string): string => steps.map((_, at) => line(at)).join('\n');
  const loop = (readResult: string): string => `
    ${each((at) => `let index${at} = step${at}.index, state${at} = ${isFold[at] ? readResult : ''}step${at}.state;`)}
    let position = +start;
    try {
      while (position < ${source === 'array' ? 'items.length' : 'end'} && !run.isStopped) {
        if (gate !== null && gate.paused) break;
        let value = ${source === 'array' ? 'items[position++]' : 'position++'};
        ${each((at) => `${stepCode(steps[at], at, setting)} if (run.isStopped) break;`)}
        ${steps.at(-1)!.kind < StepKind.Take ? deliver : ''}
      }
    } catch (error) {
      down.error(error);
    }
    ${each((at) => `step${at}.index = index${at}; ${isFold[at] ? `step${at}.state = state${at};` : ''}`)}
    return position;`;
  // V8 keeps a loop's variable unboxed only if it is known to begin as a number, which a unary plus tells it.
  const numeric = isFold.flatMap((fold, at) => (fold ? `typeof step${at}.state === 'number'` : []));
  return `return (run, down, steps, items, start, end) => {
    ${declarations(steps)}
    const gate = run.gate;
    ${numeric.length > 0 ? `if (${numeric.join(' && ')}) { ${loop('+')} }` : ''}
    ${loop('')}
  };`;
}
