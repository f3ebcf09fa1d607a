// Module hooks that take the `@weirx` packages from another checkout, so that both run today's workloads.
import type { ResolveHook } from 'node:module';
import { pathToFileURL } from 'node:url';

let parentURL: string;

export function initialize(checkout: string): void {
  parentURL = pathToFileURL(`${checkout}/apps/bench/package.json`).href;
}

export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, specifier.startsWith('@weirx/') ? { ...context, parentURL } : context);
