import { Heap, type HeapEntry } from '../../collections/heap.js';
import type { Job } from './job.js';

interface Seat extends HeapEntry {
  readonly job: Job;
}

/** The jobs that have not started. Those whose key is free are ready, and leave oldest first. */
export class WaitingRoom {
  /** In the order of arrival. */
  private readonly _seats = new Map<Job, Seat>();
  private readonly _ready = new Heap<Seat>();
  /** The newest job of each key that has one waiting or running. An idle key has no entry. */
  private readonly _newest = new Map<unknown, Job>();

  get size(): number {
    return this._seats.size;
  }

  get hasReady(): boolean {
    return this._ready.size > 0;
  }

  /** Puts a new job in line for its key, and says whether that is free. */
  claimKey(job: Job): boolean {
    const ahead = this._newest.get(job._key);
    this._newest.set(job._key, job);
    if (ahead !== undefined) ahead._follower = job;
    return ahead === undefined;
  }

  /** A job has settled, so the next of its key is ready, unless that has been dismissed. */
  releaseKey(job: Job): void {
    const seat = job._follower && this._seats.get(job._follower);
    job._follower = null;
    if (seat) this._ready.push(seat);
    else this._newest.delete(job._key);
  }

  add(job: Job, ready: boolean): void {
    const seat: Seat = { job, due: job.index, order: 0, position: -1 };
    this._seats.set(job, seat);
    if (ready) this._ready.push(seat);
  }

  /** Removes the oldest job that is ready. There must be one. */
  takeReady(): Job {
    return this._remove(this._ready.peek()!);
  }

  /** Removes the jobs that came after `index`, and returns them in order. No more may arrive after this. */
  dismissAfter(index: number): Job[] {
    const later = [...this._seats.values()].filter((seat) => seat.job.index > index);
    return later.map((seat) => this._remove(seat));
  }

  private _remove(seat: Seat): Job {
    this._ready.remove(seat);
    this._seats.delete(seat.job);
    return seat.job;
  }
}
