// Operators that play other streams beside their source, after it or for each of its values.
import { weigh } from '../../trace.js';
import { type Kit, type Operator, recipe, type Recipes } from '../kit.js';
import { waiveCleanup } from '../outlasting.js';
import {
  array,
  both,
  byOrder,
  byTime,
  failing,
  finishing,
  flattening,
  holding,
  inOrder,
  inSequence,
  merging,
  recovering,
  repeating,
  repeatingAtOnce,
  type Rule,
  zipping,
} from '../rules.js';
import { atBest, clocked, worstOf } from '../traits.js';

const passing = { intake: (kit: Kit) => kit.given };
const queueing = { intake: (kit: Kit) => kit.projected + kit.prefetch, piecewise: true };

/** One or two other streams. */
function others(kit: Kit): unknown[] {
  return kit.flag(0) ? [kit.other(), kit.other(1)] : [kit.other()];
}

/** For a function that makes a stream of a list: the operator that puts its source last in that. */
function last(kit: Kit, join: (streams: unknown[]) => unknown): Operator {
  const before = others(kit);
  return (source) => join([...before, source]);
}

function prefix(kit: Kit): number[] {
  return [-1, -2, -3].slice(0, kit.size());
}

const sourceFirst: Rule = (source, rest) => inSequence([source, ...rest]);
const sourceLast: Rule = (source, rest) => inSequence([...rest, source]);
const afterArray: Rule = (source) => inSequence([array, source]);

/** With a limit, a member waits for a slot as in a sequence, and then runs beside others, which may overtake what it kept. */
const inSlots: Rule = (source, rest) =>
  rest.length < 2 ? merging(source, rest) : merging(holding(sourceLast(source, rest), []), [source, ...rest]);

/** A pause parks the list itself, so its members are subscribed on time only if they are hot. */
const listedTogether: Rule = (source, rest) => {
  const [first, ...more] = [source, ...rest].map((member) => inSequence([array, member]));
  return merging(first, more);
};

/** A notifier that ended with its last value would race the round that this starts. */
const isEarlyRound = (_: unknown, round: number): boolean => round < 2;

const sequences: Recipes = {
  startWith: recipe(afterArray, (startWith, kit) => startWith(...prefix(kit)), passing),
  endWith: recipe(
    (source) => inSequence([source, array]),
    (endWith, kit) => endWith(...prefix(kit)),
    passing,
  ),
  concat: recipe(sourceLast, (concat, kit) => last(kit, (all) => concat(...all)), passing),
  'concat/inTurn': recipe(
    sourceLast,
    (concat, kit) => {
      const earlier = kit.earlier();
      return (source) => concat(earlier, source);
    },
    passing,
  ),
  'concat/array': recipe(afterArray, (concat, kit) => (source) => concat(prefix(kit), source), passing),
  concatWith: recipe(sourceFirst, (concatWith, kit) => concatWith(...others(kit)), passing),
  concatAll: recipe(
    (source, rest) => inSequence([array, ...rest, source]),
    (concatAll, kit) => last(kit, (all) => kit.api.from(all).pipe(concatAll(...kit.queue))),
    passing,
  ),
  onErrorResumeNext: recipe(
    (source, rest) => inSequence([...rest, source], true),
    (resume, kit) => last(kit, resume),
    passing,
  ),
  onErrorResumeNextWith: recipe(
    (source, rest) => inSequence([source, ...rest], true),
    (resumeWith, kit) => resumeWith(...others(kit)),
    passing,
  ),
  concatEager: recipe(
    (source, rest) => holding(worstOf([source, ...rest]), []),
    (concatEager, kit) => last(kit, (all) => concatEager(...all)),
    { intake: (kit) => kit.given + 256 },
  ),
  catchError: recipe(recovering, (catchError, kit) => catchError(kit.project(kit.other())), passing),
  repeat: recipe(repeatingAtOnce, (repeat, kit) => repeat(kit.size() + 1), passing),
  'repeat/delay': recipe(repeating, (repeat, kit) => repeat({ count: 2, delay: kit.number() }), passing),
  repeatWhile: recipe(repeatingAtOnce, (repeatWhile, kit) =>
    repeatWhile((rounds: number) => rounds <= kit.size()),
  ),
  retry: recipe(repeatingAtOnce, (retry, kit) => retry(kit.size()), passing),
  'retry/delay': recipe(repeating, (retry, kit) => retry({ count: kit.size(), delay: kit.number(1) })),
  repeatWhen: recipe(repeating, (repeatWhen, { api }) => repeatWhen(api.takeWhile(isEarlyRound))),
  retryWhen: recipe(repeating, (retryWhen, { api }) => retryWhen(api.takeWhile(isEarlyRound))),
};

const joins: Recipes = {
  merge: recipe(merging, (merge, kit) => last(kit, (all) => merge(...all)), passing),
  'merge/limited': recipe(inSlots, (merge, kit) => last(kit, (all) => merge(...all, 2)), passing),
  mergeWith: recipe(merging, (mergeWith, kit) => mergeWith(...others(kit)), passing),
  mergeDelayError: recipe(merging, (merge, kit) => last(kit, (all) => merge(...all)), passing),
  mergeAll: recipe(
    listedTogether,
    (mergeAll, kit) => last(kit, (all) => kit.api.from(all).pipe(mergeAll())),
    passing,
  ),
  zip: recipe(zipping, (zip, kit) => last(kit, (all) => zip(all, ...kit.queue)), {
    intake: (kit) => kit.given + kit.prefetch,
  }),
  zipWith: recipe(zipping, (zipWith, kit) => zipWith(...others(kit)), { intake: (kit) => kit.given + 256 }),
  forkJoin: recipe(both(zipping, finishing), (forkJoin, kit) => last(kit, forkJoin)),
  // The drop-in's answer goes by the order of the ends, as RxJS's does.
  sequenceEqual: recipe(both(zipping, finishing), (sequenceEqual, kit) => sequenceEqual(kit.other()), {
    native: true,
  }),
  combineLatest: recipe(byOrder, (combineLatest, kit) => last(kit, combineLatest)),
  combineLatestWith: recipe(byOrder, (combine, kit) => combine(...others(kit))),
  race: recipe(byOrder, (race, kit) => last(kit, race), passing),
  raceWith: recipe(byOrder, (raceWith, kit) => raceWith(...others(kit)), passing),
};

const inTurn = flattening('same', true);
const inLanes = flattening('shuffled', true);

/** Each value starts a job whose stream the plan does not hold, and which cannot wait. */
function withJobs(rule: Rule): Rule {
  return (source) => rule(source, [{ ...array, timing: 'punctual', nature: 'cold' }]);
}

const flatteners: Recipes = {
  concatMap: recipe(inTurn, (concatMap, kit) => concatMap(kit.project(), ...kit.queue), queueing),
  'concatMap/jobs': recipe(withJobs(inTurn), (concatMap, kit) => concatMap(kit.job, ...kit.queue), queueing),
  concatMapTo: recipe(inTurn, (concatMapTo, kit) => concatMapTo(kit.inner()), { piecewise: true }),
  mergeMap: recipe(flattening('shuffled', false), (mergeMap, kit) => mergeMap(kit.project()), {
    piecewise: true,
  }),
  'mergeMap/limited': recipe(
    inLanes,
    (mergeMap, kit) => mergeMap(kit.project(), kit.limit(kit.size())),
    queueing,
  ),
  'mergeMap/jobs': recipe(
    withJobs(inLanes),
    (mergeMap, kit) => mergeMap(kit.job, kit.limit(kit.size())),
    queueing,
  ),
  mergeMapOrdered: recipe(
    both((source, rest) => inTurn(holding(source, []), rest), holding),
    (ordered, kit) => ordered(kit.project(), { concurrency: kit.size(), prefetch: kit.prefetch }),
    queueing,
  ),
  mergeScan: recipe(
    both(inOrder, withJobs(inTurn)),
    (mergeScan, kit) => {
      const { job } = kit;
      return mergeScan((total: number, value: unknown) => job(total + weigh(value)), 0, kit.limit(1));
    },
    { intake: queueing.intake },
  ),
  expand: recipe(both(holding, inLanes), (expand, kit) => {
    const { api } = kit;
    const children = kit.inner().pipe(api.map((child: unknown) => ({ child })));
    const project = kit.project(children);
    const isChild = (value: any): boolean => value?.child !== undefined;
    const marked = (value: unknown): unknown => project(value).pipe(api.map((child: unknown) => ({ child })));
    return expand((value: unknown) => (isChild(value) ? api.EMPTY : marked(value)), kit.limit(kit.size()));
  }),
  switchMap: recipe(byTime, (switchMap, kit) => switchMap(kit.project())),
  switchScan: recipe(byTime, (switchScan, kit) => switchScan(kit.project(), 0)),
  exhaustMap: recipe(byTime, (exhaustMap, kit) => exhaustMap(kit.project())),
  exhaustMapLatest: recipe(byTime, (exhaust, kit) => exhaust(kit.project())),
};

/** `delayWhen` passes on the value and not the duration's, at a time that the duration chooses. */
const reordering: Rule = (source, [duration]) =>
  clocked(flattening('shuffled', false)(source, [atBest(duration, { values: 'same' })]));

function ticks(kit: Kit): unknown {
  return kit.api.timer(kit.size() + 1, kit.scheduler);
}

const controlled: Recipes = {
  takeUntil: recipe(byOrder, (takeUntil, kit) => takeUntil(kit.control()), passing),
  skipUntil: recipe(byOrder, (skipUntil, kit) => skipUntil(kit.control())),
  sample: recipe(byOrder, (sample, kit) => sample(kit.control())),
  withLatestFrom: recipe(byOrder, (withLatestFrom, kit) => withLatestFrom(kit.control())),
  audit: recipe(byTime, (audit, kit) => audit(() => ticks(kit))),
  debounce: recipe(byTime, (debounce, kit) => debounce(kit.project(kit.control()))),
  throttle: recipe(byTime, (throttle, kit) => throttle(() => ticks(kit), { trailing: kit.flag(1) })),
  delayWhen: recipe(reordering, (delayWhen, kit) => delayWhen(kit.project(kit.control())), {
    piecewise: true,
  }),
  buffer: recipe(both(byOrder, finishing), (buffer, kit) => buffer(kit.control())),
  'buffer/clock': recipe(both(byTime, finishing), (buffer, kit) =>
    buffer(kit.api.interval(kit.size(), kit.scheduler)),
  ),
  bufferWhen: recipe(both(byTime, finishing), (bufferWhen, kit) => bufferWhen(() => ticks(kit))),
  bufferToggle: recipe(both(byTime, finishing), (bufferToggle, kit) =>
    bufferToggle(kit.api.interval(kit.size(1), kit.scheduler), () => ticks(kit)),
  ),
  'timeout/with': recipe(both(holding, byTime, failing), (timeout, kit) => {
    waiveCleanup(kit.world);
    return timeout({ each: kit.size() * 2, with: kit.project(), scheduler: kit.scheduler });
  }),
};

export const manyInputs: Recipes = { ...sequences, ...joins, ...flatteners, ...controlled };
