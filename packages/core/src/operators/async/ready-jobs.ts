import { Heap, type HeapEntry } from '../../collections/heap.js';
import { Queue } from '../../collections/queue.js';
import { type Job, JobState } from './job.js';

/** Jobs that could start, to be taken oldest first. Most are added in that order, and only the others need a heap. */
export class ReadyJobs {
  private readonly _inOrder = new Queue<Job>();
  private readonly _late = new Heap<HeapEntry & { job: Job }>();
  private _oldest: Job | null = null;

  /** Jobs that are dropped need not be taken out: all later ones are dropped with them, so they hide none. */
  get oldest(): Job | null {
    return this._oldest?.state === JobState.Over ? null : this._oldest;
  }

  add(job: Job): void {
    const inOrder = this._inOrder;
    if (inOrder.size === 0 || inOrder.at(inOrder.size - 1).index < job.index) inOrder.push(job);
    else this._late.push({ job, due: job.index, order: 0, position: -1 });
    this._oldest = olderOf(this._oldest, job);
  }

  removeOldest(): void {
    const { _inOrder: inOrder, _late: late } = this;
    if (late.peek()?.job === this._oldest) late.remove(late.peek()!);
    else inOrder.shift();
    this._oldest = olderOf(inOrder.size > 0 ? inOrder.at(0) : null, late.peek()?.job ?? null);
  }
}

function olderOf(a: Job | null, b: Job | null): Job | null {
  return b === null || (a !== null && a.index < b.index) ? a : b;
}
