// How each kind of operator changes what is promised of a stream. These rules are the first law's "where".
import {
  atBest,
  clocked,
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

/** A step that may end before its source does. While that waits for something, nobody can know that it will. */
export const endingEarly: Rule = (source) =>
  inOrder(
    source.nature === 'immediate' || isPunctual(source) ? source : atBest(source, { timing: 'loose' }),
    [],
  );

/** Passes each signal on later. */
export const shifting: Rule = clocked;

export const failing: Rule = (source) => atBest(endingEarly(source, []), { mayFail: true });

/** Gives a last value or several when its source ends, and those wait for their turn. */
export const finishing: Rule = (source) => atBest(inOrder(source, []), { timing: 'parked' });

/** Keeps values while its consumer is paused, and for no other reason. */
export const buffering: Rule = (source) => atBest(source, { timing: 'parked' });

/** Keeps values for its consumer, and for a clock or a job. */
export const holding: Rule = (source) => atBest(clocked(source), { timing: 'loose' });

/** Takes a task or two to subscribe. */
export const startingLate: Rule = (source) => subscribedLater(clocked(source), true);

/** Goes by time, or by the order between its inputs, so nothing is promised unless none of them can wait. */
export const byTime: Rule = (source, others) => {
  const all = timeSensitive(worstOf([source, ...others.map((other) => subscribedLater(other, true))]));
  return atBest(all, { values: isPunctual(all) ? 'same' : 'unknown', nature: 'cold' });
};

/** Goes by the order between its inputs, and by no clock. */
export const byOrder: Rule = (source, others) => ({
  ...byTime(source, others),
  nature: worstOf([source, ...others]).nature,
});

/** Runs streams side by side. An error from one may overtake the values of another. */
function sideBySide(streams: Traits[], order: Traits['values']): Traits {
  const all = timeSensitive(worstOf(streams));
  return isPunctual(all) ? all : atBest(all, { values: all.mayFail ? 'unknown' : order });
}

export const merging: Rule = (source, others) => sideBySide([source, ...others], 'shuffled');

export const zipping: Rule = (source, others) =>
  endingEarly(
    sideBySide(
      [source, ...others].map((stream) => inOrder(stream, [])),
      'same',
    ),
    [],
  );

/** Plays streams one after another. */
export function inSequence(members: Traits[], resumesOnError = false): Traits {
  const settled = members.map((member) => (resumesOnError ? { ...member, mayFail: false } : member));
  return settled.reduce((before, member) => {
    const kept = before.timing !== 'loose' && member.nature !== 'cold';
    const atOnce = kept && before.nature === 'immediate';
    const next = atOnce ? member : subscribedLater(member, kept || isPunctual(before));
    return { ...atBest(before, { ...next, mayFail: false }), mayFail: before.mayFail || member.mayFail };
  });
}

export const array: Traits = {
  values: 'same',
  timing: 'parked',
  ifLate: 'shifts',
  nature: 'immediate',
  mayFail: false,
};

/** Subscribes to its source again some time after that has ended. */
export const repeating: Rule = (source) => {
  return holding(subscribedLater(source, false), []);
};

/** The same with no wait, so that the rounds are parts of a sequence. */
export const repeatingAtOnce: Rule = (source) =>
  buffering(subscribedLater(source, source.timing !== 'loose' && source.nature !== 'cold'), []);

/** A stream that a function returns cannot be seen beforehand. */
function projected(stream: Traits, onTime: boolean): Traits {
  return atBest(subscribedLater(stream, onTime), {
    nature: stream.nature === 'immediate' ? 'immediate' : 'cold',
  });
}

/** Goes on with a stream that a function returns, and that it therefore cannot know beforehand. */
export const recovering: Rule = (source, others) => {
  if (!source.mayFail) return source;
  const sequels = others.map((other) => projected(other, isPunctual(source)));
  return worstOf([{ ...source, mayFail: false }, ...sequels]);
};

/** Plays an inner stream for each value. Unless `limited`, each starts with its value. */
export function flattening(order: 'same' | 'shuffled', limited: boolean): Rule {
  return (source, others) => {
    const onTime = isPunctual(source) && (!limited || others.every(isPunctual));
    const inners = others.map((inner) => projected(inner, onTime));
    return sideBySide([source, ...inners], order);
  };
}

/** What one subscriber of a fan-out of `source` sees: a group, a window or a shared branch. */
export function branchOf(source: Traits): Traits {
  return { ...clocked(source), nature: 'hot', ifLate: isPunctual(source) ? 'misses' : 'drifts' };
}

/** Gives its one source to several subscribers, of whom a later one gets what is left. */
export const sharing: Rule = (source) => ({
  ...branchOf(source),
  nature: source.nature === 'hot' ? 'hot' : 'cold',
});
