import type { Timestamp } from '@weirx/core';
import { onComplete, onNext, toMarbles } from '@weirx/testing';
import type { AlertState } from './alert.js';

const bars = ' ▁▂▃▄▅▆▇█';

export function sparkline(counts: number[]): string {
  const highest = Math.max(...counts);
  return counts.map((count) => bars[Math.ceil((8 * count) / highest)]).join('');
}

/** Draws the alert's changes, a frame for each column. A column shows an alarm if it had one, or else its last. */
export function marble(
  changes: Timestamp<AlertState>[],
  columnOf: (time: number) => number,
  end: number,
): string {
  const states = new Map<number, AlertState>();
  for (const { value, timestamp } of changes) {
    if (states.get(columnOf(timestamp)) !== 'alarm') states.set(columnOf(timestamp), value);
  }
  const records = [...states].map(([column, state]) => onNext(column, state));
  const { marbles } = toMarbles([...records, onComplete(end)], {
    values: { A: 'alarm', c: 'cooling', o: 'calm' },
  });
  // A long silence comes as `40ms`, which would not line up under the sparkline.
  return marbles.replace(/ ?(\d+)ms /g, (_, frames) => '-'.repeat(frames));
}
