import { defer } from '@weirx/core';
import { expect, it } from 'vitest';
import { toJson } from '../src/json-report.js';
import { toText } from '../src/text-report.js';
import { line, reportOn } from './log-lines.js';

it('feeds every view from one read', async () => {
  let reads = 0;
  const log = defer(() => {
    reads++;
    return [
      line({ path: '/b?x' }),
      '\n',
      ' \t\n',
      'junk\n',
      line({ path: '/b' }),
      line({ at: 1, status: 404 }),
      '?',
    ];
  });
  expect(JSON.parse(toJson(await reportOn(log)))).toEqual({
    requests: 3,
    bytes: 30,
    skipped: 2,
    firstSkippedLine: 4,
    status: { 200: 2, 404: 1 },
    topPaths: [
      { path: '/b', count: 2 },
      { path: '/', count: 1 },
    ],
    busiestMinute: { start: '2025-06-01T12:00:00.000Z', count: 2 },
    alerts: [],
  });
  expect(reads).toBe(1);
});

it('finds the busiest minute in any order and over any span, the earliest of equals', async () => {
  const decade = 10 * 365 * 24 * 60;
  const minutes = [decade, 1.5, decade, 0, 1.9, -6 * decade, decade, 1];
  const { traffic } = await reportOn(minutes.map((at) => line({ at })));
  expect(traffic.busiest).toEqual({ start: Date.parse('2025-06-01T12:01Z'), count: 3 });
  expect(traffic.histogram(decade * 60_000)).toEqual([1, 0, 0, 0, 0, 0, 4, 3]);
});

it('adds bytes exactly beyond 2^53', async () => {
  const report = await reportOn([line({ bytes: '9007199254740992' }), line({ bytes: '1' })]);
  expect(toJson(report)).toContain('"bytes":9007199254740993,');
  expect(toText(report)).toContain('9,007,199,254,740,993 (9.0 PB)');
});

it('lets no control character out, and keeps the meaning of the JSON', async () => {
  const path = '/\x1b[2J\x07\x7f\x9b\u202e\u2066\u2028\u{e0001}é';
  const report = await reportOn([line({ path })], path);
  const spelled = String.raw`/\u001b[2J\u0007\u007f\u009b\u202e\u2066\u2028\udb40\udc01é`;
  expect(toText(report).split(spelled)).toHaveLength(3);
  expect(toJson(report)).toContain(spelled);
  expect(JSON.parse(toJson(report)).topPaths[0].path).toBe(path);
});
