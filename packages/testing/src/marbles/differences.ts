import type { Equality } from '../assertions/deep-equal.js';
import { firstDifference, sameSignal } from '../assertions/same-signal.js';
import { show, showSignal } from '../assertions/show.js';
import type { Recorded, SubscriptionRecord } from '../records/records.js';
import { drawRows, type Point } from './draw-marks.js';
import { InnerStream } from './inner-stream.js';
import { Legend } from './legend.js';
import type { MarbleValues } from './parse-marbles.js';
import { type MarbleTiming, tidy } from './read-marks.js';

type Records = readonly Recorded<unknown>[];

/** A long marble is shown only around its first difference. */
const widest = 100;

/** Says how two streams differ, if they do. */
export function streamDifference(
  actual: Records,
  expected: Records,
  values: MarbleValues<unknown> | undefined,
  timing: MarbleTiming,
  equals: Equality,
): string | undefined {
  const sameValue: Equality = (a, b) =>
    a instanceof InnerStream && b instanceof InnerStream
      ? firstDifference(a.records, b.records, same) < 0
      : equals(a, b);
  const same = (a: Recorded<unknown>, b: Recorded<unknown>): boolean =>
    tidy(a.time) === tidy(b.time) && sameSignal(a, b, sameValue);
  const index = firstDifference(actual, expected, same);
  if (index < 0) return undefined;

  // Naming objects compares each with each, so those that will be out of sight are left out first.
  const start = Math.max(0, index - widest);
  const near = [expected, actual].map((records) => records.slice(start, index + widest));
  const legend = new Legend(near.flat(), sameValue, values);
  const rows = near.map((records) => legend.points(records, false));
  const { lines, visible } = stack(rows, index - start, timing);
  const describe = (record?: Recorded<unknown>): string =>
    record ? `${showSignal(record)} at frame ${tidy(record.time)}` : 'nothing more';
  const notes = [...legend.values]
    .filter(([name, value]) => name !== value && name !== show(value) && visible.has(name))
    .map(([name, value]) => `  ${name} = ${show(value)}`);
  for (const [whose, records] of Object.entries({ expected, actual })) {
    for (const record of records)
      if (record.kind === 'E') notes.push(`  # = ${show(record.error)} (${whose})`);
  }
  const summary = `expected ${describe(expected[index])}, got ${describe(actual[index])}`;
  return [summary, '', ...lines, ...(notes.length > 0 ? ['', ...notes] : [])].join('\n');
}

/** Says how two lists of subscriptions differ, if they do. */
export function subscriptionsDifference(
  actual: readonly SubscriptionRecord[],
  expected: readonly SubscriptionRecord[],
  timing: MarbleTiming,
): string | undefined {
  const samePoint = (a: Point, b: Point): boolean => a.symbol === b.symbol && tidy(a.time) === tidy(b.time);
  const differsAt = (a?: SubscriptionRecord, b?: SubscriptionRecord): number =>
    firstDifference(pointsOf(a), pointsOf(b), samePoint);
  const index = firstDifference(actual, expected, (a, b) => differsAt(a, b) < 0);
  if (index < 0) return undefined;
  const rows = [pointsOf(expected[index]), pointsOf(actual[index])];
  const summary =
    actual.length === expected.length
      ? `subscription ${index + 1} of ${actual.length} differs`
      : `expected ${expected.length} subscription${expected.length === 1 ? '' : 's'}, got ${actual.length}; number ${index + 1} differs`;
  return [summary, '', ...stack(rows, differsAt(actual[index], expected[index]), timing).lines].join('\n');
}

export function pointsOf(record: SubscriptionRecord | undefined): Point[] {
  if (!record) return [];
  return [
    { symbol: '^', time: record.subscribed },
    ...(record.pauses ?? []).flatMap(({ paused, resumed }) => [
      { symbol: 'p', time: paused },
      { symbol: 'r', time: resumed },
    ]),
    { symbol: '!', time: record.unsubscribed },
  ].filter(({ time }) => time !== Infinity);
}

/** Draws the expected row over the actual, with a caret under the earlier of their points at `index`. */
function stack(
  rows: Point[][],
  index: number,
  wish: MarbleTiming,
): { lines: string[]; visible: Set<string> } {
  const { drawings, timing } = drawRows(rows, wish);
  const [expectedTime, actualTime] = rows.map((row) => row[index]?.time ?? Infinity);
  const column = drawings[expectedTime < actualTime ? 0 : 1].columns[index];
  const start = column > widest * 0.8 ? column - widest / 2 : 0;
  const [expected, actual] = drawings.map(({ marbles }) => {
    const characters = Array.from(marbles);
    const shown = characters.slice(start, start + widest).join('');
    return `${start > 0 ? '…' : ''}${shown}${characters.length > start + widest ? '…' : ''}`;
  });
  const caret = '^'.padStart(column - start + (start > 0 ? 1 : 0));
  const lines = [
    `  expected: ${expected}`.trimEnd(),
    `  actual:   ${actual}`.trimEnd(),
    `            ${caret}`,
  ];
  if (timing.groups !== (wish.groups ?? 'spelled'))
    lines.push("  (a group takes one frame here, as with { groups: 'instant' })");
  if (timing.frame !== (wish.frame ?? 1))
    lines.push('  (a character takes no time here, as with { frame: 0 })');
  return { lines, visible: new Set(expected + actual) };
}
