import type { Api } from './library.js';

/** Functions that neither make a stream nor transform one. */
const others = [
  'firstValueFrom',
  'identity',
  'isObservable',
  'lastValueFrom',
  'limiter',
  'noop',
  'operator',
  'pipe',
  'toPlatformObservable',
  'toPublisher',
  'toReadableStream',
];

/** The names of a library's sources and operators, sorted. */
export function streamExports(api: Api): string[] {
  return Object.keys(api)
    .filter((name) => (/^[a-z]/.test(name) && typeof api[name] === 'function') || api[name]?.subscribe)
    .filter((name) => !others.includes(name))
    .toSorted();
}
