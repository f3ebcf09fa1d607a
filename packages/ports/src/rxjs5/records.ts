// What RxJS 5 has classes for, and are plain objects here.
import type * as core from '@weirx/core';
import { builtBy } from '../chain/built-by.js';

function recordClass<Class>(name: string, key: string): Class {
  return builtBy(
    name,
    (value, time) => ({ value, [key]: time }),
    (record) => typeof record?.[key] === 'number' && 'value' in record,
  );
}

export type TimeInterval<T> = core.TimeInterval<T>;
export const TimeInterval: new <T>(value: T, interval: number) => TimeInterval<T> =
  /* @__PURE__ */ recordClass('TimeInterval', 'interval');

export type Timestamp<T> = core.Timestamp<T>;
export const Timestamp: new <T>(value: T, timestamp: number) => Timestamp<T> = /* @__PURE__ */ recordClass(
  'Timestamp',
  'timestamp',
);
