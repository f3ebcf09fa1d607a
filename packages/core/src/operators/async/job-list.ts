import type { Job } from './job.js';

/** Jobs in the order in which they were added. They are linked through their own fields, so each is in one list at most. */
export class JobList {
  oldest: Job | null = null;
  newest: Job | null = null;

  add(job: Job): void {
    job.older = this.newest;
    if (this.newest === null) this.oldest = job;
    else this.newest.newer = job;
    this.newest = job;
  }

  remove(job: Job): void {
    const { older, newer } = job;
    if (older === null) this.oldest = newer;
    else older.newer = newer;
    if (newer === null) this.newest = older;
    else newer.older = older;
    job.older = job.newer = null;
  }

  /** Removes the newest jobs, back to the first whose index is `index` or less, and returns them oldest first. */
  removeAfter(index: number): Job[] {
    const removed: Job[] = [];
    for (let job = this.newest; job !== null && job.index > index; job = this.newest) {
      this.remove(job);
      removed.push(job);
    }
    return removed.reverse();
  }
}
