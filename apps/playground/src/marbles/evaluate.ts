import * as core from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import * as multicast from '@weirx/multicast';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import * as subjects from '@weirx/subjects';
import { instrument, type Instrumented } from './instrument.js';
import { readMarbles } from './marble-text.js';
import { Recorder } from './recorder.js';
import { failure, type Marble, type Outcome, type Row, type Sketch, sourceNames } from './sketch.js';

/** An endless run is drawn until some stage has had so many values, and the sources ended so long ago. */
const enough = { values: 16, after: 30 };
const mostTasks = 5000;

/** Runs a sketch in virtual time. Only a loop in the user's own code can keep it from ending. */
export async function evaluate({ sources, code }: Sketch): Promise<Outcome> {
  let program: Instrumented;
  try {
    program = instrument(code);
  } catch (error) {
    return failure((error as Error).message);
  }

  const scheduler = new VirtualTimeScheduler();
  const recorder = new Recorder(scheduler);
  const newRow = (label: string, inner = false): Row => ({ label, inner, lanes: [], omitted: 0 });
  const stages = program.sites.map(({ label, inner }) => newRow(label, inner));
  const rows = sources.map((_, index) => newRow(sourceNames[index]));
  let problem: string | undefined;
  const report = (error: unknown): void => {
    const site = program.sites[stages.indexOf(recorder.originOf(error)!)];
    const text =
      error instanceof Error
        ? `${error.name}: ${error.message}`
        : `Nothing handles the error “${String(error)}”`;
    problem ??= site ? `Line ${site.line}: ${text}` : text;
  };

  const scripts = sources.map(({ marbles }, index) => readMarbles(marbles, index));
  const scope: Record<string, unknown> = {
    ...core,
    ...subjects,
    ...multicast,
    at: (time: number, action: () => void) => scheduler.scheduleAt(action, time),
    setTimeout: (action: () => void, delay?: number) => scheduler.schedule(action, delay),
    clearTimeout: (timer?: core.Unsubscribable) => timer?.unsubscribe(),
    $stream: (site: number, stream: unknown) =>
      stream instanceof core.Observable && !recorder.has(stream)
        ? recorder.record(stream, stages[site])
        : stream,
    $operator: (site: number, operator: unknown) => (source: unknown) => {
      const { line, label } = program.sites[site];
      const stream = typeof operator === 'function' ? operator(source) : undefined;
      if (stream instanceof core.Observable) return recorder.record(stream, stages[site]);
      throw new TypeError(`${label}, on line ${line}, is not an operator`);
    },
  };
  scripts.forEach((script, index) => {
    scope[sourceNames[index]] = play(script, sources[index].hot, scheduler, recorder, rows[index]);
  });

  let beginning: Outcome | undefined;
  const sourcesEnd = Math.max(0, ...scripts.map((script) => script.at(-1)?.time ?? 0));
  const snapshot = (cutAt?: number): Outcome =>
    structuredClone({ sources: rows, stages: stages.filter(({ lanes }) => lanes.length > 0), cutAt });
  const keepBeginning = (due: number): void => {
    const late = due > Math.max(scheduler.now(), sourcesEnd + enough.after);
    if (late && recorder.longestLane >= enough.values) beginning ??= snapshot(scheduler.now());
  };

  let ended = true;
  const previous = hooks.report;
  hooks.report = report;
  try {
    const result: unknown = new Function(...Object.keys(scope), program.body)(...Object.values(scope));
    // The error of a `#` is drawn, and is no mistake.
    if (result instanceof core.Observable)
      result.subscribe({ error: (error) => error instanceof Error && report(error) });
    ended = await runToEnd(scheduler, recorder, keepBeginning);
    if (code.trim() && ![...rows, ...stages].some(({ lanes }) => lanes.length > 0)) {
      problem ??= 'Nothing is subscribed. End the code with a stream, such as a.pipe(take(2)).';
    }
  } catch (error) {
    report(error);
  } finally {
    hooks.report = previous;
    recorder.halt();
  }
  return { ...(ended ? snapshot() : (beginning ?? snapshot(scheduler.now()))), problem };
}

/** The recorded stream of a source's marbles. Digits are numbers. */
function play(
  script: Marble[],
  hot: boolean,
  scheduler: core.Scheduler,
  recorder: Recorder,
  row: Row,
): core.Observable<unknown> {
  let tint = 0;
  const cold = new core.Observable<unknown>((subscriber) => {
    for (const marble of script) {
      const emit = (): void => {
        tint = marble.tint;
        if (marble.kind === 'complete') subscriber.complete();
        else if (marble.kind === 'error') subscriber.error(marble.label);
        else subscriber.next(/^\d$/.test(marble.label) ? Number(marble.label) : marble.label);
      };
      subscriber.add(scheduler.schedule(emit, marble.time));
    }
  });
  const subject = new subjects.Subject<unknown>();
  if (hot) cold.subscribe(subject);
  return recorder.record(hot ? subject.asObservable() : cold, row, () => tint);
}

/** Runs the tasks, and lets promises settle between them. Gives false if it had to stop early. */
async function runToEnd(
  scheduler: VirtualTimeScheduler,
  recorder: Recorder,
  beforeTask: (due: number) => void,
): Promise<boolean> {
  // A message comes after every pending promise, and without a timer's delay.
  const { port1, port2 } = new MessageChannel();
  try {
    for (let tasks = 0; tasks < mostTasks; tasks++) {
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      const due = scheduler.nextDue;
      if (recorder.halted) return false;
      if (due === undefined) return true;
      beforeTask(due);
      scheduler.runNext();
    }
    return false;
  } finally {
    port1.close();
  }
}
