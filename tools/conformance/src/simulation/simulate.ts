import { show } from '../trace.js';
import { consumers, Intake } from './consumers.js';
import { unleashed } from './leash.js';
import { PipelineBuilder } from './pipeline.js';
import type { ConsumerPlan, Plan } from './plan.js';
import type { Traits } from './traits.js';
import { type Breach, configuredPrefetch, type SimulatedLibrary, World } from './world.js';

/** A plan that takes more tasks and inner streams than this with no pause is too large to be worth its time. */
const freeFuel = 400;
/** A slow run that takes this many is going round in circles. */
const slowFuel = 60_000;

const neverPausing: ConsumerPlan = { kind: 'plain', waits: [0], batch: 1 };

/** Puts a plan's pipeline into a larger one. */
export type Setting = (pipeline: any, world: World) => unknown;

export interface Run {
  world: World;
  intake: Intake;
  traits: Traits;
  outline: string;
  recipes: Set<string>;
}

export interface Outcome {
  breaches: Breach[];
  /** Whether the first law applied. */
  compared: boolean;
  /** Whether it was too large to run. */
  skipped: boolean;
  outline: string;
  recipes: Set<string>;
}

async function play(world: World, plan: Plan, consumer: ConsumerPlan, setting?: Setting): Promise<Run> {
  const { api, library, scheduler } = world;
  const intake = new Intake(world, consumer);
  const builder = new PipelineBuilder(world, plan);
  const { report } = library.hooks;
  if (library.config && !world.free) library.config.prefetch = configuredPrefetch;
  library.hooks.report = (error) => world.breach('clean', `${show(error)} was thrown at the host`);
  try {
    const { made, traits, outline } = builder.build(setting ? unleashed : intake);
    const stream = setting?.(made, world) ?? made;
    const clocked = new api.Observable((subscriber: unknown) => stream.subscribe(subscriber, { scheduler }));
    const stop = consumers[consumer.kind](clocked, intake, api);
    if (consumer.leavesAt !== undefined) {
      world.after(consumer.leavesAt, () => {
        intake.ending ??= 'left';
        stop();
      });
    }
    await world.runUntil(() => intake.ending !== undefined);
    if (!intake.ending) {
      world.breach(
        'progress',
        `it ${world.fuel > 0 ? 'hangs' : 'goes on'} after ${intake.values.length} values`,
      );
      stop();
    }
    world.checkClosed();
    await world.runUntil(() => false);
    world.ranOut = true;
    world.checkClosed();
    return { world, intake, traits, outline, recipes: builder.recipes };
  } finally {
    library.hooks.report = report;
    if (library.config) library.config.prefetch = undefined;
  }
}

function signalsOf({ values, ending }: Intake): string[] {
  return [...values.map(show), ...(ending === 'left' ? [] : [show(ending)])];
}

/** Whether `slow` got what `free` did, or the part of it that came before it left. */
function agree(free: Intake, slow: Intake, inOrder: boolean): boolean {
  const wanted = signalsOf(free);
  for (const signal of signalsOf(slow)) {
    const index = wanted.indexOf(signal);
    if (inOrder ? index !== 0 : index < 0) return false;
    wanted.splice(index, 1);
  }
  return wanted.length === 0 || slow.ending === 'left';
}

/** A law of its own, with the setting in which a plan is held to it in place of the first law. */
export interface Scene {
  setting: Setting;
  /** Tells the slow run's world of a breach, and says whether the law applied. */
  judge(free: Run, slow: Run): boolean;
}

function judgeLoss(free: Run, slow: Run): boolean {
  const { values } = slow.traits;
  if (values !== 'unknown' && slow.intake.ending && !agree(free.intake, slow.intake, values === 'same')) {
    const [wanted, got] = [free, slow].map(({ intake }) => signalsOf(intake).join(' '));
    slow.world.breach('no loss', `with no pause it gives\n    ${wanted}\n  but with pauses\n    ${got}`);
  }
  return values !== 'unknown';
}

/** Plays a plan with no pause anywhere and then with its slow consumer, and holds the two runs to the laws. */
export async function simulate(library: SimulatedLibrary, plan: Plan, scene?: Scene): Promise<Outcome> {
  const free = await play(new World(library, true, freeFuel), plan, neverPausing, scene?.setting);
  const { outline, recipes } = free;
  if (free.world.fuel <= 0) return { breaches: [], compared: false, skipped: true, outline, recipes };

  const slow = await play(new World(library, false, slowFuel), plan, plan.consumer, scene?.setting);
  const compared = (scene?.judge ?? judgeLoss)(free, slow);
  const unpaused = free.world.breaches.map(({ law, detail }) => ({
    law,
    detail: `with no pause, ${detail}`,
  }));
  return { breaches: [...unpaused, ...slow.world.breaches], compared, skipped: false, outline, recipes };
}
