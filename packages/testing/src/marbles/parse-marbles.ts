import { expected } from '@weirx/core/engine';
import {
  lifetime,
  onComplete,
  onError,
  onNext,
  type Recorded,
  type SubscriptionRecord,
} from '../records/records.js';
import { malformed, type Mark, readMarks, type ReadOptions, tidy } from './read-marks.js';

/** What each character stands for. An array serves for digits. */
export type MarbleValues<T> = Readonly<Record<string, T>> | readonly T[];

export interface ParseOptions<T> extends ReadOptions {
  /** Without them, a character stands for itself. */
  values?: MarbleValues<T>;
  /** What `#` stands for: `'error'` by default. */
  error?: unknown;
}

/** Turns a marble into records, timed from its `^` if it has one. */
export function parseMarbles<T = string>(marbles: string, options: ParseOptions<T> = {}): Recorded<T>[] {
  return readRecords('parseMarbles', marbles, options);
}

/** Turns `^` (subscribe), `p` (pause), `r` (resume) and `!` (unsubscribe) into a record. What is not drawn is `Infinity`. */
export function parseSubscriptionMarbles(marbles: string, options: ReadOptions = {}): SubscriptionRecord {
  return readSubscription('parseSubscriptionMarbles', marbles, options);
}

export function readRecords<T>(
  name: string,
  marbles: string,
  options: ParseOptions<T>,
  temperature: 'hot' | 'cold' = 'hot',
): Recorded<T>[] {
  const { values, syntax = 'strict' } = options;
  const strict = syntax === 'strict';
  if (strict && values != null && typeof values !== 'object')
    throw expected(name, 'values', 'an object', values);
  const error = 'error' in options ? options.error : 'error';
  const refuse = (mark: Mark, problem: string): Error => malformed(name, marbles, mark.column, problem);
  const marks = readMarks(name, marbles, options, 'stream');
  const zero = marks.find((mark) => mark.symbol === '^');
  if (zero && temperature === 'cold')
    throw refuse(zero, 'a cold stream has no subscription point, but "^" stands');

  return marks.flatMap((mark): Recorded<T>[] => {
    const { symbol } = mark;
    const time = strict && zero ? tidy(mark.time - zero.time) : mark.time;
    if (symbol === '|') return [onComplete(time)];
    if (symbol === '#') return [onError(time, error)];
    if (symbol === '!') throw refuse(mark, '"!" belongs in a subscription marble, but stands');
    if (symbol === '^') {
      if (strict && mark !== zero) throw refuse(mark, 'a second "^" stands');
      return [];
    }
    if (values == null) return [onNext(time, symbol as T)];
    if (strict && !(symbol in values)) throw refuse(mark, `the values have nothing for "${symbol}"`);
    return [onNext(time, (values as Record<string, T>)[symbol])];
  });
}

export function readSubscription(name: string, marbles: string, options: ReadOptions): SubscriptionRecord {
  const strict = (options.syntax ?? 'strict') === 'strict';
  const record = lifetime(Infinity);
  for (const { symbol, time, column } of readMarks(name, marbles, options, 'subscription')) {
    const refuse = (problem: string): Error => malformed(name, marbles, column, problem);
    const pause = record.pauses?.at(-1);
    const paused = pause?.resumed === Infinity;
    if (!(strict ? '^!pr' : '^!').includes(symbol)) {
      throw refuse(
        `a subscription marble takes only ${strict ? '^, p, r' : '^'} and !, but "${symbol}" stands`,
      );
    }
    if (record.unsubscribed !== Infinity && (strict || symbol === '!'))
      throw refuse(`"${symbol}" follows "!"`);
    if (symbol === '!') record.unsubscribed = time;
    else if (symbol === '^') {
      if (record.subscribed !== Infinity) throw refuse('a second "^" stands');
      if (pause) throw refuse('"^" follows a pause');
      record.subscribed = time;
    } else if (symbol === 'p') {
      if (paused) throw refuse('"p" pauses what is paused already');
      (record.pauses ??= []).push({ paused: time, resumed: Infinity });
    } else if (paused) pause.resumed = time;
    else throw refuse('"r" resumes what is not paused');
  }
  return record;
}
