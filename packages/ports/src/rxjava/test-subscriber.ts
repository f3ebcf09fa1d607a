import { Subscriber } from './subscriptions.js';

type ErrorClass = abstract new (...args: never[]) => unknown;

/** As Java's collections are, arrays, maps, sets and plain objects are equal if their contents are. */
function equal(a: any, b: any): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor)
    return false;
  if (a instanceof Set)
    return a.size === b.size && [...a].every((member) => [...b].some((other) => equal(member, other)));
  if (a instanceof Map) return equal(new Set(a), new Set(b));
  if (a instanceof Date) return +a === +b;
  if (a instanceof Error || a instanceof RegExp) return String(a) === String(b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && equal(a[key], b[key]));
}

function show(value: unknown): string {
  if (typeof value === 'function') return value.name;
  if (typeof value !== 'object' || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value, (_, part) =>
      part instanceof Map || part instanceof Set ? [...part] : part,
    );
  } catch {
    return String(value);
  }
}

/** Keeps what it is sent. Each assertion throws if it does not hold, and otherwise returns the subscriber. */
export class TestSubscriber<T> extends Subscriber<T> {
  private readonly _values: T[] = [];
  private readonly _errors: unknown[] = [];
  private _completions = 0;

  constructor(initialRequest = Infinity) {
    super();
    this.request(initialRequest);
  }

  static create<T>(initialRequest?: number): TestSubscriber<T> {
    return new TestSubscriber(initialRequest);
  }

  override onNext(value: T): void {
    this._values.push(value);
  }

  override onError(error: unknown): void {
    this._errors.push(error);
  }

  override onCompleted(): void {
    this._completions++;
  }

  requestMore(count: number): this {
    this.request(count);
    return this;
  }

  getOnNextEvents(): T[] {
    return this._values;
  }

  getOnErrorEvents(): unknown[] {
    return this._errors;
  }

  getValueCount(): number {
    return this._values.length;
  }

  getCompletions(): number {
    return this._completions;
  }

  assertValues(...values: T[]): this {
    return this.assertReceivedOnNext(values);
  }

  assertReceivedOnNext(values: readonly T[]): this {
    return this._check(equal(this._values, values), `the values ${show(values)}`);
  }

  assertValue(value: T): this {
    return this.assertValues(value);
  }

  assertNoValues(): this {
    return this.assertValues();
  }

  assertValueCount(count: number): this {
    return this._check(this._values.length === count, `${count} values`);
  }

  assertValuesAndClear(...values: T[]): this {
    this.assertValues(...values)._values.length = 0;
    return this;
  }

  assertCompleted(): this {
    return this._check(this._completions === 1, 'completion');
  }

  assertNotCompleted(): this {
    return this._check(this._completions === 0, 'no completion');
  }

  /** Takes the error itself, or its class. */
  assertError(errorOrClass: unknown): this {
    const [error] = this._errors;
    const matches =
      error === errorOrClass || (typeof errorOrClass === 'function' && error instanceof errorOrClass);
    return this._check(this._errors.length === 1 && matches, `the error ${show(errorOrClass)}`);
  }

  assertNoErrors(): this {
    return this._check(this._errors.length === 0, 'no error');
  }

  assertTerminalEvent(): this {
    return this._check(this._completions + this._errors.length === 1, 'an error or completion');
  }

  assertNoTerminalEvent(): this {
    return this.assertNoErrors().assertNotCompleted();
  }

  assertUnsubscribed(): this {
    return this._check(this.isUnsubscribed(), 'to be unsubscribed');
  }

  /** These values, and then completion. */
  assertResult(...values: T[]): this {
    return this.assertReceivedOnNext(values).assertNoErrors().assertCompleted();
  }

  /** These values, and then an error of that class. */
  assertFailure(errorClass: ErrorClass, ...values: T[]): this {
    return this.assertReceivedOnNext(values).assertError(errorClass).assertNotCompleted();
  }

  assertFailureAndMessage(errorClass: ErrorClass, message: string, ...values: T[]): this {
    const [error] = this.assertFailure(errorClass, ...values)._errors;
    return this._check((error as Error).message === message, `the message ${JSON.stringify(message)}`);
  }

  private _check(holds: boolean, expectation: string): this {
    if (holds) return this;
    const ending =
      this._errors.length > 0
        ? `the error ${show(this._errors[0])}`
        : this._completions > 0
          ? 'completion'
          : 'no end';
    throw new Error(`TestSubscriber: expected ${expectation}, got ${show(this._values)} and ${ending}`);
  }
}
