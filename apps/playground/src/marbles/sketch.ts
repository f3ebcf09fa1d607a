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
  /** How many more values there were than are drawn. */
  omitted: number;
  /** The first of those values, which are listed but not drawn. */
  listed?: Pick<Marble, 'time' | 'label'>[];
  /** When it was unsubscribed, if that was before its stream ended. */
  cancelled?: number;
}

/** One source, operator or state. */
export interface Row {
  label: string;
  /** Whether it is inside another operator's callback. */
  inner: boolean;
  /** Whether its lanes are states, and not subscriptions. */
  isState?: boolean;
  lanes: Lane[];
  /** How many more subscriptions there were than are kept. */
  omitted: number;
}

/** What the code printed. */
export interface Output {
  entries: { time: number; text: string; isWarning: boolean }[];
  /** How many more there were than are kept. */
  omitted: number;
}

/** What came of running a sketch. */
export interface Outcome {
  sources: Row[];
  stages: Row[];
  output?: Output;
  /** When the run was cut short, if it seemed endless. */
  cutAt?: number;
  problem?: string;
  /** The line of the code that has the problem, if that is known. */
  line?: number;
}

export function failure(message: string, line?: number, column?: number): Outcome {
  const place = line ? `Line ${line}${column ? `, column ${column}` : ''}: ` : '';
  return { sources: [], stages: [], problem: place + message, line };
}
