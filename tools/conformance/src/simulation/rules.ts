// How each kind of operator changes what is promised of a stream. These rules are the first law's "where".
import {
  atBest,
  disguised,
  isPunctual,
  subscribedLater,
  timeSensitive,
  type Traits,
  worstOf,
} from './traits.js';

/** From the traits of an operator's source and of the other streams that it was given, those of its result. */
export type Rule = (source: Traits, others: Traits[]) => Traits;

/** Applies each rule to the result of the one before. */
export function both(...rules: Rule[]): Rule {
  return (source, others) => rules.reduce((stream, rule) => rule(stream, others), source);
}

/** A step that treats each value by itself. */
export const eachValue: Rule = (source) => source;

/** A step whose result depends on the order of its values. */
export const inOrder: Rule = (source) =>
  atBest(source, { values: source.values === 'shuffled' ? 'unknown' : 'same' });

/** A step that may end before its source does. Behind a parked prefix it cannot know that yet. */
export const endingEarly: Rule = (source) =>
  inOrder(source.nature === 'immediate' ? source : disguised(source), []);

/** An operator that is no step. */
export const unfused: Rule = disguised;

export const failing: Rule = (source) => atBest(endingEarly(source, []), { mayFail: true });

/** Gives a last value or several when its source ends, and those wait for their turn. */
export const finishing: Rule = (source) => atBest(inOrder(disguised(source), []), { timing: 'parked' });

/** Keeps values while its consumer is paused. */
export const holding: Rule = (source) => atBest(disguised(source), { timing: 'loose' });

/** Takes a task or two to subscribe. */
export const startingLate: Rule = (source) => subscribedLater(disguised(source), true);

/** Goes by time, or by the order between its inputs, so nothing is promised unless none of them can wait. */
export const byTime: Rule = (source, others) => {
  const all = timeSensitive(worstOf([source, ...others.map((other) => subscribedLater(other, true))]));
  return {
    ...atBest(all, { values: isPunctual(all) ? 'same' : 'unknown' }),
    nature: disguised(source).nature,
  };
};

/** Has all its inputs subscribed at once, and so is hot only if they all are. */
export const joining: Rule = (source, others) => ({
  ...source,
  nature: worstOf([source, ...others].map(disguised)).nature,
});

/** Runs streams side by side. An error from one may overtake the values of another. */
function sideBySide(streams: Traits[], order: Traits['values']): Traits {
  const all = timeSensitive(disguised(worstOf(streams)));
  return isPunctual(all) ? all : atBest(all, { values: all.mayFail ? 'unknown' : order });
}

export const merging: Rule = (source, others) => sideBySide([source, ...others], 'shuffled');

export const zipping: Rule = (source, others) =>
  sideBySide(
    [source, ...others].map((stream) => inOrder(stream, [])),
    'same',
  );

/** Plays streams one after another. */
export function inSequence(members: Traits[], resumesOnError = false): Traits {
  const settled = members.map((member) => (resumesOnError ? { ...member, mayFail: false } : member));
  return settled.reduce((before, member) => {
    const known = before.timing !== 'loose' && member.nature !== 'cold';
    const atOnce = known && before.nature === 'immediate';
    const next = atOnce ? member : subscribedLater(member, known || isPunctual(before));
    return {
      ...atBest(before, { ...next, mayFail: false }),
      nature: before.nature === 'immediate' ? member.nature : before.nature,
      mayFail: before.mayFail || member.mayFail,
    };
  });
}

export const array: Traits = {
  values: 'same',
  timing: 'parked',
  ifLate: 'shifts',
  nature: 'immediate',
  mayFail: false,
};

/** Subscribes to its source again when that ends. Only a hot one is not put off. */
export const repeating: Rule = (source) => {
  const onTime = isPunctual(source) && source.nature === 'hot';
  return holding(subscribedLater(source, onTime), []);
};

/** The same, where it is known that a round will follow. That then does not wait for what is parked in the last. */
export const repeatingAtOnce: Rule = (source) =>
  holding(subscribedLater(source, source.timing !== 'loose' && source.nature === 'hot'), []);

/** Goes on with a stream that a function returns, and that it therefore cannot know beforehand. */
export const recovering: Rule = (source, others) => {
  if (!source.mayFail) return disguised(source);
  const sequels = others.map((other) => subscribedLater(other, isPunctual(source)));
  const result = worstOf([{ ...source, mayFail: false }, ...sequels].map(disguised));
  return { ...result, nature: disguised(source).nature };
};

/** Plays an inner stream for each value. Unless `limited`, each starts with its value. */
export function flattening(order: 'same' | 'shuffled', limited: boolean): Rule {
  return (source, others) => {
    const onTime = isPunctual(source) && (!limited || others.every(isPunctual));
    const inners = others.map((inner) => subscribedLater(inner, onTime));
    return { ...sideBySide([source, ...inners], order), nature: disguised(source).nature };
  };
}

/** What one subscriber of a fan-out of `source` sees: a group, a window or a shared branch. */
export function branchOf(source: Traits): Traits {
  return { ...disguised(source), nature: 'hot', ifLate: isPunctual(source) ? 'misses' : 'drifts' };
}

/** Gives its one source to several subscribers, of whom a later one gets what is left. */
export const sharing: Rule = (source) => ({ ...branchOf(source), nature: disguised(source).nature });
