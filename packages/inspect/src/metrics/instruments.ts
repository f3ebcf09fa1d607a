import { expected } from '@weirx/core/engine';
import type { Histogram, MeterLike, ObservableInstrument } from './meter.js';
import { Series } from './series.js';

type Figure = 'valuesIn' | 'valuesOut' | 'errors' | 'pausedTime' | 'waiting' | 'running';
type Row = [instrument: string, figure: Figure, unit: string, description: string];

const counters: Row[] = [
  ['weirx.values.in', 'valuesIn', '{value}', 'Values that went into the stage'],
  ['weirx.values.out', 'valuesOut', '{value}', 'Values that came out of the stage'],
  ['weirx.errors', 'errors', '{error}', 'Errors that came out of the stage'],
  ['weirx.paused.time', 'pausedTime', 's', 'Time for which the consumers of the stage were paused'],
];
const levels: Row[] = [
  ['weirx.jobs.waiting', 'waiting', '{job}', 'Jobs that wait for an attempt'],
  ['weirx.jobs.running', 'running', '{job}', 'Attempts that are running'],
];

/** The SDK's own are made for milliseconds. */
const secondsBuckets = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300];

/** What one meter has been given: each instrument once, with a series for each name. */
class Instruments {
  private readonly _series = new Map<string, Series>();
  private readonly _durations: Histogram;

  constructor(meter: MeterLike) {
    for (const [name, figure, unit, description] of counters)
      this._report(meter.createObservableCounter(name, { unit, description }), figure, 'hasValues');
    for (const [name, figure, unit, description] of levels)
      this._report(meter.createObservableUpDownCounter(name, { unit, description }), figure, 'hasJobs');
    this._durations = meter.createHistogram('weirx.jobs.duration', {
      unit: 's',
      description: 'How long each attempt ran',
      advice: { explicitBucketBoundaries: secondsBuckets },
    });
  }

  seriesOf(name: string): Series {
    if (!this._series.has(name)) this._series.set(name, new Series(name, this._durations));
    return this._series.get(name)!;
  }

  private _report(instrument: ObservableInstrument, figure: Figure, applies: 'hasValues' | 'hasJobs'): void {
    instrument.addCallback((result) => {
      for (const series of this._series.values())
        if (series[applies]) result.observe(series[figure], series.attributes);
    });
  }
}

const instruments = /* @__PURE__ */ new WeakMap<MeterLike, Instruments>();

export function seriesFor(caller: string, name: string, meter: MeterLike): Series {
  if (typeof name !== 'string' || name === '')
    throw expected(caller, 'name', 'a string that is not empty', name);
  if (typeof meter?.createObservableCounter !== 'function')
    throw expected(caller, 'meter', 'an OpenTelemetry Meter', meter);
  if (!instruments.has(meter)) instruments.set(meter, new Instruments(meter));
  return instruments.get(meter)!.seriesOf(name);
}
