import { expected } from '@weirx/core/engine';
import { checkRecords } from '../records/check-records.js';
import type { Recorded } from '../records/records.js';
import { drawRows } from './draw-marks.js';
import { Legend } from './legend.js';
import type { MarbleValues } from './parse-marbles.js';
import { checkTiming, type MarbleTiming } from './read-marks.js';

/** A marble, and all that it takes to read it: `parseMarbles(diagram.marbles, diagram)` gives the records back. */
export interface Diagram<T> extends Required<MarbleTiming> {
  marbles: string;
  values: Record<string, T>;
  error?: unknown;
}

/**
 * Draws records as a marble. A value takes its name from `values` if it has one there. Where the timing asked for
 * cannot show the records exactly, the diagram has instant groups, or else frames of no length.
 */
export function toMarbles<T>(
  records: readonly Recorded<T>[],
  options: MarbleTiming & { values?: MarbleValues<T> } = {},
): Diagram<T> {
  checkRecords('toMarbles', records);
  checkTiming('toMarbles', options);
  const endless = records.find(({ time }) => !Number.isFinite(time));
  if (endless) throw expected('toMarbles', "a record's time", 'finite', endless.time, RangeError);
  const errors = records.filter((record) => record.kind === 'E');
  if (errors.some(({ error }) => !Object.is(error, errors[0].error))) {
    throw new RangeError('toMarbles: a marble has one "#", but the records hold different errors');
  }
  const legend = new Legend(records, Object.is, options.values);
  const { drawings, timing } = drawRows([legend.points(records, records[0]?.time < 0)], options);
  const diagram: Diagram<T> = {
    marbles: drawings[0].marbles,
    values: Object.fromEntries(legend.values),
    ...timing,
  };
  if (errors.length > 0) diagram.error = errors[0].error;
  return diagram;
}
