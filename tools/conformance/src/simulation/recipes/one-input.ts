// Operators with no stream but their source.
import { show, weigh } from '../../trace.js';
import { type Kit, recipe, type Recipes } from '../kit.js';
import { waiveCleanup } from '../outlasting.js';
import {
  both,
  buffering,
  byTime,
  eachValue,
  endingEarly,
  failing,
  finishing,
  holding,
  inOrder,
  type Rule,
  shifting,
  startingLate,
} from '../rules.js';

const keeps = (value: unknown): boolean => weigh(value) % 3 !== 1;
const mix = (total: unknown, value: unknown): number => (weigh(total) * 7 + weigh(value)) % 997;
const byWeight = (a: unknown, b: unknown): number => weigh(a) - weigh(b);

/** For the third law: it keeps at most so many of the values that it takes. */
function keeping(count: (kit: Kit) => number): { intake(kit: Kit): number } {
  return { intake: (kit) => kit.given + count(kit) };
}

const oneForOne = keeping(() => 0);
const transparent = { ...oneForOne, piecewise: true };
const queueing = { ...keeping((kit) => kit.prefetch), piecewise: true };
/** A search may end early, and its answer waits its turn. */
const searching: Rule = both(endingEarly, finishing);

function weighed(kit: Kit, operator: unknown): (source: any) => any {
  return kit.api.pipe(kit.api.map(weigh), operator);
}

const steps: Recipes = {
  map: recipe(eachValue, (map) => map((value: unknown) => weigh(value) + 1), transparent),
  'map/throwing': recipe(failing, (map, kit) =>
    map((value: unknown) => {
      if (weigh(value) % 3 === kit.number() % 3) throw { refused: value };
      return value;
    }),
  ),
  filter: recipe(eachValue, (filter) => filter(keeps), { piecewise: true }),
  tap: recipe(eachValue, (tap) => tap(() => {}), transparent),
  ignoreElements: recipe(eachValue, (ignoreElements) => ignoreElements()),
  scan: recipe(inOrder, (scan) => scan(mix, 0), oneForOne),
  pairwise: recipe(
    inOrder,
    (pairwise) => pairwise(),
    keeping(() => 1),
  ),
  skip: recipe(
    inOrder,
    (skip, kit) => skip(kit.size()),
    keeping((kit) => kit.size()),
  ),
  skipLast: recipe(
    inOrder,
    (skipLast, kit) => skipLast(kit.size()),
    keeping((kit) => kit.size()),
  ),
  skipWhile: recipe(inOrder, (skipWhile) => skipWhile(keeps)),
  distinctUntilChanged: recipe(inOrder, (distinct) => distinct(undefined, keeps)),
  take: recipe(endingEarly, (take, kit) => take(kit.number() + 1), oneForOne),
  takeWhile: recipe(endingEarly, (takeWhile, kit) => takeWhile(keeps, kit.flag())),
};

const plain: Recipes = {
  'tap/observer': recipe(eachValue, (tap) => tap({ complete() {} }), transparent),
  finalize: recipe(eachValue, (finalize) => finalize(() => {}), transparent),
  distinct: recipe(inOrder, (distinct) => distinct((value: unknown) => weigh(value) % 5)),
  throwIfEmpty: recipe(failing, (throwIfEmpty) => throwIfEmpty(() => 'empty'), oneForOne),
  materialize: recipe(finishing, (materialize) => materialize(), oneForOne),
  dematerialize: recipe(
    finishing,
    (dematerialize, { api }) => api.pipe(api.materialize(), dematerialize()),
    oneForOne,
  ),
  defaultIfEmpty: recipe(finishing, (defaultIfEmpty) => defaultIfEmpty(8), oneForOne),
  bufferCount: recipe(finishing, (bufferCount, kit) => bufferCount(kit.size(0), kit.size(1)), {
    intake: (kit) => kit.given * kit.size(1) + kit.size(0),
  }),
  takeLast: recipe(finishing, (takeLast, kit) => takeLast(kit.size())),
  toArray: recipe(finishing, (toArray) => toArray()),
  reduce: recipe(finishing, (reduce) => reduce(mix)),
  count: recipe(finishing, (count) => count()),
  sum: recipe(finishing, (sum, kit) => weighed(kit, sum())),
  max: recipe(finishing, (max) => max(byWeight)),
  min: recipe(finishing, (min) => min(byWeight)),
  last: recipe(finishing, (last) => last(keeps, 8)),
  first: recipe(searching, (first) => first(keeps, 8)),
  elementAt: recipe(searching, (elementAt, kit) => elementAt(kit.number(), 8)),
  find: recipe(searching, (find) => find(keeps)),
  findIndex: recipe(searching, (findIndex) => findIndex(keeps)),
  every: recipe(searching, (every) => every(keeps)),
  isEmpty: recipe(searching, (isEmpty) => isEmpty()),
  single: recipe(both(searching, failing), (single) => single(keeps)),
  lines: recipe(
    buffering,
    (lines, { api }) =>
      api.pipe(
        api.map((value: unknown) => `${show(value)}\n`.repeat((weigh(value) % 3) + 1)),
        lines(),
      ),
    { ...keeping(() => 1), piecewise: true },
  ),
};

const flow: Recipes = {
  backpressure: recipe(buffering, (backpressure) => backpressure(), { ...keeping(() => 1), piecewise: true }),
  readAhead: recipe(buffering, (readAhead, kit) => readAhead(kit.world.free ? Infinity : kit.size()), {
    ...keeping((kit) => kit.size()),
    outruns: true,
    piecewise: true,
  }),
  rateLimit: recipe(holding, (rateLimit, kit) => rateLimit(kit.size(0), kit.size(1) * 2, ...kit.queue), {
    ...queueing,
    native: true,
  }),
  valve: recipe(
    holding,
    (valve, kit) => {
      return valve(kit.switching, ...kit.queue);
    },
    { ...queueing, native: true },
  ),
};

/** An error overtakes the values that are on their way. */
const delaying: Rule = (source) => (source.mayFail ? byTime(source, []) : shifting(source, []));

const timed: Recipes = {
  delay: recipe(delaying, (delay, kit) => delay(kit.number(), kit.scheduler), { piecewise: true }),
  observeOn: recipe(
    shifting,
    (observeOn, kit) => observeOn(kit.scheduler, kit.number(), ...kit.queue),
    queueing,
  ),
  subscribeOn: recipe(
    startingLate,
    (subscribeOn, kit) => subscribeOn(kit.scheduler, kit.number()),
    oneForOne,
  ),
  auditTime: recipe(byTime, (auditTime, kit) => auditTime(kit.number(), kit.scheduler)),
  debounceTime: recipe(byTime, (debounceTime, kit) => debounceTime(kit.number(), kit.scheduler)),
  sampleTime: recipe(byTime, (sampleTime, kit) => sampleTime(kit.size(), kit.scheduler)),
  throttleTime: recipe(byTime, (throttleTime, kit) =>
    throttleTime(kit.number(), kit.scheduler, { leading: kit.flag(1), trailing: kit.flag(2) }),
  ),
  timeInterval: recipe(byTime, (timeInterval, kit) => timeInterval(kit.scheduler), oneForOne),
  // Its clock stops for a pause, whatever the source is.
  timeout: recipe(
    both(holding, byTime, failing),
    (timeout, kit) => {
      waiveCleanup(kit.world);
      return timeout(kit.size() * 2, kit.scheduler);
    },
    oneForOne,
  ),
  bufferTime: recipe(both(byTime, finishing), (bufferTime, kit) =>
    bufferTime(kit.size(0) + 1, kit.pick(1, null, null, 3), kit.pick(2, Infinity, 2, 4), kit.scheduler),
  ),
  'bufferTime/jobs': recipe(
    both(holding, delaying),
    (bufferTime, kit) => {
      const { api, job } = kit;
      return api.pipe(
        bufferTime(kit.size(0) + 1, null, kit.pick(1, Infinity, 2, 4), kit.scheduler),
        api.concatMap(
          (batch: unknown[]) => job(batch.length + 1).pipe(api.mergeMap(() => batch)),
          ...kit.queue,
        ),
      );
    },
    { piecewise: true },
  ),
};

export const oneInput: Recipes = { ...steps, ...plain, ...flow, ...timed };
