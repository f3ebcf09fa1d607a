import type { Scheduler } from '@weirx/core';
import { checkNumber, expected } from '@weirx/core/engine';
import type { ArgumentKind } from '../chain/argument-kinds.js';
import type { Call } from '../chain/call.js';

/** `java.util.concurrent.TimeUnit`. */
export class TimeUnit {
  static readonly NANOSECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('NANOSECONDS', 1);
  static readonly MICROSECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('MICROSECONDS', 1e3);
  static readonly MILLISECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('MILLISECONDS', 1e6);
  static readonly SECONDS: TimeUnit = /* @__PURE__ */ new TimeUnit('SECONDS', 1e9);
  static readonly MINUTES: TimeUnit = /* @__PURE__ */ new TimeUnit('MINUTES', 60e9);
  static readonly HOURS: TimeUnit = /* @__PURE__ */ new TimeUnit('HOURS', 3600e9);
  static readonly DAYS: TimeUnit = /* @__PURE__ */ new TimeUnit('DAYS', 86_400e9);

  private constructor(
    private readonly _name: string,
    private readonly _nanoseconds: number,
  ) {}

  /** Keeps a fraction, where Java cuts it off. */
  toMillis(duration: number): number {
    const { _nanoseconds: length } = this;
    return length < 1e6 ? duration / (1e6 / length) : duration * (length / 1e6);
  }

  toString(): string {
    return this._name;
  }
}

const wording = 'a TimeUnit, such as TimeUnit.SECONDS';

/** A string is meant for a unit too, and `toMillis` refuses it, or `take(1, 'SECONDS')` would take one value. */
export const unitKind: ArgumentKind = {
  wording,
  test: (value) => value instanceof TimeUnit || typeof value === 'string',
};

export function toMillis(name: string, duration: number, unit: TimeUnit): number {
  checkNumber(name, 'the time', duration);
  if (unit instanceof TimeUnit) return unit.toMillis(duration);
  throw expected(name, 'unit', wording, unit);
}

/** A time, as the last arguments of a method. */
export type Time = [time: number, unit: TimeUnit, scheduler?: Scheduler];

/** The same row, with a time and its unit in place of milliseconds. */
export function inUnits<R>(row: (call: Call, ...args: any[]) => R): (call: Call, ...args: any[]) => R {
  return (call, time, unit, ...rest) => row(call, toMillis(call.name, time, unit), ...rest);
}
