import type { VirtualTimeScheduler } from '@weirx/schedulers';

type Reaction = ((outcome: any) => unknown) | null | undefined;

/** A promise's callbacks run in microtasks, which virtual time would not wait for. These run in its own tasks. */
class VirtualPromise<T> implements PromiseLike<T> {
  private _outcome: { failed: boolean; result: unknown } | undefined;
  private readonly _waiting: (() => void)[] = [];

  constructor(private readonly _clock: VirtualTimeScheduler) {}

  // oxlint-disable-next-line unicorn/no-thenable -- being one is its purpose
  then<A, B>(onValue?: Reaction, onError?: Reaction): PromiseLike<A | B> {
    const next = new VirtualPromise<A | B>(this._clock);
    const react = (): void => {
      const { failed, result } = this._outcome!;
      const reaction = failed ? onError : onValue;
      if (reaction) next.settleBy(() => reaction(result));
      else next._settle(failed, result);
    };
    if (this._outcome) this._clock.schedule(react);
    else this._waiting.push(react);
    return next;
  }

  settleBy(work: () => any): void {
    let result;
    try {
      result = work();
    } catch (error) {
      return this._settle(true, error);
    }
    if (typeof result?.then !== 'function') return this._settle(false, result);
    result.then(
      (value: unknown) => this._settle(false, value),
      (error: unknown) => this._settle(true, error),
    );
  }

  private _settle(failed: boolean, result: unknown): void {
    this._outcome = { failed, result };
    for (const react of this._waiting.splice(0)) react();
  }
}

/** A thenable for what `work` returns or throws at `time`. */
export function settledAt<T>(clock: VirtualTimeScheduler, time: number, work: () => T): PromiseLike<T> {
  const promise = new VirtualPromise<T>(clock);
  clock.scheduleAt(() => promise.settleBy(work), time);
  return promise;
}
