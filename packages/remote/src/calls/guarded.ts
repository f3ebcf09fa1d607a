import { reportError } from '@weirx/core/engine';

/** Ending a subscription throws what its teardowns threw, which is no reason to stop serving the other streams. */
export function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    reportError(error);
  }
}
