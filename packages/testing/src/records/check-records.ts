import { checkChoice, checkNumber, expected } from '@weirx/core/engine';
import type { Recorded } from './records.js';

export function checkRecords(name: string, records: readonly Recorded<unknown>[]): void {
  if (!Array.isArray(records)) throw expected(name, 'records', 'an array', records);
  for (const record of records) {
    if (typeof record !== 'object' || record === null) {
      throw expected(name, 'a record', 'made by onNext, onError or onComplete', record);
    }
    checkChoice(name, "a record's kind", record.kind, ['N', 'E', 'C']);
    checkNumber(name, "a record's time", record.time);
  }
}
