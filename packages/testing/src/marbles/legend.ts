import type { Equality } from '../assertions/deep-equal.js';
import type { Recorded } from '../records/records.js';
import type { Point } from './draw-marks.js';
import type { MarbleValues } from './parse-marbles.js';

// No "m" or "s": after a digit they would read as a unit of time.
const letters = 'abcdefghijklnopqrtuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** Past the letters come the ideographs, of which there are enough, and none is a space. */
const firstIdeograph = 0x4e00;
const firstRareIdeograph = 0x20000;
const commonIdeographs = 20_000;

/** Gives each distinct value a character. */
export class Legend<T> {
  /** The characters that have been used, in order of first use. */
  readonly values = new Map<string, T>();
  private readonly _given: [string, T][];
  private readonly _seen = new Map<T, string>();
  private readonly _taken: Set<string>;
  private readonly _ownNames = new Map<T, string>();
  private _spares = 0;

  /** A value keeps the name that it has in `given`; failing that, a digit or a lone character stands for itself. */
  constructor(
    records: readonly Recorded<T>[],
    private readonly _equals: Equality,
    given: MarbleValues<T> = {},
  ) {
    this._given = Object.entries(given).filter(([name]) => isSymbol(name));
    this._taken = new Set(this._given.map(([name]) => name));
    const values = records.flatMap((record) => (record.kind === 'N' ? [record.value] : []));
    const spellable = values.filter((value) => typeof value === 'string' || typeof value === 'number');
    const hasDigits = spellable.some((value) => /^\d$/.test(String(value)));
    for (const value of spellable) {
      const name = String(value);
      if (
        !isSymbol(name) ||
        this._taken.has(name) ||
        Object.is(value, -0) ||
        (hasDigits && /[ms]/.test(name))
      )
        continue;
      this._taken.add(name);
      this._ownNames.set(value, name);
    }
  }

  /** The records as points, with a `^` at zero if `hot`. */
  points(records: readonly Recorded<T>[], hot: boolean): Point[] {
    const points = records.map((record) => ({ time: record.time, symbol: this.symbolOf(record) }));
    if (hot) points.splice(records.filter(({ time }) => time < 0).length, 0, { time: 0, symbol: '^' });
    return points;
  }

  symbolOf(record: Recorded<T>): string {
    if (record.kind !== 'N') return record.kind === 'E' ? '#' : '|';
    const { value } = record;
    // A map cannot tell -0 from 0.
    const keyable = !Object.is(value, -0);
    const byIdentity = keyable && (Object(value) !== value || this._equals === Object.is);
    const matches = ([, known]: [string, T]): boolean => this._equals(value, known);
    const name =
      (byIdentity ? this._seen.get(value) : [...this.values].find(matches)?.[0]) ??
      this._given.find(matches)?.[0] ??
      (keyable ? this._ownNames.get(value) : undefined) ??
      this._spareName();
    if (byIdentity) this._seen.set(value, name);
    if (!this.values.has(name)) this.values.set(name, value);
    return name;
  }

  private _spareName(): string {
    for (;;) {
      const index = this._spares++;
      const name =
        letters[index] ??
        String.fromCodePoint(index + (index < commonIdeographs ? firstIdeograph : firstRareIdeograph));
      if (!this._taken.has(name)) return name;
    }
  }
}

function isSymbol(name: string): boolean {
  return /^[^-\s()|#^!\p{C}\p{M}]$/u.test(name);
}
