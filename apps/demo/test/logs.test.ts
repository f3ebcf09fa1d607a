import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { from, lastValueFrom, map, range, take, tap, toArray } from '@weirx/core';
import { expect, it } from 'vitest';
import { toJson } from '../src/json-report.js';
import { linesOf } from '../src/line.js';
import { mergeByTime, readLogs } from '../src/logs.js';
import { sortedMoments } from '../src/moments.js';
import { sampleLog } from '../src/sample-log.js';
import { toText } from '../src/text-report.js';
import { line, reportOf, reportOn } from './log-lines.js';
import { scratchFolder } from './scratch-folder.js';

const merged = (logs) =>
  reportOf(
    mergeByTime(Object.entries(logs).map(([log, lines]) => linesOf(log, from(lines)))),
    Object.keys(logs),
  );

it('gives the figures of the sorted whole for a log that is shuffled and dealt out to three files', async () => {
  const whole = (await lastValueFrom(sampleLog().pipe(toArray()))).map(({ text }) => `${text}\n`);
  const shuffled = whole
    .map((text, index) => ({ text, place: index + ((index * 7919) % 60) }))
    .sort((a, b) => a.place - b.place);
  const at = scratchFolder();
  const files = ['a', 'b.gz', 'c'].map((name, part) => {
    const text = shuffled.flatMap(({ text }, index) => (index % 3 === part ? [text] : [])).join('');
    writeFileSync(at(name), part === 1 ? gzipSync(text) : text);
    return at(name);
  });
  const expected = toJson(await reportOn(whole));
  expect(expected).toContain('"alarm"');
  expect(toJson(await reportOf(readLogs(files, false), files))).toBe(expected);
});

it('raises an alarm that no log would alone, in whatever order they are given', async () => {
  const errors = (...minutes) => minutes.flatMap((at) => Array(5).fill(line({ at, status: 502 })));
  const { alerts } = await merged({ later: [...errors(2), line({ at: 4 })], earlier: errors(0, 1) });
  expect(alerts.changes.map(({ value }) => value)).toEqual(['alarm', 'cooling']);
});

it('counts what follows a jump back in time, and owns up to the errors that it could not judge', async () => {
  const report = await merged({
    a: [line({ at: 30 }), line({ at: 60 }), line({ status: 500 })],
    b: [line()],
  });
  expect([report.requests, report.alerts.unjudged]).toEqual([4, 1]);
});

it('names the log of the first line that it skipped', async () => {
  const report = await merged({ a: [line()], b: [line(), 'junk'] });
  expect(toText(report)).toContain('first at line 2 of b');
  expect(JSON.parse(toJson(report))).toMatchObject({ firstSkippedLine: 2, firstSkippedFile: 'b' });
});

it('reads one line ahead in each log, even where all have the same time', async () => {
  let read = 0;
  const endless = range(0, Infinity).pipe(
    tap(() => read++),
    map(() => ({ hit: { time: 0 } })),
  );
  await lastValueFrom(mergeByTime([endless, endless]).pipe(take(1000)));
  expect(read).toBe(1001);
});

it('sorts more errors in one second than reorder could hold', async () => {
  const hits = range(0, 1_100_000).pipe(map(() => ({ time: 7, status: 500 })));
  expect(await lastValueFrom(sortedMoments(hits, 1000, expect.unreachable))).toEqual({
    time: 7,
    errors: 1_100_000,
  });
});
