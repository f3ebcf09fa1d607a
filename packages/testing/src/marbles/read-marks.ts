import { checkChoice, checkNumber, expected } from '@weirx/core/engine';

export interface MarbleTiming {
  /** The milliseconds that a character takes: 1 by default. */
  frame?: number;
  /** Whether `(ab)` takes a frame for each of its characters, as in RxJS and by default, or one in all. */
  groups?: 'spelled' | 'instant';
}

/**
 * `'strict'` is RxJS's run-mode syntax, with mistakes refused. `'rxjs'` lets them pass and times them as RxJS 7
 * does. `'rxjs-classic'` is RxJS outside `run`: a space takes a frame, and there is no time progression.
 */
export type MarbleSyntax = 'strict' | 'rxjs' | 'rxjs-classic';

export interface ReadOptions extends MarbleTiming {
  syntax?: MarbleSyntax;
}

/** A character that stands for something, where and when it stands. */
export interface Mark {
  symbol: string;
  time: number;
  /** From 1. */
  column: number;
}

const milliseconds: Record<string, number> = { ms: 1, s: 1000, m: 60_000 };
const strictProgression = /(?<=^|\s)(\d+(?:\.\d+)?)(ms|s|m)(?=\s|$)/y;
const rxjsProgression = /(?<=^| )(\d+(?:\.\d+)?)(ms|s|m) /y;

/** Rounds away what sums of fractions leave behind, so that `1.1s` is 1100. */
export function tidy(time: number): number {
  return Number.isInteger(time) ? time : Math.round(time * 1e6) / 1e6 + 0;
}

export function malformed(name: string, marbles: string, column: number, problem: string): SyntaxError {
  const line = marbles.replace(/\s/g, ' ');
  return new SyntaxError(`${name}: ${problem} at column ${column}\n\n  ${line}\n  ${'^'.padStart(column)}`);
}

export function checkTiming(name: string, { frame = 1, groups = 'spelled' }: MarbleTiming): void {
  checkNumber(name, 'frame', frame);
  if (frame < 0 || frame === Infinity)
    throw expected(name, 'frame', 'finite, and zero or more', frame, RangeError);
  checkChoice(name, 'groups', groups, ['spelled', 'instant']);
}

/** Times every character of a marble but dashes, spaces, brackets and time progressions. */
export function readMarks(
  name: string,
  marbles: string,
  options: ReadOptions,
  subject: 'stream' | 'subscription',
): Mark[] {
  const { frame = 1, groups, syntax = 'strict' } = options;
  if (typeof marbles !== 'string') throw expected(name, 'marbles', 'a string', marbles);
  checkTiming(name, options);
  checkChoice(name, 'syntax', syntax, ['strict', 'rxjs', 'rxjs-classic']);
  const strict = syntax === 'strict';
  const classic = syntax === 'rxjs-classic';
  const progression = strict ? strictProgression : rxjsProgression;
  const marks: Mark[] = [];
  let group: Mark | undefined;
  let column = 0;
  let time = 0;
  // RxJS finds a hot stream's zero by counting characters, whatever time they take.
  if (!strict && subject === 'stream') {
    time -= frame * Math.max(0, (classic ? marbles : marbles.replace(/^ +/, '')).indexOf('^'));
  }

  for (let index = 0; index < marbles.length;) {
    progression.lastIndex = index;
    const span = classic ? null : progression.exec(marbles);
    const symbol = span?.[0] ?? String.fromCodePoint(marbles.codePointAt(index)!);
    const mark = { symbol, time, column: column + 1 };
    index += symbol.length;
    column += span ? symbol.length : 1;
    let duration = frame;

    if (span) duration = Number(span[1]) * milliseconds[span[2]];
    else if (strict ? /\s/.test(symbol) : symbol === ' ') duration = classic ? frame : 0;
    else if (symbol === '(') {
      if (strict && group) throw malformed(name, marbles, column, 'a group opens inside another');
      // Before a hot stream's zero, RxJS does not group.
      group = strict || time > -1 ? mark : undefined;
    } else if (symbol === ')') {
      if (strict && !group) throw malformed(name, marbles, column, '")" closes no group');
      if (groups === 'instant' && group) time = group.time;
      group = undefined;
    } else if (symbol !== '-') {
      if (group) mark.time = group.time;
      marks.push(mark);
      if (!strict && symbol === '!') duration = 0;
    }
    time = strict ? tidy(time + duration) : time + duration;
  }
  if (strict && group) throw malformed(name, marbles, group.column, 'a group is never closed');
  return marks;
}
