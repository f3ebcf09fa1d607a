import { Heap, type HeapEntry } from '../../collections/heap.js';
import { Queue } from '../../collections/queue.js';
import { type Job, JobState } from './job.js';

/** Jobs that could start, to be taken oldest first. Most are added in that order, and only the others need a heap. */
export class ReadyJobs {
  private readonly _inOrder = new Queue<Job>();
  private readonly _late = new Heap<HeapEntry & { job: Job }>();

  add(job: Job): void {
    const inOrder = this._inOrder;
    if (inOrder.size === 0 || inOrder.at(inOrder.size - 1).index < job.index) inOrder.push(job);
    else this._late.push({ job, due: job.index, order: 0, position: -1 });
  }

  /** Jobs that are dropped need not be taken out: all later ones are dropped with them, so they hide none. */
  get oldest(): Job | null {
    const early = this._inOrder.size > 0 ? this._inOrder.at(0) : null;
    const late = this._late.peek()?.job ?? null;
    const job = late === null || (early !== null && early.index < late.index) ? early : late;
    return job === null || job.state === JobState.Over ? null : job;
  }

  removeOldest(job: Job): void {
    const late = this._late.peek();
    if (late?.job === job) this._late.remove(late);
    else this._inOrder.shift();
  }
}
