/** Whether an actual value is as expected. */
export type Equality = (actual: any, expected: any) => boolean;

/** Their contents cannot be read, so only the same one is equal. */
const opaque = /^(Promise|Weak\w+|Blob|File|.*Iterator|.*Generator|.*Stream|Request|Response)$/;

/** The kind of a built-in object, which unlike `instanceof` holds across the realms that Jest makes. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Structural equality. An expected value may be a Jest or Vitest matcher, such as `expect.any(Error)`. */
export function deepEqual(actual: unknown, expected: unknown): boolean {
  return equal(actual, expected, []);
}

function equal(actual: any, expected: any, path: [object, object][]): boolean {
  if (Object.is(actual, expected)) return true;
  if (typeof expected?.asymmetricMatch === 'function') return Boolean(expected.asymmetricMatch(actual));
  if (typeof actual !== 'object' || typeof expected !== 'object' || !actual || !expected) return false;
  const tag = tagOf(actual);
  if (tag !== tagOf(expected) || classOf(actual) !== classOf(expected) || opaque.test(tag)) return false;
  if (path.some(([a, b]) => a === actual && b === expected)) return true;

  const inside: [object, object][] = [...path, [actual, expected]];
  const same: Equality = (a, b) => equal(a, b, inside);
  const keys = keysOf(actual);
  return (
    sameContents(tag, actual, expected, same) &&
    keys.length === keysOf(expected).length &&
    keys.every((key) => Object.hasOwn(expected, key) && same(actual[key], expected[key]))
  );
}

/** Compares what an object keeps elsewhere than in enumerable properties. */
function sameContents(tag: string, actual: any, expected: any, same: Equality): boolean {
  switch (tag) {
    case 'Object':
      return true;
    case 'Array':
      return actual.length === expected.length;
    case 'Error':
    case 'DOMException':
      return ['name', 'message', 'cause', 'errors'].every((key) => same(actual[key], expected[key]));
    case 'Map':
    case 'Set':
      return actual.size === expected.size && unmatched([...actual], [...expected], same).length === 0;
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return same(new Uint8Array(actual), new Uint8Array(expected));
    case 'DataView':
      return same(bytesOf(actual), bytesOf(expected));
    case 'RegExp':
    case 'URL':
      return String(actual) === String(expected);
    default:
      if (Symbol.iterator in actual) return same([...actual], [...expected]);
      // Dates and boxed primitives have a value. A host object, such as an element, is equal only to itself.
      return Object.is(actual.valueOf?.(), expected.valueOf?.()) || keysOf(actual).length > 0;
  }
}

/** The items that are left when each has taken away one equal partner. */
export function unmatched<T>(items: readonly T[], partners: readonly T[], same: Equality): T[] {
  const free = [...partners];
  return items.filter((item) => {
    const index = free.findIndex((partner) => same(item, partner));
    if (index >= 0) free.splice(index, 1);
    return index < 0;
  });
}

function bytesOf(view: DataView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

export function classOf(value: object): string {
  return Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
}

function keysOf(value: object): PropertyKey[] {
  return Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
}
