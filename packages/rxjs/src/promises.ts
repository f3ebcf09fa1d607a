import type * as core from '@weirx/core';
import { valueFrom } from '@weirx/core/engine';
import { emptyError } from './classes/error-messages.js';
import type { Observable } from './declared/observable.js';

/** Any object at all makes an empty stream resolve, with `undefined` if it names no default. */
function withDefault(config: { defaultValue: unknown } | undefined): core.PromiseOptions | undefined {
  if (typeof config !== 'object' || config === null) return undefined;
  const options = { ...config, defaultValue: config.defaultValue };
  return options as core.PromiseOptions;
}

/** Resolves with the first value. An empty stream rejects with an `EmptyError`, unless there is a default. */
export function firstValueFrom<T, D>(source: Observable<T>, config: { defaultValue: D }): Promise<T | D>;
export function firstValueFrom<T>(source: Observable<T>): Promise<T>;
export function firstValueFrom(
  source: Observable<unknown>,
  config?: { defaultValue: unknown },
): Promise<unknown> {
  return valueFrom('firstValueFrom', source, withDefault(config), emptyError);
}

/** Resolves with the last value. An empty stream rejects with an `EmptyError`, unless there is a default. */
export function lastValueFrom<T, D>(source: Observable<T>, config: { defaultValue: D }): Promise<T | D>;
export function lastValueFrom<T>(source: Observable<T>): Promise<T>;
export function lastValueFrom(
  source: Observable<unknown>,
  config?: { defaultValue: unknown },
): Promise<unknown> {
  return valueFrom('lastValueFrom', source, withDefault(config), emptyError);
}
