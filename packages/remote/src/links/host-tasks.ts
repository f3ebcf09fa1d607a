// A connection lives in real time, whatever the scheduler of a subscription that uses it.
import { maxInt31 } from './frames.js';

/** A timer that keeps no process alive. Returns the function that clears it. */
export function after(delay: number, task: () => void): () => void {
  const timer = setTimeout(task, Math.min(delay, maxInt31));
  timer.unref?.();
  return () => clearTimeout(timer);
}

/** Runs `task` once the host has had a turn. A page's timers would be slowed down in the background. */
export function afterHostTurn(task: () => void): void {
  if (typeof setImmediate === 'function') return void setImmediate(task);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    task();
  };
  port2.postMessage(null);
}
