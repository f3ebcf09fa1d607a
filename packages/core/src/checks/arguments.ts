// Arguments that can never work are refused where they are given, in one wording:
// `bufferCount: size must be a positive integer, got 0`.

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return value && typeof value === 'object' ? 'an object' : String(value);
}

/** The error for a bad argument: a `RangeError` for a wrong number where one is wanted, else a `TypeError`. */
export function expected(
  name: string,
  what: string,
  expectation: string,
  value: unknown,
  errorClass: new (message: string) => Error = TypeError,
): Error {
  return new errorClass(`${name}: ${what} must be ${expectation}, got ${describe(value)}`);
}

export function checkFunction(name: string, what: string, value: unknown): void {
  if (typeof value !== 'function') throw expected(name, what, 'a function', value);
}

function badNumber(name: string, what: string, expectation: string, value: unknown): Error {
  return expected(name, what, expectation, value, typeof value === 'number' ? RangeError : TypeError);
}

/** A size, a capacity or a concurrency. `Infinity` is no limit. */
export function checkSize(name: string, what: string, value: number): void {
  if (!(value >= 1 && Math.floor(value) === value)) throw badNumber(name, what, 'a positive integer', value);
}

/** A size that may also be zero. */
export function checkCount(name: string, what: string, value: number): void {
  if (value !== 0 && !(value >= 1 && Math.floor(value) === value))
    throw badNumber(name, what, 'a positive integer or 0', value);
}

/** A longest wait. `Infinity` is no limit. */
export function checkDuration(name: string, what: string, value: number): void {
  if (typeof value !== 'number' || !(value >= 0))
    throw badNumber(name, what, 'a positive number or 0', value);
}

/** A count or a time, where anything below zero means zero. */
export function checkNumber(name: string, what: string, value: number): void {
  if (typeof value !== 'number' || Number.isNaN(value)) throw badNumber(name, what, 'a number', value);
}

/** A period that something waits out again and again, which at zero would never let time pass. */
export function checkPositive(name: string, what: string, value: number): void {
  if (typeof value !== 'number' || !(value > 0)) throw badNumber(name, what, 'a positive number', value);
}

export function checkChoice<T>(name: string, what: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) throw expected(name, what, choices.map(describe).join(' or '), value);
}
