import type { VirtualTimeScheduler } from '@weirx/schedulers';
import type { RealTurns } from './real-turns.js';
import type { VirtualHost } from './virtual-host.js';

const mostTasks = 5000;
/** How long, in virtual time, timers in the background go on alone: enough for the inspector to give its warnings. */
const afterlife = 30_000;
/** How long, in real time, to wait for an `await` that no timer will end, such as that of a `fetch`. */
const patience = { naps: 50, each: 20 };

export interface Run {
  scheduler: VirtualTimeScheduler;
  host: VirtualHost;
  turns: RealTurns;
  halted(): boolean;
  /** Whether the code is at an `await` outside any function. */
  awaiting(): boolean;
  beforeTask(due: number): void;
}

/** Runs the tasks, and lets promises settle between them. Gives false if it had to stop early. */
export async function runToEnd({ scheduler, host, turns, ...run }: Run): Promise<boolean> {
  let tasks = 0;
  let naps = 0;
  let lastBusy = 0;
  while (tasks < mostTasks) {
    await turns.settle();
    if (run.halted()) return false;
    const due = scheduler.nextDue ?? Infinity;
    if (!host.idle) lastBusy = due;
    if (due !== Infinity && due <= lastBusy + afterlife) {
      run.beforeTask(due);
      scheduler.runNext();
      tasks++;
    } else if (run.awaiting() && naps++ < patience.naps) await turns.sleep(patience.each);
    else return true;
  }
  return false;
}
