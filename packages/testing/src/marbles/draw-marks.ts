import { type Mark, type MarbleTiming, tidy } from './read-marks.js';

export type Point = Pick<Mark, 'symbol' | 'time'>;

export interface Drawing {
  marbles: string;
  /** Where each point was drawn, from 1. */
  columns: number[];
}

/** A longer silence is written as a time progression. */
const mostDashes = 30;

/**
 * Draws rows of points, each in order of time, all in one timing: the one wished for if it can show them. A
 * spelled group may hide the frames after it, and a frame may be longer than the gap between two points.
 */
export function drawRows(
  rows: readonly (readonly Point[])[],
  { frame = 1, groups = 'spelled' }: MarbleTiming,
): { drawings: Drawing[]; timing: Required<MarbleTiming> } {
  const timings: Required<MarbleTiming>[] = [
    { frame, groups },
    { frame, groups: 'instant' },
    { frame: 0, groups },
  ];
  const start = Math.min(0, ...rows.map((row) => row[0]?.time ?? 0));
  for (const timing of timings) {
    const drawings = rows.map((row) => draw(row, start, timing));
    if (drawings.every((drawing) => drawing !== undefined)) return { drawings, timing };
  }
  throw new RangeError('toMarbles: records must be in order of time; sort them first');
}

function draw(
  points: readonly Point[],
  start: number,
  { frame, groups }: Required<MarbleTiming>,
): Drawing | undefined {
  const characters: string[] = [];
  const columns: number[] = [];
  let cursor = tidy(start);
  for (let first = 0, end = 0; first < points.length; first = end) {
    const time = tidy(points[first].time);
    while (end < points.length && tidy(points[end].time) === time) end++;
    if (time < cursor) return undefined;
    characters.push(...silence(tidy(time - cursor), frame, characters.length === 0));
    const grouped = end - first > 1;
    if (grouped) characters.push('(');
    for (let index = first; index < end; index++) columns.push(characters.push(points[index].symbol));
    if (grouped) characters.push(')');
    cursor = tidy(time + frame * (grouped && groups === 'spelled' ? end - first + 2 : 1));
  }
  return { marbles: characters.join(''), columns };
}

function silence(duration: number, frame: number, leading: boolean): string {
  if (duration === 0) return '';
  const dashes = tidy(duration / frame);
  if (Number.isInteger(dashes) && dashes <= mostDashes && tidy(dashes * frame) === duration)
    return '-'.repeat(dashes);
  const span =
    duration % 60_000 === 0
      ? `${duration / 60_000}m`
      : duration % 1000 === 0
        ? `${duration / 1000}s`
        : `${duration}ms`;
  return leading ? `${span} ` : ` ${span} `;
}
