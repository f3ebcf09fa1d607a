import { checkSize } from '../checks/arguments.js';
import { Queue } from '../collections/queue.js';
import { hooks } from '../protocol/hooks.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { Gate } from './gate.js';
import { overflowAt, overflowLimit } from './overflow.js';

export interface PrefetchOptions {
  /** How many values may queue before the input is paused: 256 by default. `Infinity` never pauses or overflows. */
  prefetch?: number;
}

export function prefetchOf(name: string, options?: PrefetchOptions): number {
  const prefetch = options?.prefetch ?? 256;
  checkSize(name, 'prefetch', prefetch);
  return prefetch;
}

/** An operator's queue, with the gate that it gives the input which fills it. */
export class Backlog<T> {
  readonly values: Queue<T> = new Queue();
  readonly gate: Gate | null;

  constructor(
    private readonly _name: string,
    private readonly _prefetch: number,
    private readonly _down: Subscriber<any>,
  ) {
    this.gate = _prefetch === Infinity ? _down.gate : new Gate(_down.gate);
  }

  /** Queues a value and pauses the input at the prefetch. Past the limit it fails the consumer instead. */
  push(value: T): void {
    const { values, _prefetch: prefetch } = this;
    if (values.size >= overflowLimit && values.size >= prefetch * 2) {
      return this._down.error(overflowAt(this._name, this.gate, values.size));
    }
    values.push(value);
    hooks.tracer?.queued(this._down, values);
    if (values.size >= prefetch) this.gate!.pause();
  }

  /** Lets the input go on if fewer than `below` wait. Call it once what was taken has been delivered. */
  refill(below: number = this._prefetch): void {
    if (this.values.size < below && this._prefetch !== Infinity) this.gate!.resume();
  }
}
