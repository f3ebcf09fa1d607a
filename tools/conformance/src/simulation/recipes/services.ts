// `mapAsync`'s retries, timeouts, window and limiter; a `batch` that hands values back; eviction; and `through`.
import { show, weigh } from '../../trace.js';
import { Custody } from '../custody.js';
import { type Kit, type Operator, type Recipe, recipe, type Recipes } from '../kit.js';
import { outlasting } from '../outlasting.js';
import { both, failing, holding, inOrder, type Rule } from '../rules.js';
import { atBest } from '../traits.js';
import type { World } from '../world.js';

interface Job {
  attempt: number;
}

const rate = { count: 2, per: 3 };
/** No other task has this delay. */
const timeout = 5.5;
const retries = 2;
const windowOf = (kit: Kit): number => kit.size() + kit.number(1);
const prefetchOf = (kit: Kit): number => (kit.world.free ? Infinity : kit.number(2) % 3);

/** One value in four fails every attempt. Of the failures, some are errors and some are attempts that hang. */
const failuresOf = (value: unknown): number => weigh(value) % (retries + 2);
const hangs = (value: unknown, attempt: number): boolean => (weigh(value) + attempt) % 3 === 0;

/** Work that checks the limits which all subscriptions of a stage share. */
function unreliableWork(kit: Kit, permits: number): (value: unknown, job: Job) => Promise<unknown> {
  const { world } = kit;
  const starts: number[] = [];
  let running = 0;
  return async (value, { attempt }) => {
    const now = world.scheduler.now();
    const refuse = (reason: string): void => world.breach('bounded', `${show(value)} started ${reason}`);
    if (running >= permits) refuse('with no permit');
    if (starts.at(-rate.count)! > now - rate.per) refuse('over the rate');
    if (attempt > retries + 1) refuse('once too often');
    const fails = attempt <= failuresOf(value);
    const done = outlasting(world);
    starts.push(now);
    running++;
    await world.sleep(weigh(value) % 3);
    running--;
    done();
    if (fails && hangs(value, attempt)) await new Promise(() => {});
    if (fails) throw { refused: value };
    return value;
  };
}

/** An attempt's timeout rightly outlasts the subscription, so it is counted as pending cleanup, and not as a task. */
function withLastingTimeouts({ api, world }: Kit, pool: Operator): Operator {
  const schedule: World['scheduler']['schedule'] = (task, delay) => {
    if (delay !== timeout) return world.scheduler.schedule(task, delay);
    const timer = new api.Subscription(outlasting(world));
    timer.add(world.after(delay, task));
    return timer;
  };
  return api.operator((source: unknown, down: any) => {
    const input = down.branch();
    input._scheduler = { now: world.scheduler.now, schedule };
    input.add(pool(source).subscribe(input));
  });
}

function service(rule: Rule, ordered: boolean, skips: boolean): Recipe {
  const build: Recipe['build'] = (mapAsync, kit) => {
    const { api, world } = kit;
    const limiter = api.limiter({ concurrency: kit.size(1), rate, scheduler: kit.scheduler });
    world.track(
      'a place or a permit at a limiter',
      () => limiter.waiting + (world.ranOut ? limiter.running : 0),
    );
    const onFailure = async (): Promise<void> => {
      const done = outlasting(world);
      await world.sleep(1);
      done();
    };
    const pool = mapAsync(unreliableWork(kit, kit.size(1)), {
      concurrency: kit.size(),
      window: windowOf(kit),
      prefetch: prefetchOf(kit),
      key: kit.flag(3) ? (value: unknown) => weigh(value) % 2 : undefined,
      retry: { count: retries, delay: kit.pick(2, undefined, 0, 2) },
      onFailure: skips ? onFailure : undefined,
      ordered,
      limiter,
      timeout,
    });
    return withLastingTimeouts(kit, pool);
  };
  // A value that is skipped makes room for another, with nothing given.
  const intake = skips
    ? undefined
    : (kit: Kit): number => kit.given + windowOf(kit) + Math.max(1, prefetchOf(kit));
  return recipe(rule, build, { intake, outruns: true, piecewise: skips });
}

const shuffling: Rule = (source) => atBest(holding(source, []), { values: 'shuffled' });

export const services: Recipes = {
  'mapAsync/retrying': service(both(holding, failing), true, false),
  'mapAsync/skipping': service(holding, true, true),
  'mapAsync/unorderedSkipping': service(shuffling, false, true),
  'batch/discarding': recipe(
    both(inOrder, holding),
    (batch, kit) => {
      const { entry, release } = new Custody(kit);
      const used = kit.api.tap((values: unknown[]) => values.forEach(release));
      return kit.api.pipe(entry, batch(kit.size(), { onDiscard: release }), used);
    },
    { intake: (kit) => (kit.given + 1) * kit.size(), outruns: true },
  ),
  'backpressure/evicting': recipe(
    (source) => atBest(holding(source, []), { values: 'unknown', mayFail: true }),
    (backpressure, { api, world }) =>
      api.operator((source: any, down: any) => {
        const onDrop = (): void => {
          if (!down.isStopped)
            world.breach('progress', 'an eviction has dropped values and not failed at once');
        };
        down.listen(source.pipe(backpressure({ capacity: 1, overflow: 'evict', onDrop })));
      }),
    { intake: (kit) => kit.given + 1, native: true },
  ),
  through: recipe(holding, (through) => through(() => new TransformStream()), {
    intake: (kit) => kit.given + 3,
    outruns: true,
    piecewise: true,
  }),
};
