import { describe, expect, it } from 'vitest';
import { besideTheFirst } from '../src/cells.js';
import { field } from '../src/field.js';
import { headlines } from '../src/headlines.js';
import { figuresIn, readPage, withFigures } from '../src/manual.js';
import { leadTable } from '../src/report.js';
import { Rounds } from '../src/rounds.js';

const cellsOf = (table) =>
  table
    .split('\n')
    .filter((line) => !line.includes('---'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );

it('a ratio follows from the amounts beside it, however the rounds fell', () => {
  // The median of the rounds' own ratios is 2.4.
  const rounds = [
    [18.6, 12, 25],
    [30.6, 29, 61],
  ];
  expect(besideTheFirst(['loops', 'pool'], (index) => rounds[index], 'ms')).toEqual([
    ['loops', '18.6 ms', '1×'],
    ['pool', '30.6 ms', '1.6× ±16%'],
  ]);
});

it('a mean follows from the cells above it', () => {
  const row = (lead) => new Map(Object.entries({ weirx: [10], rxjs: [10 * lead] }));
  // Of the unrounded leads, the mean is 2.1.
  const table = new Map(Object.entries({ store: row(1.04), records: row(4.14) }));
  const column = cellsOf(leadTable(table, field)).map((cells) => cells[1]);
  expect(column).toEqual(['weirx', '1×', '4.1×', '**2×**']);
});

it("the README's figures are those of the performance page", () => {
  expect(cellsOf(figuresIn(readPage('README.md'), 'headlines'))).toEqual(
    cellsOf(headlines(readPage('docs/performance.md'))),
  );
});

it.each(['README.md', 'docs/performance.md'])(
  '%s has no measurement that was not written by a run',
  (path) => {
    const prose = readPage(path)
      .replace(/<!-- bench: [^]*?<!-- \/bench -->|```[^]*?```/g, '')
      .replaceAll('above 1×', '');
    expect(
      prose.match(/[\d.]+ ?(×|%|µs|[kM]B)|(\d|twice|three|four|five)( times)? as (fast|long|slow)/g),
    ).toBeNull();
  },
);

it('figures with no place on the page are refused, not dropped', () => {
  const page = '<!-- bench: size -->old<!-- /bench -->';
  expect(figuresIn(withFigures(page, 'size', 'new'), 'size')).toBe('new');
  expect(() => withFigures(page, 'jobs', 'new')).toThrow('no place for the figures of "jobs"');
});

describe('rounds of ten seconds', () => {
  it.each([
    [{ seconds: 75 }, 7],
    [{ seconds: 5 }, 3],
    [{ rounds: 1 }, 1],
  ])('under %o number %d', async (limit, count) => {
    let now = 0;
    const rounds = new Rounds(limit, () => now);
    expect(await rounds.of(() => (now += 10_000))).toHaveLength(count);
    expect(rounds.count).toBe(count);
  });
});
