import * as core from '@weirx/core';
import * as multicast from '@weirx/multicast';
import * as subjects from '@weirx/subjects';
import * as rx from 'rxjs';
import * as rxOperators from 'rxjs/operators';
import type { Api, Library } from './library.js';

/** RxJS itself, or a library with the same exports. */
export function rxjsLike(api: Api, operators: Api): Library {
  return {
    api: { ...api },
    operators: { ...operators },
    makeScheduler: (frames) => {
      const scheduler = new api.VirtualTimeScheduler(api.VirtualAction, frames);
      const schedule = scheduler.schedule.bind(scheduler);
      // Like a host's timer. Left alone, it would turn its clock back for a date that has passed.
      scheduler.schedule = (work: unknown, delay = 0, state?: unknown) =>
        schedule(work, Math.max(0, delay), state);
      return scheduler;
    },
  };
}

export const rxjs: Library = { ...rxjsLike(rx, rxOperators), probed: true };

/** It runs on RxJS's scheduler, so that a difference in the order of tasks is an operator's. */
export const weirx: Library = {
  api: { ...core, ...subjects, ...multicast },
  makeScheduler: rxjs.makeScheduler,
  carriesScheduler: true,
};
