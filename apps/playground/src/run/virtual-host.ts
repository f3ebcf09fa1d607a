import { Subscription } from '@weirx/core';
import type { VirtualTimeScheduler } from '@weirx/schedulers';

/** Replaces a property until `owner` is unsubscribed. */
export function replace(owner: Subscription, target: object, name: string, value: unknown): void {
  const original = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
  owner.add(() =>
    original ? Object.defineProperty(target, name, original) : Reflect.deleteProperty(target, name),
  );
}

/** What `setTimeout` and `setInterval` give. As in Node, `unref` says that it need not keep the program running. */
class Timer extends Subscription {
  inBackground = false;

  ref(): this {
    this.inBackground = false;
    return this;
  }

  unref(): this {
    this.inBackground = true;
    return this;
  }
}

/** Puts the global timers and clocks on a scheduler, for the user's code and the packages alike, until `owner` ends. */
export class VirtualHost {
  private readonly _timers = new Set<Timer>();

  constructor(
    private readonly _scheduler: VirtualTimeScheduler,
    owner: Subscription,
  ) {
    const now = (): number => _scheduler.now();
    const clear = (timer: unknown): void => void (timer instanceof Timer && timer.unsubscribe());
    const globals = {
      setTimeout: this._starter('setTimeout', false),
      setInterval: this._starter('setInterval', true),
      requestAnimationFrame: (draw: (time: number) => void) => setTimeout(() => draw(now()), 16),
      clearTimeout: clear,
      clearInterval: clear,
      cancelAnimationFrame: clear,
      Date: new Proxy(Date, {
        construct: (real, args, kind) => Reflect.construct(real, args.length > 0 ? args : [now()], kind),
      }),
    };
    replace(owner, Date, 'now', () => Math.floor(now()));
    replace(owner, performance, 'now', now);
    replace(owner, AbortSignal, 'timeout', (delay: number) => {
      const controller = new AbortController();
      setTimeout(() => controller.abort(new DOMException('The operation timed out', 'TimeoutError')), delay);
      return controller.signal;
    });
    for (const [name, value] of Object.entries(globals)) replace(owner, globalThis, name, value);
  }

  /** Whether nothing is left to run but timers in the background. */
  get idle(): boolean {
    const { pending } = this._scheduler;
    return pending <= this._timers.size && [...this._timers].every((timer) => timer.inBackground);
  }

  private _starter(name: string, repeats: boolean): unknown {
    return (action: (...args: unknown[]) => void, delay?: number, ...args: unknown[]): Timer => {
      if (typeof action !== 'function') throw new TypeError(`${name}: the first argument must be a function`);
      // With no period at all, an interval would keep the clock from moving.
      const wait = Number(delay) > 0 ? Number(delay) : Number(repeats);
      const timer = new Timer();
      const run = (): void => {
        if (!repeats) timer.unsubscribe();
        action(...args);
        if (!timer.closed) task = this._scheduler.schedule(run, wait);
      };
      let task = this._scheduler.schedule(run, wait);
      this._timers.add(timer);
      timer.add(() => {
        task.unsubscribe();
        this._timers.delete(timer);
      });
      return timer;
    };
  }
}
