/** What the user writes: the sources' marbles, and the code that uses them. */
export interface Sketch {
  sources: SourceText[];
  code: string;
}

export interface SourceText {
  marbles: string;
  /** A hot source runs from time 0 whoever listens; a cold one starts afresh for each subscriber. */
  hot: boolean;
}

/** The sources' names in the code, by position. */
export const sourceNames = ['a', 'b', 'c', 'd'];

export interface Marble {
  time: number;
  kind: 'next' | 'error' | 'complete';
  label: string;
  /** Which colour it has. A value keeps that of the value that caused it. */
  tint: number;
}

/** One subscription. */
export interface Lane {
  start: number;
  marbles: Marble[];
  /** How many more values there were than are kept. */
  omitted: number;
  /** When it was unsubscribed, if that was before its stream ended. */
  cancelled?: number;
}

/** One source or operator. */
export interface Row {
  label: string;
  /** Whether it is inside another operator's callback. */
  inner: boolean;
  lanes: Lane[];
  /** How many more subscriptions there were than are kept. */
  omitted: number;
}

/** What came of running a sketch. */
export interface Outcome {
  sources: Row[];
  stages: Row[];
  /** When the run was cut short, if it seemed endless. */
  cutAt?: number;
  problem?: string;
}

export function failure(problem: string): Outcome {
  return { sources: [], stages: [], problem };
}
