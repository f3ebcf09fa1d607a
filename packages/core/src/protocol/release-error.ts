import { Cleanup } from './cleanup.js';
import { releaseErrors } from './error-origins.js';
import { pending } from './pending-cleanup.js';
import type { Subscriber } from './subscriber.js';

/** Fails `down` because a release has. Should a queue further on drop the error, it becomes the failure of pending cleanup. */
export function failWithReleaseError(down: Subscriber<any>, error: unknown): void {
  pending.watchHeldError = watchHeld;
  down.error(releaseErrors.mark(error));
}

function watchHeld(down: Subscriber<any>, error: unknown, delivered: () => boolean): void {
  if (!releaseErrors.has(error)) return;
  const cleanup = new Cleanup(down);
  // Only after the whole teardown is everyone in place who will wait.
  down.add(() => (delivered() ? cleanup.settle() : queueMicrotask(() => cleanup.settle({ error }))));
}
