import { firstValueFrom, Gate } from '@weirx/core';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createService } from '../src/dashboard/service.js';
import { parseLine } from '../src/line.js';
import { Report } from '../src/report.js';
import { line, noon } from './log-lines.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function serving() {
  const report = new Report(['log']);
  const { service, show } = createService(report);
  const write = (...texts) => {
    for (const parsed of texts.map((text) => parseLine('log', 1, text.trimEnd()))) {
      show(parsed);
      report.add(parsed);
    }
    vi.runAllTimers();
  };
  return { service, write };
}

it('gives a tab that was stalled only the latest figures, and holds no other back', () => {
  const { service, write } = serving();
  const [stalled, awake, gate] = [[], [], new Gate()];
  service.overview().subscribe(({ requests }) => stalled.push(requests), { gate });
  service.overview().subscribe(({ requests }) => awake.push(requests));
  gate.pause();
  for (let round = 0; round < 3; round++) write(line(), line());
  gate.resume();
  expect({ stalled, awake }).toEqual({ stalled: [0, 6], awake: [0, 2, 4, 6] });
});

it.each([
  ['', ['/404.html', '/b', '/API/a']],
  [' api  ', ['/API/a']],
  ['404', ['/b']],
  ['5xx curl', ['/API/a']],
  ['5xx /b', []],
])('filters the lines by %j, newest first', async (filter, paths) => {
  const { service, write } = serving();
  const withAgent = `${line({ path: '/API/a', status: 503 }).trimEnd()} "-" "curl/8"`;
  write(withAgent, 'junk', line({ path: '/b', status: 404 }), line({ path: '/404.html' }));
  const rows = await firstValueFrom(service.rows(filter));
  expect(rows.map(({ request }) => request.split(' ')[1])).toEqual(paths);
});

it('shows 50 of the latest 5,000 lines, each cut short', async () => {
  const { service, write } = serving();
  write(line({ path: '/old' }), ...Array(4999).fill(line()), line({ path: `/\u202e${'x'.repeat(999)}` }));
  const rows = await firstValueFrom(service.rows(''));
  expect(rows).toHaveLength(50);
  expect(rows[0].request).toMatch(/^GET \/\\u202ex{293}…$/);
  expect(await firstValueFrom(service.rows('old'))).toEqual([]);
});

it.each([
  ['hour', 1, 2],
  ['day', 10, 3],
  ['all', 4320, 4],
])('charts the span %s in columns of %d minutes', async (span, minutesPerColumn, total) => {
  const { service, write } = serving();
  write(line({ at: -500_000 }), line({ at: -60 }), line({ at: -59 }), line({ status: 500 }));
  const chart = await firstValueFrom(service.chart(span));
  const sum = (counts) => counts.reduce((a, b) => a + b);
  expect([chart.minutesPerColumn, sum(chart.requests), chart.errors.at(-1)]).toEqual([
    minutesPerColumn,
    total,
    1,
  ]);
  expect(noon - chart.starts.at(-1)).toBeLessThan(minutesPerColumn * 60_000);
});
