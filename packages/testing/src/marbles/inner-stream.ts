import { show, shownAs } from '../assertions/show.js';
import type { Recorded } from '../records/records.js';
import { ColdObservable } from '../records/test-observables.js';
import { drawRows } from './draw-marks.js';
import { Legend } from './legend.js';

/** A stream that was emitted as a value, as its records, timed from that moment. */
export class InnerStream {
  constructor(readonly records: Recorded<unknown>[]) {}

  [shownAs](): string {
    const legend = new Legend(this.records, Object.is);
    const [{ marbles }] = drawRows([legend.points(this.records, false)], {}).drawings;
    const notes = [...legend.values]
      .filter(([name, value]) => name !== value)
      .map(([name, value]) => `${name} = ${show(value)}`);
    for (const record of this.records) if (record.kind === 'E') notes.push(`# = ${show(record.error)}`);
    return `stream '${marbles}'${notes.length > 0 ? ` (${notes.join(', ')})` : ''}`;
  }
}

/** An expected value: a cold observable stands for a stream that does what it does. */
export function expectedValue(value: unknown): unknown {
  return value instanceof ColdObservable ? new InnerStream(expectedRecords(value.messages)) : value;
}

export function expectedRecords(records: readonly Recorded<unknown>[]): Recorded<unknown>[] {
  return records.map((record) =>
    record.kind === 'N' ? { ...record, value: expectedValue(record.value) } : record,
  );
}
