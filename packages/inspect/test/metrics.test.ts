import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import * as w from '@weirx/core';
import { hooks } from '@weirx/core/engine';
import { measure, measureLimiter } from '@weirx/inspect/metrics';
import { VirtualTimeScheduler } from '@weirx/schedulers';
import { Subject } from '@weirx/subjects';
import { checkOperator } from '@weirx/testing';
import { expect, it } from 'vitest';
import { deferred, manualJobs } from '../../core/test/fixtures/jobs.js';
import { isCollected } from '../../core/test/fixtures/probes.js';
import { record, settle } from '../../core/test/fixtures/record.js';

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** A meter of the real SDK. `read(name)` collects, and gives that name's figures by instrument. */
function metering() {
  const reader = new Reader();
  const meter = new MeterProvider({ readers: [reader] }).getMeter('test');
  async function read(name) {
    const { resourceMetrics, errors } = await reader.collect();
    expect(errors).toEqual([]);
    const figures = {};
    for (const { descriptor, dataPoints } of resourceMetrics.scopeMetrics[0].metrics) {
      for (const { attributes, value } of dataPoints.filter(
        (point) => point.attributes['weirx.name'] === name,
      )) {
        if (typeof value === 'number') figures[descriptor.name.replace('weirx.', '')] = value;
        else figures[attributes['weirx.outcome']] = { count: value.count, sum: value.sum };
      }
    }
    return figures;
  }
  return { meter, read, scheduler: new VirtualTimeScheduler() };
}

it('counts the values and errors of all subscriptions under a name, with no inspector', async () => {
  const { meter, read } = metering();
  record(w.of(1, 2).pipe(measure('rows', meter)));
  record(
    w
      .concat(
        [3],
        w.throwError(() => 'bad'),
      )
      .pipe(measure('rows', meter)),
  );
  record(w.of(1).pipe(measure('other', meter)));
  expect(await read('rows')).toEqual({ 'values.in': 3, 'values.out': 3, errors: 1, 'paused.time': 0 });
  expect(hooks.tracer).toBeUndefined();
});

it('counts what goes into a stage that it is given, and what comes out', async () => {
  const { meter, read } = metering();
  const seen = record(w.range(0, 10).pipe(measure('batches', meter, w.batch(4))));
  expect([seen.values.length, await read('batches')]).toMatchObject([
    3,
    { 'values.in': 10, 'values.out': 3 },
  ]);
});

it('times pauses, also one that has not ended, and not the time for which the source is slow', async () => {
  const { meter, read, scheduler } = metering();
  const slowly = w.tap(() => scheduler.advanceBy(100_000));
  const seen = record(w.range(0, 9).pipe(slowly, measure('feed', meter)), { demand: 0, scheduler });
  for (const wait of [1000, 2000]) {
    scheduler.advanceBy(wait);
    seen.request(1);
  }
  scheduler.advanceBy(500);
  expect((await read('feed'))['paused.time']).toBe(3.5);
  seen.unsubscribe();
  scheduler.advanceBy(500);
  expect((await read('feed'))['paused.time']).toBe(3.5);
});

it.each([
  ['before it', (pool, meter) => w.pipe(pool, measure('jobs', meter))],
  ['that it is given', (pool, meter) => measure('jobs', meter, pool)],
])('reports the jobs of a mapAsync %s', async (_, measured) => {
  const { meter, read, scheduler } = metering();
  const { work, finish, fail } = manualJobs();
  const pool = w.mapAsync(work, { concurrency: 2, prefetch: 9, onFailure: w.noop });
  const seen = record(w.range(0, 5).pipe(measured(pool, meter)), { scheduler });
  expect(await read('jobs')).toMatchObject({
    'values.in': 5,
    'values.out': 0,
    'jobs.waiting': 3,
    'jobs.running': 2,
  });
  scheduler.advanceBy(250);
  await finish(0);
  scheduler.advanceBy(250);
  await fail(1);
  expect(await read('jobs')).toMatchObject({
    'values.in': 5,
    'values.out': 1,
    'jobs.waiting': 1,
    success: { count: 1, sum: 0.25 },
    failure: { count: 1, sum: 0.5 },
  });
  seen.unsubscribe();
  await finish(2);
  expect(await read('jobs')).toMatchObject({ 'jobs.waiting': 0, 'jobs.running': 1 });
});

it("reports a limiter's calls and pipelines, until it is unsubscribed", async () => {
  const { meter, read, scheduler } = metering();
  const limiter = w.limiter({ concurrency: 1, scheduler });
  const measuring = measureLimiter('api', meter, limiter);
  const call = deferred();
  void limiter.run(() => call.promise);
  record(w.range(0, 2).pipe(w.mapAsync(w.identity, { limiter })));
  expect(await read('api')).toEqual({ 'jobs.waiting': 1, 'jobs.running': 1 });
  scheduler.advanceBy(2000);
  call.resolve();
  await settle();
  measuring.unsubscribe();
  await limiter.run(w.noop);
  expect(await read('api')).toEqual({ 'jobs.waiting': 0, 'jobs.running': 0, success: { count: 3, sum: 2 } });
});

it('keeps nothing of a subscription that has ended', async () => {
  const { meter, read } = metering();
  const source = new WeakRef(new Subject());
  record(source.deref().pipe(w.mapAsync(w.identity), measure('jobs', meter)), { demand: 0 }).unsubscribe();
  expect([await isCollected(source), (await read('jobs')).errors]).toEqual([true, 0]);
});

it('keeps the contracts of an operator', async () => {
  const { meter } = metering();
  await checkOperator(measure('alone', meter));
  await checkOperator(
    measure(
      'jobs',
      meter,
      w.mapAsync(async (n) => n, 2),
    ),
  );
});

it('refuses bad arguments', () => {
  const { meter } = metering();
  expect(() => measure('', meter)).toThrow('measure: name must be a string that is not empty, got ""');
  expect(() => measure('a', {})).toThrow('measure: meter must be an OpenTelemetry Meter, got an object');
  expect(() => measure('a', meter, w.limiter())).toThrow('measure: stage must be a function, got an object');
  expect(() => measureLimiter('a', meter, 4)).toThrow(
    'measureLimiter: limiter must be made by limiter(), got 4',
  );
});
