import { Queue } from '../collections/queue.js';
import { hooks } from '../protocol/hooks.js';
import type { Subscriber } from '../protocol/subscriber.js';
import { Gate } from './gate.js';
import { refusesMore } from './overflow.js';
import { capacityFor, discardAll, type Queueing } from './queueing.js';

/** An operator's queue, with the gate that it gives the input which fills it. */
export class Backlog<T> {
  readonly prefetch: number;

  constructor(
    private readonly _name: string,
    queueing: Queueing,
    private readonly _down: Subscriber<any>,
    readonly values: Queue<T> = new Queue(),
    readonly gate: Gate | null = queueing.prefetch === Infinity ? _down.gate : new Gate(_down.gate),
  ) {
    this.prefetch = queueing.prefetch;
    // Ahead of the input's teardown, which may close what the values are handed back to.
    if (queueing.onDiscard) _down.add(() => discardAll(this.values.toArray(), queueing));
  }

  /** Queues a value and pauses the input at the prefetch. Past the limit it fails the consumer instead. */
  push(value: T): void {
    const { values, prefetch } = this;
    const { size } = values;
    values.push(value);
    hooks.tracer?.queued(this._down, values, prefetch);
    if (refusesMore(this._name, this._down, size, this.gate, capacityFor(prefetch))) return;
    if (values.size >= prefetch) this.gate!.pause();
  }

  /** Lets the input go on if fewer than `below` wait. Call it once what was taken has been delivered. */
  refill(below: number = this.prefetch): void {
    if (this.values.size < below && this.prefetch !== Infinity) this.gate!.resume();
  }

  /** With a prefetch of 0, in place of `refill`: lets the input go on only if its next value would not have to wait. */
  openIf(canStart: boolean): void {
    if (canStart && this.values.size === 0) this.gate!.resume();
    else this.gate!.pause();
  }
}
