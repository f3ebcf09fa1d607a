import { Observable, operator } from '@weirx/core';
import { ConnectableObservable } from '@weirx/multicast';
import { Call, type Dialect } from './call.js';
import type { Declared } from './forms.js';
import type { Stream } from './stream.js';
import type { Kind, Of, Source } from './types/kind.js';
import type { MethodSignatures } from './types/method-signatures.js';
import type { SourceSignatures } from './types/source-signatures.js';

/** A row of a dialect's table of methods: from the arguments, it makes an operator of the engine. */
export type Method = (call: Call, ...args: any[]) => (source: Observable<any>) => unknown;

/** A row of a dialect's table of static functions. */
export type Factory = (call: Call, ...args: any[]) => unknown;

/** A row that any dialect may use. It names its signature, so a table is also its own type declaration. */
export type SharedMethod<S extends keyof MethodSignatures<unknown, Kind>> = Declared<Method> & {
  signature?: S;
};
export type SharedFactory<S extends keyof SourceSignatures<Kind>> = Declared<Factory> & { signature?: S };

type Lookup<Signatures, Table> = {
  readonly [Name in keyof Table]: Table[Name] extends { signature?: infer S }
    ? Signatures[S & keyof Signatures]
    : never;
};

export type Methods<T, K extends Kind, Table> = Lookup<MethodSignatures<T, K>, Table>;
export type Factories<K extends Kind, Table> = Lookup<SourceSignatures<K>, Table>;

/** The class of a dialect's streams, with the static functions of its table. */
export type ClassOf<K extends Kind, Table> = Factories<K, Table> & {
  new <T>(source: Source<T>): Of<K, T>;
  readonly prototype: Of<K, unknown>;
};

/** What the result of `publish` and its kin has besides. */
export interface Connects<Shared, Connection> {
  connect(): Connection;
  refCount(): Shared;
}

/** The rows for signatures that a dialect declares itself: one for each, and no more. */
export type Rows<Signatures, Row> = Record<keyof Signatures, Row>;

interface Definition extends Omit<Dialect, 'wrap'> {
  methods: Record<string, Method>[];
  /** What the result of `publish` and its kin has besides. */
  connectableMethods: Record<string, Method>;
  factories: Record<string, Factory>[];
  /** The face for a method's result, if `receiver` wants another than the dialect's. */
  derive?(receiver: any, result: Observable<unknown>): unknown;
}

/** Gives a dialect's class a method or a static function for each row of its tables. */
export function defineDialect<Class>(
  base: new (source: Observable<any>) => Stream<unknown>,
  definition: Definition,
): Class {
  class Connectable extends base {}
  const wrap = (stream: Observable<unknown>): unknown =>
    stream instanceof ConnectableObservable ? new Connectable(stream) : new base(stream);
  const finish = (result: unknown): unknown => (result instanceof Observable ? wrap(result) : result);
  const dialect: Dialect = { ...definition, wrap };

  const defineMethods = (prototype: object, table: Record<string, Method>): void => {
    for (const [name, method] of Object.entries(table)) {
      define(prototype, name, function (this: Stream<unknown>, ...args) {
        const call = new Call(name, dialect, this);
        const [apply, given] = call.gathering(() => method(call, ...args));
        const result = madeOf(apply(this._engine), given, this._engine);
        return (result instanceof Observable && definition.derive?.(this, result)) || finish(result);
      });
    }
  };
  for (const table of definition.methods) defineMethods(base.prototype, table);
  defineMethods(Connectable.prototype, definition.connectableMethods);
  for (const [name, factory] of definition.factories.flatMap(Object.entries<Factory>)) {
    define(base, name, (...args) => {
      const call = new Call(name, dialect);
      return finish(madeOf(...call.gathering(() => factory(call, ...args))));
    });
  }
  Object.defineProperty(base, 'name', { value: 'Observable' });
  return base as Class;
}

/** Tells the engine which streams a row was given, so that their live values are kept for a slow consumer. */
function madeOf(result: unknown, given: Observable<unknown>[], ...own: Observable<unknown>[]): unknown {
  if (given.length === 0 || !(result instanceof Observable) || given.includes(result)) return result;
  return operator((stream, down) => void stream.subscribe(down), [...own, ...given])(result);
}

function define(owner: object, name: string, value: (...args: unknown[]) => unknown): void {
  Object.defineProperty(value, 'name', { value: name });
  Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}
