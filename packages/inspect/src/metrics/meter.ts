// As much of OpenTelemetry's API as is used, so that it need not be installed.

export type Attributes = Record<string, string>;

interface InstrumentOptions {
  description?: string;
  unit?: string;
  advice?: { explicitBucketBoundaries?: number[] };
}

export interface ObservableInstrument {
  addCallback(callback: (result: { observe(value: number, attributes?: Attributes): void }) => void): void;
}

export interface Histogram {
  record(value: number, attributes?: Attributes): void;
}

/** An OpenTelemetry `Meter`. */
export interface MeterLike {
  createObservableCounter(name: string, options?: InstrumentOptions): ObservableInstrument;
  createObservableUpDownCounter(name: string, options?: InstrumentOptions): ObservableInstrument;
  createHistogram(name: string, options?: InstrumentOptions): Histogram;
}
