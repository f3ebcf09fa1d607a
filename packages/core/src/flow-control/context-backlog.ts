import type { Subscriber } from '../protocol/subscriber.js';
import { ContextGate } from './async-context.js';
import { Backlog } from './backlog.js';
import { ContextQueue } from './context-queue.js';
import type { Gate } from './gate.js';
import type { Queueing } from './queueing.js';

/** The backlog of an operator that RxJS does not have. Its values, and a source that it holds back, keep their async context. */
export class ContextBacklog<T> extends Backlog<T> {
  declare readonly values: ContextQueue<T>;

  /** `parent` is the gate whose pauses it passes on. */
  constructor(name: string, queueing: Queueing, down: Subscriber<any>, parent: Gate | null = down.gate) {
    super(
      name,
      queueing,
      down,
      new ContextQueue(),
      queueing.prefetch === Infinity ? parent : new ContextGate(parent),
    );
  }
}
