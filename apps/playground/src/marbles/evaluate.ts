import { NEVER, Observable, Subscription } from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { compile, type Compiled } from '../code/compile.js';
import type { Probes } from '../code/instrument.js';
import { Mistake } from '../code/mistake.js';
import { explain, lineToBlame } from '../run/blame.js';
import { drawingStates } from '../run/drawn-states.js';
import { captureOutput } from '../run/output.js';
import { playSource } from '../run/play-source.js';
import { RealTurns } from '../run/real-turns.js';
import { Recorder } from '../run/recorder.js';
import { runToEnd } from '../run/run-to-end.js';
import { replace, VirtualHost } from '../run/virtual-host.js';
import { readMarbles } from './marble-text.js';
import { failure, type Outcome, type Row, type Sketch, sourceNames } from './sketch.js';

/** An endless run is drawn until some stage has had so many values, and the sources ended so long ago. */
const enough = { values: 16, after: 30 };

export interface EvaluateOptions {
  /** The host's uncaught errors and unhandled rejections. */
  uncaught?: Observable<unknown>;
  /** Called once the code and its packages are loaded. */
  onStart?(program: Compiled): void;
}

/**
 * Runs a sketch in virtual time. Only a loop in the user's own code can keep it from ending. It takes over the global
 * timers and the console meanwhile, so runs must not overlap.
 */
export async function evaluate({ sources, code }: Sketch, options: EvaluateOptions = {}): Promise<Outcome> {
  let program: Compiled;
  try {
    program = await compile(code);
  } catch (error) {
    const { line, column } = error instanceof Mistake ? error : ({} as Partial<Mistake>);
    return failure((error as Error).message, line, column);
  }
  options.onStart?.(program);
  const takeover = new Subscription();
  try {
    return await run(program, sources, options.uncaught ?? NEVER, takeover);
  } finally {
    takeover.unsubscribe();
  }
}

async function run(
  program: Compiled,
  sources: Sketch['sources'],
  uncaught: Observable<unknown>,
  takeover: Subscription,
): Promise<Outcome> {
  const scheduler = new VirtualTimeScheduler();
  let beginning: Outcome | undefined;
  const keepBeginning = (): void => void (beginning ??= snapshot(scheduler.now()));
  const recorder = new Recorder(scheduler, keepBeginning);
  const output = captureOutput(scheduler, takeover);
  const newRow = (label: string, inner = false): Row => ({ label, inner, lanes: [], omitted: 0 });
  const stages = program.sites.map(({ label, inner }) => newRow(label, inner));
  const rows = sources.map((_, index) => newRow(sourceNames[index]));
  const scripts = sources.map(({ marbles }, index) => readMarbles(marbles, index));

  const thrownAt = new Map<unknown, number>();
  let firstFailure: Outcome | undefined;
  const report = (error: unknown): void => {
    const stage = program.sites[stages.indexOf(recorder.originOf(error)!)];
    firstFailure ??= failure(explain(error, program.names), lineToBlame(error, thrownAt.get(error), stage));
  };
  let crashed = false;
  const crash = (error: unknown): void => {
    report(error);
    crashed = true;
    recorder.halt();
  };
  replace(takeover, hooks, 'report', report);
  takeover.add(uncaught.subscribe(report));

  let awaitingAt: number | undefined;
  const probes: Probes = {
    $stream: (site, stream) =>
      stream instanceof Observable && !recorder.has(stream) ? recorder.record(stream, stages[site]) : stream,
    $operator: (site, operator) => (source: unknown) => {
      const { line, label } = program.sites[site];
      const result: unknown = typeof operator === 'function' ? operator(source) : undefined;
      if (result instanceof Observable) return recorder.record(result, stages[site]);
      if (typeof result === 'function')
        throw new Mistake(`${label} is not an operator, but makes one. Call it.`, line);
      if (result === undefined) throw new Mistake(`${label} is not an operator.`, line);
      // A pipe may end in a consumer, such as `lastValueFrom`.
      return result;
    },
    $state: (site, maker) => drawingStates(maker, recorder, stages[site]),
    $thrown: (line, error) => (thrownAt.set(error, line), error),
    $awaited: (line, value) => ((awaitingAt = line), value),
    $import: async (specifier) => program.packages.get(specifier),
    $ended: (result) => {
      awaitingAt = undefined;
      // The error of a `#` is drawn, and is no mistake.
      if (result instanceof Observable)
        result.subscribe({ error: (error) => error instanceof Error && report(error) });
    },
    $failed: crash,
  };
  const given = Object.fromEntries(
    scripts.map((script, index) => [
      sourceNames[index],
      playSource(script, sources[index].hot, scheduler, recorder, rows[index]),
    ]),
  );
  const at = (time: number, action: () => void): unknown => scheduler.scheduleAt(action, time);

  const sourcesEnd = Math.max(0, ...scripts.map((script) => script.at(-1)?.time ?? 0));
  const snapshot = (cutAt?: number): Outcome =>
    structuredClone({ sources: rows, stages: stages.filter(({ lanes }) => lanes.length > 0), output, cutAt });
  const beforeTask = (due: number): void => {
    const late = due > Math.max(scheduler.now(), sourcesEnd + enough.after);
    if (late && recorder.longestLane >= enough.values) keepBeginning();
  };

  const turns = new RealTurns(takeover);
  let ended = false;
  try {
    const host = new VirtualHost(scheduler, takeover);
    program.start({ ...given, at }, probes);
    ended = await runToEnd({
      scheduler,
      host,
      turns,
      halted: () => recorder.halted,
      awaiting: () => awaitingAt !== undefined,
      beforeTask,
    });
  } catch (error) {
    crash(error);
  }
  // The host tells of an unhandled rejection in a later task.
  await turns.sleep(0);
  if (ended && awaitingAt) firstFailure ??= failure('What is awaited here never comes.', awaitingAt);
  const drawn = ended || crashed ? snapshot() : (beginning ?? snapshot(scheduler.now()));
  recorder.halt();
  return { ...firstFailure, ...drawn };
}
