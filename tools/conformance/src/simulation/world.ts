import { VirtualTimeScheduler } from '@weirx/schedulers';
import type { Api } from '../library.js';
import type { SourcePlan } from './plan.js';

export interface SimulatedLibrary {
  api: Api;
  /** For the drop-in, whose operators take no `prefetch` or `pace`: its `config`. */
  config?: { prefetch?: number };
  /** The `hooks` of its engine, by which it would report an error to the host. */
  hooks: { report?: (error: unknown) => void };
}

export interface Breach {
  law: 'no loss' | 'progress' | 'bounded' | 'clean' | 'in turn' | 'no pile-up' | 'fair';
  detail: string;
}

interface Task {
  unsubscribe(): void;
}

/** The drop-in has one prefetch for all its operators. */
export const configuredPrefetch = 2;

/** Resolves once every promise that can settle has: a tick that a microtask asks for runs after all the others. */
function settled(): Promise<void> {
  return new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
}

/** One run of a plan: its clock, and the accounts that the laws are checked against. */
export class World {
  readonly api: Api;
  readonly breaches: Breach[] = [];
  /** Whether every task has run. */
  ranOut = false;
  /** The library's clock. The world's own tasks go past it, so that what is left on it is the library's. */
  readonly scheduler: { now(): number; schedule(task: () => void, delay?: number): Task };
  /** For each thing that can be left open, how many times it is. */
  private readonly _accounts: [name: string, open: () => number][] = [];
  private readonly _clock = new VirtualTimeScheduler();
  private readonly _scheduled = new Set<Task>();
  private readonly _hots = new Map<SourcePlan, unknown>();

  /**
   * In a `free` run nothing pauses, not even an operator's queue. `fuel` is how many tasks and inner streams the run
   * may start.
   */
  constructor(
    readonly library: SimulatedLibrary,
    readonly free: boolean,
    public fuel: number,
  ) {
    this.api = library.api;
    this.scheduler = {
      now: () => this._clock.now(),
      schedule: (task, delay = 0) => {
        const timer = this.after(delay, () => {
          this._scheduled.delete(timer);
          task();
        });
        this._scheduled.add(timer);
        return {
          unsubscribe: () => {
            this._scheduled.delete(timer);
            timer.unsubscribe();
          },
        };
      },
    };
    this.track('a task', () => this._scheduled.size);
  }

  after(delay: number, task: () => void): Task {
    return this._clock.schedule(task, delay);
  }

  sleep(delay: number): Promise<void> {
    return new Promise((resolve) => this.after(delay, resolve));
  }

  breach(law: Breach['law'], detail: string): void {
    this.breaches.push({ law, detail: `at ${this._clock.now()} ms, ${detail}` });
  }

  track(name: string, open: () => number): void {
    this._accounts.push([name, open]);
  }

  isOpen(name: string): boolean {
    return this._accounts.some(([account, open]) => account === name && open() !== 0);
  }

  /** Holds that nothing is subscribed or scheduled. */
  checkClosed(): void {
    const names = this._accounts.filter(([, open]) => open() !== 0).map(([name]) => name);
    if (names.length > 0) this.breach('clean', `left open: ${names.join(', ')}`);
  }

  /** A hot source is one stream, however many places of the pipeline use its plan. */
  once<T>(plan: SourcePlan, make: () => T): T {
    if (!this._hots.has(plan)) this._hots.set(plan, make());
    return this._hots.get(plan) as T;
  }

  /** Runs task after task, and all promises in between, until `done` or there is no task or no fuel. */
  async runUntil(done: () => boolean): Promise<void> {
    for (await settled(); !done() && this.fuel-- > 0; await settled()) {
      // Node's streams go on in ticks, one after another.
      if (this._clock.pending === 0) await new Promise(setImmediate);
      if (done()) return;
      try {
        if (!this._clock.runNext()) return;
      } catch (error) {
        this.breach('clean', `a task threw ${error}`);
      }
    }
  }
}
