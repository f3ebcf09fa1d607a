import { Observable } from '@weirx/core';

const longest = 40;
const deepest = 2;

/** A value as a short text. It calls no getter, `toString` or `toJSON`, which might change what the program does. */
export function previewOf(value: unknown): string {
  try {
    const text = describe(value, 0);
    // A slice would keep the whole of a long string alive.
    return (text.length > longest ? `${text.slice(0, longest - 1)}…` : text).split('').join('');
  } catch {
    // A proxy may throw at any touch.
    return '?';
  }
}

function describe(value: unknown, depth: number): string {
  if (typeof value === 'string') return `"${value.slice(0, longest)}"`;
  if (typeof value === 'function') return 'ƒ';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Observable) return 'stream';
  if (value instanceof Date)
    return Date.prototype.toJSON.call(new Date(Date.prototype.getTime.call(value))) ?? 'Date';

  const isList = Array.isArray(value);
  const kind = dataOf(dataOf(Object.getPrototypeOf(value) ?? {}, 'constructor') ?? {}, 'name') ?? 'Object';
  if (value instanceof Error) return `${kind}: ${describe(dataOf(value, 'message') ?? '', deepest)}`;
  if (ArrayBuffer.isView(value)) return kind;
  if (depth === deepest) return '…';

  const parts: string[] = [];
  let length = 0;
  for (const key of isList ? Array.prototype.keys.call(value) : Object.keys(value)) {
    if (length > longest) break;
    const property = Object.getOwnPropertyDescriptor(value, key);
    const text = property?.get ? '…' : describe(property?.value, depth + 1);
    parts.push(isList ? text : `${key}: ${text}`);
    length += parts.at(-1)!.length + 2;
  }
  if (isList) return `[${parts.join(', ')}]`;
  if (kind === 'Object') return `{${parts.join(', ')}}`;
  return parts.length > 0 ? `${kind} {${parts.join(', ')}}` : kind;
}

function dataOf(owner: object, key: string): any {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}
