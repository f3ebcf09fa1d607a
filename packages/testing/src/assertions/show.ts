import type { ObservableNotification } from '@weirx/core';
import { classOf, tagOf } from './deep-equal.js';

const mostItems = 50;
const deepest = 6;

/** Marks a value that knows how it should appear in a message. */
export const shownAs: unique symbol = /* @__PURE__ */ Symbol('shownAs');

/** A value on one line, for a failure's message. */
export function show(value: any, path: readonly unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[function ${value.name || 'anonymous'}]`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (path.includes(value)) return '[circular]';
  if (path.length > deepest) return '…';
  if (shownAs in value) return value[shownAs]();
  if (typeof value.asymmetricMatch === 'function')
    return value.toAsymmetricMatcher?.() ?? `[matcher ${classOf(value)}]`;

  const inner = (item: unknown): string => show(item, [...path, value]);
  const list = <T>(items: T[], each: (item: T) => string): string =>
    [...items.slice(0, mostItems).map(each), ...(items.length > mostItems ? ['…'] : [])].join(', ');
  const tag = tagOf(value);
  const name = classOf(value);
  if (tag === 'Array') return `[${list(value, inner)}]`;
  if (tag === 'Date') return `Date(${value.toJSON() ?? 'invalid'})`;
  if (/^(RegExp|URL|Number|String|Boolean)$/.test(tag)) return `${name}(${value})`;
  if (tag === 'ArrayBuffer') return `${name} [${list([...new Uint8Array(value)], inner)}]`;
  if (tag === 'Map' || tag === 'Set' || (ArrayBuffer.isView(value) && tag !== 'DataView')) {
    return `${name} [${list([...value], inner)}]`;
  }
  const isError = tag === 'Error' || tag === 'DOMException';
  const entries = Object.entries(value).filter(([key]) => !isError || key !== 'name');
  if (isError && 'cause' in value && !Object.keys(value).includes('cause'))
    entries.push(['cause', value.cause]);
  const fields =
    entries.length > 0 ? `{ ${list(entries, ([key, item]) => `${key}: ${inner(item)}`)} }` : '{}';
  if (isError) return `${value.name}(${show(value.message)})${entries.length > 0 ? ` ${fields}` : ''}`;
  return name === 'Object' ? fields : `${name} ${fields}`;
}

export function showSignal(signal: ObservableNotification<unknown> | undefined): string {
  if (!signal) return 'nothing';
  if (signal.kind === 'C') return 'completion';
  return signal.kind === 'N' ? `the value ${show(signal.value)}` : `the error ${show(signal.error)}`;
}
