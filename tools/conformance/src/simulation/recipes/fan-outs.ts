// Operators that give one source to several subscribers: groups, windows and sharing.
import { weigh } from '../../trace.js';
import { type Kit, type Operator, recipe, type Recipes } from '../kit.js';
import {
  both,
  byTime,
  finishing,
  flattening,
  holding,
  inOrder,
  merging,
  type Rule,
  sharing,
  shifting,
} from '../rules.js';

const branching = flattening('shuffled', false);
const branchingByTime = both(branching, shifting);
const key = (value: unknown): number => weigh(value) % 3;

/** Follows an operator that emits streams with the plan's operators for each, and merges the results. */
function merged(kit: Kit, split: Operator, cutByTime = false): Operator {
  const within = kit.within(cutByTime);
  const { api, world } = kit;
  return api.pipe(
    split,
    api.mergeMap((branch: unknown) => (world.fuel-- > 0 ? within(branch) : api.EMPTY)),
  );
}

function clock(kit: Kit): unknown {
  return kit.api.interval(kit.size() + 1, kit.scheduler);
}

function ticks(kit: Kit): () => unknown {
  return () => kit.api.timer(kit.size() + 1, kit.scheduler);
}

function quiet(kit: Kit): unknown {
  return kit.api.debounceTime(kit.size() + 1, kit.scheduler);
}

/** As in RxJS, a duration that listens to its group may keep the source subscribed. This is the manual's remedy. */
function released({ api }: Kit, grouping: Operator): Operator {
  return api.operator((source: any, down: any) => {
    const over = new api.Subject();
    down.add(() => over.next());
    down.listen(grouping(source.pipe(api.takeUntil(over))));
  });
}

/** A branch may hold a `readAhead`, and the source keeps pace with that. */
const fastest = { outruns: true };

/** As in RxJS, the drop-in throws at one who subscribes to such a window after the end, with no pause at all. */
const undisposed = { ...fastest, native: true };

const groups: Recipes = {
  groupBy: recipe(branching, (groupBy, kit) => merged(kit, groupBy(key)), fastest),
  'groupBy/plain': recipe(
    (source) => branching(source, []),
    (groupBy, { api }) => api.pipe(groupBy(key), api.mergeAll()),
    { intake: (kit) => kit.given },
  ),
  'groupBy/slowest': recipe(branching, (groupBy, kit) => merged(kit, groupBy(key, { pace: 'slowest' })), {
    native: true,
  }),
  'groupBy/jobs': recipe(
    both(holding, (source) => branching(source, [])),
    (groupBy, kit) =>
      kit.api.pipe(
        groupBy(key, { pace: 'slowest' }),
        kit.api.mergeMap(kit.api.concatMap(kit.job, ...kit.queue)),
      ),
    { native: true, intake: (kit) => kit.projected + 3 * kit.prefetch },
  ),
  'groupBy/duration': recipe(
    branchingByTime,
    (groupBy, kit) =>
      released(kit, merged(kit, groupBy(key, { duration: kit.flag(1) ? quiet(kit) : ticks(kit) }), true)),
    fastest,
  ),
  'groupBy/slowestDuration': recipe(
    branchingByTime,
    (groupBy, kit) =>
      merged(kit, groupBy(kit.flag(1) ? key : () => 0, { duration: quiet(kit), pace: 'slowest' }), true),
    { native: true },
  ),
};

const windows: Recipes = {
  windowCount: recipe(
    both(inOrder, branching),
    (windowCount, kit) => merged(kit, windowCount(kit.size(0), kit.size(1))),
    fastest,
  ),
  'windowCount/inTurn': recipe(
    both(inOrder, (source) => flattening('same', true)(source, []), finishing, holding),
    (windowCount, kit) => {
      const { api } = kit;
      const each = kit.pick(1, api.identity, api.toArray(), api.count());
      return api.pipe(windowCount(kit.size()), api.concatMap(each, ...kit.queue));
    },
    { intake: (kit) => (kit.given + 1) * kit.size() },
  ),
  'windowCount/framed': recipe(
    both(inOrder, holding, (source) => flattening('same', true)(source, [])),
    (windowCount, kit) => {
      const { api } = kit;
      const each = kit.pick(1, api.startWith(-1), api.endWith(-1, -2), api.takeLast(2));
      const flatten = kit.flag(3)
        ? [api.map(each), api.concatAll(...kit.queue)]
        : [api.concatMap(each, ...kit.queue)];
      return api.pipe(windowCount(kit.size()), ...flatten);
    },
  ),
  window: recipe(branchingByTime, (window, kit) => merged(kit, window(clock(kit)), true), undisposed),
  windowWhen: recipe(
    branchingByTime,
    (windowWhen, kit) => merged(kit, windowWhen(ticks(kit)), true),
    fastest,
  ),
  windowTime: recipe(
    branchingByTime,
    (windowTime, kit) =>
      merged(kit, windowTime(kit.size() + 1, null, kit.pick(1, Infinity, 2), kit.scheduler), true),
    fastest,
  ),
  'windowTime/inTurn': recipe(
    both((source) => flattening('same', true)(source, []), shifting),
    (windowTime, kit) =>
      kit.api.pipe(
        windowTime(kit.size() + 1, null, kit.pick(1, Infinity, 2), kit.scheduler),
        kit.api.concatAll(...kit.queue),
      ),
    { intake: (kit) => kit.given },
  ),
  'windowTime/overlapping': recipe(
    byTime,
    (windowTime, kit) => merged(kit, windowTime(kit.size() + 1, kit.size(1), kit.scheduler)),
    fastest,
  ),
  windowToggle: recipe(
    byTime,
    (windowToggle, kit) => merged(kit, windowToggle(clock(kit), ticks(kit))),
    undisposed,
  ),
};

function beside(kit: Kit): Operator {
  const within = kit.within();
  return (shared) => kit.api.merge(within(shared), shared);
}

/** A selector may bring in any stream, so its result is not known to be hot. */
const selecting: Rule = (source, branches) => ({ ...merging(source, branches), nature: 'cold' });

/** Without `outruns` it would fail the third law: pauses do not count during the call that connects it. */
const lenient = { outruns: true };

const shares: Recipes = {
  share: recipe(sharing, (share) => share(), lenient),
  'share/slowest': recipe(sharing, (share) => share({ pace: 'slowest' }), {
    native: true,
    intake: (kit) => kit.given,
  }),
  'share/twice': recipe(
    both((source) => merging(source, []), sharing),
    (share, { api }) =>
      (source) => {
        const shared = source.pipe(share({ resetOnComplete: false, resetOnError: false }));
        return api.merge(shared, shared);
      },
    lenient,
  ),
  shareReplay: recipe(
    both(sharing, (source) => ({ ...source, nature: 'cold' })),
    (shareReplay, kit) => shareReplay({ bufferSize: kit.size(), refCount: true }),
    lenient,
  ),
  cache: recipe(
    both(sharing, (source) => ({ ...source, nature: 'cold' })),
    (cache, { api }) =>
      // It outlives a subscriber who has had a value, which the fourth law would take for a leak.
      (source) => {
        const over = new api.Subject();
        const end = api.finalize(() => over.next());
        return source.pipe(api.takeUntil(over), cache({ ttl: 0 }), end);
      },
    lenient,
  ),
  refCount: recipe(sharing, (refCount, { api }) => api.pipe(api.publish(), refCount()), lenient),
  connect: recipe(selecting, (connect, kit) => connect(beside(kit)), fastest),
  'connect/slowest': recipe(selecting, (connect, kit) => connect(beside(kit), { pace: 'slowest' }), {
    native: true,
    intake: (kit) => kit.given,
  }),
  'connect/zipped': recipe(
    both(inOrder, (source) => ({ ...merging(source, []), nature: 'cold' })),
    (connect, { api }) => connect((shared: any) => api.zip(shared, shared.pipe(api.skip(1)))),
    { intake: (kit) => kit.given + 1 },
  ),
  publish: recipe(selecting, (publish, kit) => publish(beside(kit)), fastest),
};

export const fanOuts: Recipes = { ...groups, ...windows, ...shares };
