import { checkNumber, expected } from '@weirx/core/engine';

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

export function toMillis(name: string, duration: number, unit: TimeUnit): number {
  checkNumber(name, 'the time', duration);
  if (unit instanceof TimeUnit) return unit.toMillis(duration);
  throw expected(name, 'unit', 'a TimeUnit, such as TimeUnit.SECONDS', unit);
}
