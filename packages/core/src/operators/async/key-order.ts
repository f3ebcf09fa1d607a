import { type Job, JobState } from './job.js';

/** Lines up the jobs that have the same key. */
export class KeyOrder {
  /** The newest job of each key that has one unsettled. An idle key has no entry. */
  private readonly _newest = new Map<unknown, Job>();

  /** Puts a new job in line for `key`, and says whether that is free. */
  claim(job: Job, key: unknown): boolean {
    const ahead = this._newest.get(key);
    this._newest.set(key, job);
    job.key = key;
    if (ahead !== undefined) ahead.follower = job;
    return ahead === undefined;
  }

  /** A job has settled. Returns the next of its key, unless there is none or it has been dropped. */
  release(job: Job): Job | null {
    const { follower } = job;
    job.follower = null;
    if (follower?.state === JobState.Waiting) return follower;
    this._newest.delete(job.key);
    return null;
  }
}
