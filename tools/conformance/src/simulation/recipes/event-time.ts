// Operators that go by the times that the values carry.
import { weigh } from '../../trace.js';
import { type Kit, type Operator, recipe, type Recipes } from '../kit.js';
import { both, byTime, finishing, holding, inOrder, type Rule, zipping } from '../rules.js';
import { atBest } from '../traits.js';

interface Event {
  time: number;
  value: unknown;
}

const timeOf = ({ time }: Event): number => time;

/** Gives each value a time that is its index, and up to `disorder` more. */
function stamping({ api }: Kit, disorder: number): Operator {
  return api.map((value: unknown, index: number) => ({
    time: index + (weigh(value) % (disorder + 1)),
    value,
  }));
}

function merged(mergeSorted: any, kit: Kit, options?: object): Operator {
  const others = kit.flag(0) ? [kit.other(), kit.other(1)] : [kit.other()];
  // A merge pauses its sources whatever its consumer does, and in the free run nothing may be paused.
  const lane = kit.api.pipe(
    stamping(kit, 0),
    kit.world.free ? kit.api.readAhead(Infinity) : kit.api.identity,
  );
  return (source) => mergeSorted([...others, source].map(lane), timeOf, options);
}

/** An error overtakes the values that wait for another source, and nothing says of a merge that its sources are hot. */
const merging: Rule = both(holding, zipping, (source) => atBest(source, { nature: 'cold' }));

export const eventTime: Recipes = {
  reorder: recipe(
    both(inOrder, holding),
    (reorder, kit) => kit.api.pipe(stamping(kit, kit.size()), reorder(timeOf, { lateness: kit.size() })),
    { intake: (kit) => kit.given + 2 * kit.size() + 1, native: true },
  ),
  'reorder/late': recipe(
    both(inOrder, holding),
    (reorder, kit) =>
      kit.api.pipe(stamping(kit, 5), reorder(timeOf, { lateness: kit.number() % 2, onLate() {} })),
    { native: true },
  ),
  mergeSorted: recipe(merging, merged, { intake: (kit) => kit.given + 1, native: true }),
  'mergeSorted/maxWait': recipe(
    both(merging, byTime),
    (mergeSorted, kit) => merged(mergeSorted, kit, { maxWait: kit.size() * 2, onLate() {} }),
    { native: true },
  ),
  bufferUntilChanged: recipe(
    finishing,
    (bufferUntilChanged, kit) =>
      bufferUntilChanged((value: unknown) => Math.floor(weigh(value) / kit.size())),
    { native: true },
  ),
};
