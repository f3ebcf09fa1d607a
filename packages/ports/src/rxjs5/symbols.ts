import { interopKey } from '@weirx/core/engine';

/** The keys under which an object offers itself as a stream. */
export const symbols: { readonly observable: symbol | string; readonly iterator: typeof Symbol.iterator } = {
  observable: interopKey,
  iterator: Symbol.iterator,
};
