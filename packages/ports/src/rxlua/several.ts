/** Several values of one signal, which travel as one array. */
export type Several = readonly [unknown, unknown, ...unknown[]];

/** The one value of a signal. What `forEach` passes after an item is not part of it. */
export function signalOf<T>(values: unknown[]): T {
  const [first, key, collection] = values;
  const visited = values.length === 3 && holds(collection, key, first);
  return (values.length > 1 && !visited ? values : first) as T;
}

function holds(collection: any, key: any, item: unknown): boolean {
  if (collection instanceof Set) return collection.has(item) && Object.is(key, item);
  if (collection instanceof Map) return Object.is(collection.get(key), item);
  return typeof collection === 'object' && typeof key === 'number' && Object.is(collection?.[key], item);
}
