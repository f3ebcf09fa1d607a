import { expect, it } from 'vitest';
import { toText } from '../src/text-report.js';
import { line, noon, reportOn } from './log-lines.js';

/** A log with so many server errors in each minute from `start`. */
const errors = (counts, start = 0) =>
  counts.flatMap((count, at) => Array(count).fill(line({ at: start + at, status: 500 })));

async function changes(...lines) {
  const { alerts } = await reportOn(lines.flat());
  return alerts.changes.map(({ value, timestamp }) => `${value}@${(timestamp - noon) / 60_000}`);
}

it('alarms after three bad minutes, cools down at the first good one, and is calm ten minutes on', async () => {
  expect(await changes(errors([5, 5, 5, 9, 4]), line({ at: 59 }))).toEqual([
    'alarm@3',
    'cooling@5',
    'calm@15',
  ]);
});

it.each([[[4, 5, 5]], [[50, 50, 4, 50, 50]], [[9, 9, 0, 9]]])('keeps quiet for %j', async (counts) => {
  expect(await changes(errors(counts), line({ at: 59 }))).toEqual([]);
});

it('raises no alarm while it cools down, and does again years later', async () => {
  const later = 5_000_000;
  expect(await changes(errors([5, 5, 5, 0, 9, 9, 9, 9]), errors([5, 5, 5, 5], later))).toEqual([
    'alarm@3',
    'cooling@4',
    'calm@14',
    `alarm@${later + 3}`,
  ]);
});

it('counts errors that are a little late, and owns up to those from a jump back', async () => {
  const report = await reportOn([
    ...errors([5, 5, 4]),
    ...errors([1], 1.5),
    line({ at: 59 }),
    ...errors([7]),
  ]);
  expect(report.alerts.changes[0].value).toBe('alarm');
  expect(toText(report)).toContain('Left out: 7 server errors');
});

it.each([
  [59, `---Ac---------o${'-'.repeat(45)}|`],
  [599, `Ao${'-'.repeat(58)}|`],
])('is drawn under the sparkline of %d minutes', async (at, marble) => {
  const text = toText(await reportOn([...errors([5, 5, 5]), line({ at })]));
  expect(text).toMatch(/^Traffic {9}█.{58}[▁▂]$/m);
  expect(text).toContain(`\nAlert           ${marble}\n`);
});
