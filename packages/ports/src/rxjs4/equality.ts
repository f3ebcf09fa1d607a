/** RxJS 4's default comparer: arrays, dates and objects of one class are equal if their contents are. */
export function isEqual(a: any, b: any, comparing: [unknown, unknown][] = []): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(+a, +b);
  if (a instanceof RegExp || a instanceof Error) return String(a) === String(b);
  if (a instanceof Map || a instanceof Set || a instanceof Promise) return false;
  // A cycle is equal unless something else on it differs.
  if (comparing.some(([left, right]) => left === a && right === b)) return true;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && isEqual(a[key], b[key], [...comparing, [a, b]]))
  );
}
