// The law "unwatched": a pipeline does the same under the inspector as without it, to the microtask.
import { hooks } from '@weirx/core/engine';
import { inspect } from '@weirx/inspect';
import type { Api } from '../library.js';
import { show, Trace, weigh } from '../trace.js';
import { consumers, Intake } from './consumers.js';
import { PipelineBuilder } from './pipeline.js';
import type { Plan } from './plan.js';
import { configuredPrefetch, type SimulatedLibrary, World } from './world.js';

/** A run is cut off after this many tasks and inner streams, and compared up to there. */
const fuel = 300;
/** For how many microtasks after each task the run is looked at. */
const microtasksCounted = 24;

const flatteners = ['mergeMap', 'concatMap', 'switchMap', 'exhaustMap', 'mergeMapOrdered'];

/** A promise takes a shorter way through these than a stream does, so every other value is projected to one. */
function withPromisedInners(api: Api): Api {
  const promising =
    (project: (value: unknown, index: number) => unknown) =>
    (value: unknown, index: number): unknown => {
      if (index % 2 === 1 || typeof (value as Api)?.subscribe === 'function') return project(value, index);
      return weigh(value) % 11 === 10 ? Promise.reject(new Error('rejected')) : Promise.resolve(value);
    };
  const wrapped = flatteners.map((name) => [
    name,
    (project: never, ...rest: unknown[]) => api[name](promising(project), ...rest),
  ]);
  return { ...api, ...Object.fromEntries(wrapped) };
}

/** Writes down each task that is scheduled, and what is open and what has been received after each microtask. */
class RecordedWorld extends World {
  readonly trace: Trace = new Trace(() => this.scheduler.now());
  private _microtask = 0;
  private _seen = '';
  /** Not initialised here, since the constructor of `World` has begun to fill it. */
  declare private _gauges: (() => unknown)[] | undefined;

  override track(name: string, open: () => number): void {
    super.track(name, open);
    this.observe(open);
  }

  observe(gauge: () => unknown): void {
    (this._gauges ??= []).push(gauge);
  }

  override after(delay: number, task: () => void): ReturnType<World['after']> {
    this.log(`a task is set for ${delay} ms`);
    return super.after(delay, () => {
      this.countMicrotasks();
      task();
    });
  }

  log(event: string): void {
    this.trace.log(`ms and ${this._microtask} microtasks: ${event}`);
  }

  countMicrotasks(): void {
    const look = (): void => {
      const state = this._gauges!.map((gauge) => gauge()).join();
      if (state !== this._seen) this.log(`open: ${(this._seen = state)}`);
      if (++this._microtask < microtasksCounted) void Promise.resolve().then(look);
    };
    this._microtask = 0;
    void Promise.resolve().then(look);
  }
}

interface Recording {
  lines: string[];
  outline: string;
}

async function record(library: SimulatedLibrary, plan: Plan, midway?: () => void): Promise<Recording> {
  const world = new RecordedWorld({ ...library, api: withPromisedInners(library.api) }, false, fuel);
  const { api, scheduler } = world;
  const intake = new Intake(world, plan.consumer);
  const { next } = intake;
  intake.next = (value) => {
    world.log(`got ${show(value)}`);
    midway?.();
    next(value);
  };
  world.observe(() => show(intake.ending));
  const { report } = library.hooks;
  library.hooks.report = (error) => world.log(`${show(error)} was thrown at the host`);
  if (library.config) library.config.prefetch = configuredPrefetch;
  try {
    world.countMicrotasks();
    const { made, outline } = new PipelineBuilder(world, plan).build(intake);
    const clocked = new api.Observable((subscriber: unknown) => made.subscribe(subscriber, { scheduler }));
    const stop = consumers[plan.consumer.kind](clocked, intake, api);
    if (plan.consumer.leavesAt !== undefined) world.after(plan.consumer.leavesAt, stop);
    await world.runUntil(() => intake.ending !== undefined);
    const lines = [...world.trace.lines, `the end is ${show(intake.ending)}`];
    stop();
    await world.runUntil(() => false);
    return { lines, outline };
  } finally {
    library.hooks.report = report;
    if (library.config) library.config.prefetch = undefined;
  }
}

/** Plays a plan with no inspector and then under one. Says where the two runs part, if they do. */
export async function differenceUnderInspector(
  library: SimulatedLibrary,
  plan: Plan,
): Promise<string | undefined> {
  const { tracer } = hooks;
  hooks.tracer = undefined;
  const plain = await record(library, plan);
  // With limits this low the warnings' own code runs too, and so does the report's, in the midst of a delivery.
  const inspector = inspect({ onWarning() {}, stallAfter: 1, backlogAfter: 1, leakAfter: 1 });
  let reports = 3;
  const watched = await record(library, plan, () => reports-- > 0 && inspector.report()).finally(() => {
    inspector.stop();
    hooks.tracer = tracer;
  });

  const at = plain.lines.findIndex((line, index) => line !== watched.lines[index]);
  if (at < 0) return undefined;
  return `${plain.outline}\n  by itself:     ${plain.lines[at]}\n  when watched:  ${watched.lines[at]}`;
}
