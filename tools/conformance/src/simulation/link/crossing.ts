// The four laws, for a pipeline whose consumer is at the other end of a link.
import { catchError, map, Observable } from '@weirx/core';
import { DisconnectedError, expose, wrap } from '@weirx/remote';
import fc from 'fast-check';
import { show } from '../../trace.js';
import { consumers, Intake } from '../consumers.js';
import { type Leash, unleashed } from '../leash.js';
import { native } from '../libraries.js';
import { PipelineBuilder } from '../pipeline.js';
import type { ConsumerPlan, Plan } from '../plan.js';
import type { Traits } from '../traits.js';
import { type Breach, World } from '../world.js';
import { Wire, type WirePlan } from './wire.js';

export interface Crossing extends WirePlan {
  /** With `echo` the pipeline is the caller's, and goes to the method and back. */
  route: 'serve' | 'echo';
  credit: number;
  cutAt: number | undefined;
  /** In place of the plan's, which seldom comes while a producer waits for credit. */
  leavesAt: number | undefined;
}

export const crossings: fc.Arbitrary<Crossing> = fc.record({
  carries: fc.constantFrom('bytes', 'messages'),
  delays: fc.array(fc.nat(6), { minLength: 1, maxLength: 3 }),
  pieces: fc.array(fc.integer({ min: 4, max: 80 }), { minLength: 1, maxLength: 3 }),
  route: fc.constantFrom('serve', 'echo'),
  credit: fc.integer({ min: 1, max: 5 }),
  cutAt: fc.option(fc.nat(30), { nil: undefined, freq: 2 }),
  leavesAt: fc.option(fc.nat(8), { nil: undefined, freq: 2 }),
});

export interface CrossingOutcome {
  breaches: Breach[];
  outline: string;
  /** What the first law was held against, if it applied. */
  compared?: 'whole' | 'cut' | 'left';
}

/** The plan's pipeline on the world's clock, with its values and its error as text, which any link can carry. */
function build(
  world: World,
  plan: Plan,
  leash: Leash,
): { stream: Observable<string>; traits: Traits; outline: string } {
  const { made, traits, outline } = new PipelineBuilder(world, plan).build(leash);
  const stream = new Observable((subscriber) =>
    made.subscribe(subscriber, { scheduler: world.scheduler }),
  ).pipe(
    map((value) => show(value)),
    catchError((error) => {
      throw new Error(show(error));
    }),
  );
  return { stream, traits, outline };
}

async function consume(stream: Observable<unknown>, intake: Intake): Promise<void> {
  const { world, plan } = intake;
  const stop = consumers[plan.kind](stream, intake, world.api);
  const leave = (): void => {
    intake.ending ??= 'left';
    stop();
  };
  if (plan.leavesAt !== undefined) world.after(plan.leavesAt, leave);
  await world.runUntil(() => intake.ending !== undefined);
  if (!intake.ending) world.breach('progress', `it hangs after ${intake.values.length} values`);
  if (!intake.ending) leave();
  await world.runUntil(() => false);
  world.ranOut = true;
  world.checkClosed();
}

function signalsOf({ values, ending }: Intake): unknown[] {
  if (ending === 'left') return values;
  return [...values, typeof ending === 'object' ? String(ending.error) : ending];
}

/** Plays a plan at home with no pause, and then across the link with its slow consumer. */
export async function simulateCrossing(plan: Plan, crossing: Crossing): Promise<CrossingOutcome> {
  const neverPausing: ConsumerPlan = { kind: 'plain', waits: [0], batch: 1 };
  const free = new Intake(new World(native, true, 400), neverPausing);
  const { stream: atHome, outline } = build(free.world, plan, unleashed);
  await consume(atHome, free);
  if (free.world.fuel <= 0) return { breaches: [], outline };

  const { route, credit, cutAt, leavesAt } = crossing;
  const world = new World(native, false, 200_000);
  const slow = new Intake(world, { ...plan.consumer, leavesAt });
  const ahead = route === 'echo' ? 2 * credit : credit;
  const leash = { limit: () => slow.limit() + ahead, held: () => false };
  let traits: Traits | undefined;
  // A hot source starts when it is built, so that waits for the call.
  const serve = (): Observable<string> => {
    const built = build(world, plan, leash);
    traits = built.traits;
    return built.stream;
  };
  const wire = new Wire(world, crossing);
  const service = { serve, echo: (input: Observable<string>) => input };
  expose(service, wire.ends[0], { credit });
  const api = wrap<typeof service>(wire.ends[1], { credit });
  if (cutAt !== undefined) world.after(cutAt, () => wire.cut());
  // With no cut the connection is still open when the accounts are checked, so it is the call that must have cleaned up.
  await consume(route === 'echo' ? api.echo(serve()) : api.serve(), slow);
  wire.cut();
  await world.runUntil(() => false);

  if (traits?.values !== 'same') return { breaches: world.breaches, outline };
  const [wanted, got] = [signalsOf(free), signalsOf(slow)];
  const failure = typeof slow.ending === 'object' && slow.ending.error;
  const wasCut = cutAt !== undefined && failure instanceof DisconnectedError;
  if (wasCut) got.pop();
  // The caller's own error ends a channel in both directions, without the answers that were on their way.
  else if (route === 'echo' && failure && got.length < wanted.length)
    wanted.splice(got.length - 1, wanted.length - got.length);
  const isWhole = got.length === wanted.length || wasCut || slow.ending === 'left';
  if (!isWhole || got.some((signal, index) => signal !== wanted[index]))
    world.breach(
      'no loss',
      `at home it gives\n    ${wanted.join(' ')}\n  but across the link\n    ${got.join(' ')}`,
    );
  return {
    breaches: world.breaches,
    outline,
    compared: wasCut ? 'cut' : slow.ending === 'left' ? 'left' : 'whole',
  };
}
