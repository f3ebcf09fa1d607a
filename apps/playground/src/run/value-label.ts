import { isObservable } from '@weirx/core';

const longest = 80;

/** A value as a marble shows it. */
export function labelOf(value: unknown, depth = 0): string {
  const text = describe(value, depth);
  return text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'function') return 'ƒ';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  if (isObservable(value)) return 'stream';
  if (value instanceof Promise) return 'promise';
  if (value instanceof Date)
    return (
      value.toJSON()?.replace(/(T00:00:00)?\.000Z$/, (_, midnight) => (midnight ? '' : 'Z')) ?? 'Invalid Date'
    );
  if (value instanceof RegExp || value instanceof URL) return String(value);
  if (depth === 3) return '…';
  const inside = (item: unknown): string => labelOf(item, depth + 1);
  if (Array.isArray(value)) return `[${value.slice(0, longest).map(inside).join()}]`;
  if (value instanceof Set || value instanceof Map) return describe([...value], depth);
  const fields = Object.entries(value).map(([key, item]) => `${key}:${inside(item)}`);
  if (fields.length > 0) return `{${fields.join()}}`;
  // What keeps its contents to itself, as most of the host's objects do, can at least be named.
  const kind: unknown = Reflect.get(value, Symbol.toStringTag) ?? value.constructor?.name;
  return kind && kind !== 'Object' ? String(kind) : '{}';
}
