// The operators that queue, with `onDiscard` and with a prefetch that may be 0.
import { Custody } from '../custody.js';
import { type Kit, type Operator, type Recipe, recipe, type Recipes } from '../kit.js';
import { both, flattening, holding, type Rule, shifting, zipping } from '../rules.js';

type Build = (subject: any, kit: Kit, options: object, custody: Custody) => Operator;

/** It is 0 half of the time, for an operator that takes that. */
function smallPrefetch(kit: Kit): number {
  return kit.flag(2) || kit.world.free ? kit.prefetch : 0;
}

/** `used` is how many values the operator may have used so far. */
function discarding(
  rule: Rule,
  used: (kit: Kit) => number,
  build: Build,
  prefetchOf = smallPrefetch,
): Recipe {
  return recipe(
    rule,
    (subject, kit) => {
      const custody = new Custody(kit);
      const options = { prefetch: prefetchOf(kit), onDiscard: custody.release };
      return kit.api.pipe(custody.entry, build(subject, kit, options, custody));
    },
    { intake: (kit) => used(kit) + prefetchOf(kit), native: true },
  );
}

/** With a prefetch of 0, the value that is being made for a free slot has not been projected yet. */
const projected = (kit: Kit): number => kit.projected + Number(smallPrefetch(kit) === 0);
const given = (kit: Kit): number => kit.given;
const somePrefetch = (kit: Kit): number => kit.prefetch;

/** With a prefetch of 0 it pauses its source at the first value, which may have been due at the same time. */
const inTurn = both(holding, flattening('same', true));
const inLanes = both(holding, flattening('shuffled', true));

const limited: Build = (flatten, kit, options, custody) =>
  flatten(custody.using(kit.project()), { concurrency: kit.size(), ...options });

export const discards: Recipes = {
  'concatMap/discarding': discarding(inTurn, projected, (concatMap, kit, options, custody) =>
    concatMap(custody.using(kit.project()), options),
  ),
  'mergeMap/discarding': discarding(inLanes, projected, limited),
  'mergeMapOrdered/discarding': discarding(both(inTurn, holding), projected, limited),
  'rateLimit/discarding': discarding(holding, given, (rateLimit, kit, options, { release }) =>
    kit.api.pipe(rateLimit(kit.size(0), kit.size(1) * 2, options), kit.api.tap(release)),
  ),
  'valve/discarding': discarding(holding, given, (valve, kit, options, { release }) => {
    const { api } = kit;
    return api.pipe(valve(kit.switching, options), api.tap(release));
  }),
  'observeOn/discarding': discarding(
    shifting,
    given,
    (observeOn, kit, options, { release }) =>
      kit.api.pipe(observeOn(kit.scheduler, kit.number(), options), kit.api.tap(release)),
    somePrefetch,
  ),
  'zip/discarding': discarding(
    zipping,
    given,
    (zip, kit, options, { entry, release }) => {
      const other = kit.other().pipe(entry);
      return (source) =>
        zip([source, other], options).pipe(kit.api.tap((row: unknown[]) => row.forEach(release)));
    },
    somePrefetch,
  ),
};
