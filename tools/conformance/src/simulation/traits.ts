// What the manual promises of a stream under a pause, worked out from its plan and without running it.

const valueRanks = ['same', 'shuffled', 'unknown'] as const;
const timingRanks = ['punctual', 'parked', 'loose'] as const;
const natureRanks = ['immediate', 'hot', 'cold'] as const;
const lateRanks = ['shifts', 'bunches', 'misses', 'drifts'] as const;

export interface Traits {
  /** Its values under a pause, against those with none, if it is subscribed on time. */
  values: (typeof valueRanks)[number];
  /**
   * - `punctual`: a pause moves none of its signals.
   * - `parked`: it ends late only with all its values at hand.
   * - `loose`: a pause may move anything.
   */
  timing: (typeof timingRanks)[number];
  /**
   * What a later subscriber gets.
   *
   * - `shifts`: the same, later.
   * - `bunches`: the same values, at other intervals.
   * - `misses`: other values.
   * - `drifts`: other values, and which ones depends on the pauses.
   */
  ifLate: (typeof lateRanks)[number];
  /**
   * - `immediate`: with no pause it ends while it is being subscribed.
   * - `hot`: it waits only for hot streams that can be seen beforehand, and goes by no clock.
   * - `cold`: anything else.
   */
  nature: (typeof natureRanks)[number];
  mayFail: boolean;
}

function worst<Rank>(ranks: readonly Rank[], found: Rank[]): Rank {
  return ranks[Math.max(0, ...found.map((rank) => ranks.indexOf(rank)))];
}

/** The traits of `stream`, made no better than `limits`. */
export function atBest(stream: Traits, limits: Partial<Traits>): Traits {
  const values = worst(valueRanks, [stream.values, limits.values ?? 'same']);
  const mayFail = stream.mayFail || limits.mayFail === true;
  const timing = worst(timingRanks, [stream.timing, limits.timing ?? 'punctual']);
  const nature = worst(natureRanks, [stream.nature, limits.nature ?? 'immediate']);
  return {
    values,
    // An input that fails behind parked values leaves the others waiting.
    timing:
      values === 'unknown' || (mayFail && timing === 'parked' && nature !== 'immediate') ? 'loose' : timing,
    ifLate: worst(lateRanks, [stream.ifLate, limits.ifLate ?? 'shifts']),
    nature,
    mayFail,
  };
}

/** The worst of each trait. */
export function worstOf(streams: Traits[]): Traits {
  return streams.reduce(atBest);
}

export function isPunctual(stream: Traits): boolean {
  return stream.timing === 'punctual';
}

/** For a stream that waits for a clock or a job. */
export function clocked(stream: Traits): Traits {
  return { ...stream, nature: 'cold', timing: isPunctual(stream) ? 'punctual' : 'loose' };
}

/** For a stream that is subscribed some time after the pipeline: `onTime` if no pause moves that moment. */
export function subscribedLater(stream: Traits, onTime: boolean): Traits {
  const differs = stream.ifLate === 'drifts' || (stream.ifLate === 'misses' && !onTime);
  const late = stream.nature === 'immediate' ? 'parked' : 'loose';
  return atBest(stream, { values: differs ? 'unknown' : 'same', timing: onTime ? 'punctual' : late });
}

/** For a result that depends on when its inputs' values come. */
export function timeSensitive(stream: Traits): Traits {
  return atBest(stream, { ifLate: stream.ifLate === 'bunches' ? 'misses' : 'shifts' });
}
