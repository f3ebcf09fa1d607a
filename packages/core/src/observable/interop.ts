/** The key under which observable libraries offer each other their streams, as far as is known at loading. */
export const interopKey: string | symbol = Symbol.observable ?? '@@observable';

/** What the `symbol-observable` package will define, if it is loaded. */
const usualSymbol = /* @__PURE__ */ Symbol.for('https://github.com/benlesh/symbol-observable');

/** The key of `input`'s method, if it has one. Its library may have been loaded before a polyfill was. */
export function interopKeyOf(input: any): PropertyKey | undefined {
  if (Symbol.observable && typeof input[Symbol.observable] === 'function') return Symbol.observable;
  return typeof input['@@observable'] === 'function' ? '@@observable' : undefined;
}

const offering: object[] = [];
let offeredSymbol: symbol | undefined = Symbol.observable;

/** Makes a prototype's method for `interopKey` answer to the other keys too, whichever library loaded first. */
export function offerInterop(prototype: object): void {
  offering.push(prototype);
  addKeys(prototype);
}

/** Catches up with a polyfill that was loaded since, and made a symbol of its own. */
export function keepInteropCurrent(): void {
  if (Symbol.observable === offeredSymbol) return;
  offeredSymbol = Symbol.observable;
  offering.forEach(addKeys);
}

function addKeys(prototype: object): void {
  // A subclass may have its own method, and knows only the one key.
  function handOver(this: any): unknown {
    return this[interopKey]();
  }
  for (const key of ['@@observable', usualSymbol, offeredSymbol ?? interopKey]) {
    if (!(key in prototype))
      Reflect.defineProperty(prototype, key, { value: handOver, writable: true, configurable: true });
  }
}
