import type { TimestampProvider } from '../types.js';

export type TimerHandle = number | ReturnType<typeof setTimeout>;

/** All that this package asks of the host about time. */
export interface Host {
  now(): number;
  /** The clock of animation frames. */
  preciseNow(): number;
  setTimeout(task: () => void): void;
  setInterval(task: () => void, period: number): TimerHandle;
  clearInterval(handle: TimerHandle): void;
  setMicrotask(task: () => void): TimerHandle;
  clearMicrotask(handle: TimerHandle): void;
  requestFrame(task: (timestamp: number) => void): TimerHandle;
  cancelFrame(handle: TimerHandle): void;
}

const microtasks = /* @__PURE__ */ new Set<TimerHandle>();
let lastMicrotask = 0;

// Each global is looked up when it is needed, so that fake timers work whenever they are installed.
const realHost: Host = {
  now: () => Date.now(),
  preciseNow: () => performance.now(),
  setTimeout: (task) => void setTimeout(task),
  setInterval: (task, period) => setInterval(task, period),
  clearInterval: (handle) => clearInterval(handle),
  setMicrotask(task) {
    const handle = ++lastMicrotask;
    microtasks.add(handle);
    // A promise, which fake timers leave alone and Zone.js follows.
    void Promise.resolve().then(() => microtasks.delete(handle) && task());
    return handle;
  },
  clearMicrotask: (handle) => void microtasks.delete(handle),
  requestFrame: (task) => requestAnimationFrame(task),
  cancelFrame: (handle) => cancelAnimationFrame(handle as number),
};

export let host: Host = realHost;

/** Puts `replacement` in the host's place, and returns what was there. */
export function redirect(replacement: Host): Host {
  const previous = host;
  host = replacement;
  return previous;
}

export function isRedirected(): boolean {
  return host !== realHost;
}

export const hostClock: TimestampProvider = { now: () => host.now() };
