// `mapAsync`, `batch`, and the sources that cancel or release something.
import { show, weigh } from '../../trace.js';
import { Custody } from '../custody.js';
import { type Kit, type Operator, type Recipe, recipe, type Recipes } from '../kit.js';
import { outlasting } from '../outlasting.js';
import { both, buffering, failing, holding, inOrder, type Rule, startingLate, eachValue } from '../rules.js';
import { atBest } from '../traits.js';

const keyOf = (value: unknown): number => weigh(value) % 2;

/** Builds an operator anew for each subscription, so that it can keep an account of that one. */
function perSubscription({ api }: Kit, build: () => Operator): Operator {
  return api.operator((source: unknown, down: any) => void down.listen(build()(source)));
}

function wait({ world }: Kit, delay: number): Promise<void> {
  return delay === 0 ? Promise.resolve() : world.sleep(delay);
}

interface PoolPlan {
  ordered?: boolean;
  key?: typeof keyOf;
  rate?: { count: number; per: number };
  fails?(value: unknown): boolean;
}

function poolPrefetch(kit: Kit): number {
  return kit.world.free ? Infinity : kit.number(2) % 3;
}

/** Jobs that give their value after a time, ignore their signal, and check the limits under which they start. */
function checkedWork(kit: Kit, { key, rate, fails }: PoolPlan): (value: unknown) => Promise<unknown> {
  const { world } = kit;
  const running: unknown[] = [];
  const starts: number[] = [];
  return async (value) => {
    const now = world.scheduler.now();
    const refuse = (reason: string): void => world.breach('bounded', `${show(value)} started ${reason}`);
    if (running.length >= kit.size()) refuse('with no free slot');
    if (key && running.some((other) => key(other) === key(value))) refuse('while its key was busy');
    if (rate && starts.at(-rate.count)! > now - rate.per) refuse('over the rate');
    starts.push(now);
    running.push(value);
    const done = outlasting(world);
    await wait(kit, (weigh(value) % 3) * kit.size(1));
    running.splice(running.indexOf(value), 1);
    done();
    if (fails?.(value)) throw { refused: value };
    return value;
  };
}

function pool(rule: Rule, planOf: (kit: Kit) => PoolPlan, piecewise = true): Recipe {
  const build: Recipe['build'] = (mapAsync, kit) => {
    const plan = planOf(kit);
    const custody = new Custody(kit);
    const { ordered, key, rate } = plan;
    const limits = { concurrency: kit.size(), prefetch: poolPrefetch(kit) };
    const options = { ordered, key, rate, ...limits, onDiscard: custody.release };
    return kit.api.pipe(
      custody.entry,
      perSubscription(kit, () => mapAsync(custody.using(checkedWork(kit, plan)), options)),
    );
  };
  // A failed job leaves its slot, but nothing is read after it.
  const intake = (kit: Kit): number => kit.given + kit.size() + poolPrefetch(kit);
  return recipe(rule, build, { intake, outruns: true, piecewise });
}

const shuffling: Rule = (source) => atBest(holding(source, []), { values: 'shuffled' });
const unforeseeable: Rule = (source) => atBest(failing(source, []), { values: 'unknown' });
const fails = (value: unknown): boolean => weigh(value) % 5 === 3;
const anyKey = (kit: Kit): PoolPlan['key'] => (kit.flag(3) ? keyOf : undefined);

const pools: Recipes = {
  mapAsync: pool(holding, (kit) => ({ key: anyKey(kit) })),
  'mapAsync/unordered': pool(shuffling, (kit) => ({ ordered: false, key: anyKey(kit) })),
  'mapAsync/rate': pool(holding, (kit) => ({ key: anyKey(kit), rate: { count: kit.size(1), per: 4 } })),
  'mapAsync/failing': pool(both(holding, failing), (kit) => ({ key: anyKey(kit), fails }), false),
  'mapAsync/unorderedFailing': pool(unforeseeable, (kit) => ({ ordered: false, key: anyKey(kit), fails })),
};

/** An error may overtake the last batch while that is being taken apart. */
const rejoining: Rule = (source) =>
  atBest(holding(source, []), { values: source.mayFail ? 'unknown' : 'same' });

const batches: Recipes = {
  batch: recipe(both(inOrder, buffering), (batch, kit) => batch(kit.size()), {
    intake: (kit) => (kit.given + 1) * kit.size(),
    outruns: true,
  }),
  'batch/timed': recipe(
    rejoining,
    (batch, kit) => {
      const checked = (values: unknown[]): unknown[] => {
        if (values.length === 0 || values.length > kit.size() + 1)
          kit.world.breach('bounded', `a batch holds ${values.length} values`);
        return values;
      };
      return kit.api.pipe(batch(kit.size() + 1, kit.number(1)), kit.api.mergeMap(checked));
    },
    { intake: (kit) => kit.given + 2 * (kit.size() + 1), outruns: true, piecewise: true },
  ),
};

/** Holds a resource that takes time to get and to release. `holders` counts it meanwhile. */
function withResource(kit: Kit, stream: unknown, holders = { count: 0 }): any {
  const acquire = async (): Promise<() => void> => {
    const done = outlasting(kit.world);
    holders.count++;
    await wait(kit, kit.number(1) % 3);
    return done;
  };
  const release = async (done: () => void): Promise<void> => {
    await wait(kit, kit.number(2));
    holders.count--;
    done();
  };
  return kit.api.usingAsync(acquire, () => stream, release);
}

const cold: Rule = (source) => ({ ...source, nature: 'cold' });

const resources: Recipes = {
  usingAsync: recipe(both(startingLate, cold), (_, kit) => (source) => withResource(kit, source), {
    intake: (kit) => kit.given,
  }),
  'usingAsync/inSlots': recipe(
    (source) => atBest(shuffling(source, []), { values: source.mayFail ? 'unknown' : 'same' }),
    (_, kit) =>
      perSubscription(kit, () => {
        const { api, world } = kit;
        const holders = { count: 0 };
        const project = (value: unknown): unknown => {
          if (holders.count >= kit.size()) world.breach('bounded', 'a slot came free before its release');
          return withResource(kit, api.concat([value], api.NEVER), holders).pipe(api.take(1));
        };
        return api.mergeMap(project, kit.limit(kit.size()));
      }),
    { intake: (kit) => kit.given + kit.size() + kit.prefetch, piecewise: true },
  ),
  abortable: recipe(
    both(eachValue, cold),
    (abortable, { api, world }) =>
      (source) =>
        abortable((signal: AbortSignal) => {
          let ended = false;
          const end = (): void => void (ended = true);
          world.track('a signal that does not tell how its stream ended', () =>
            Number(signal.aborted === ended),
          );
          return source.pipe(api.tap({ error: end, complete: end }));
        }),
    { intake: (kit) => kit.given },
  ),
};

export const asyncWork: Recipes = { ...pools, ...batches, ...resources };
