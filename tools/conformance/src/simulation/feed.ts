import type { Api } from '../library.js';
import type { Leash } from './leash.js';
import type { SourcePlan } from './plan.js';
import type { Traits } from './traits.js';
import type { World } from './world.js';

export interface SourceRecipe {
  traits: Omit<Traits, 'values' | 'mayFail'>;
  /** Whether it heeds the plan's `fails`. */
  canFail: boolean;
  build(feed: Feed): any;
}

/** Turns a source's plan into values and times, and holds the source to the third and fourth laws. */
export class Feed {
  readonly api: Api;
  readonly values: number[];
  /** Whether it is read with promises. */
  awaited = false;
  private _subscriptions = 0;
  private _open = 0;
  private _made = 0;

  /** `first` is its first value, so that each source's values can be told apart. */
  constructor(
    readonly world: World,
    readonly plan: SourcePlan,
    readonly first: number,
    private readonly _leash: Leash,
  ) {
    this.api = world.api;
    this.values = Array.from({ length: plan.count }, (_, index) => first + index);
    world.track(plan.recipe, () => (this.closesLate ? 0 : this._open));
  }

  /** Like RxJS, the drop-in lets a read be answered before it closes the source. */
  get closesLate(): boolean {
    return this.awaited && this.world.library.config !== undefined && !this.world.ranOut;
  }

  /** The time before the value at `index`, or before the end. */
  gap(index: number): number {
    return this.plan.gaps[index % this.plan.gaps.length];
  }

  /** It has no stack, which would take longer to make than the rest of a run. */
  get failure(): object {
    return { failed: this.first };
  }

  /** Counts a subscription, until the function that it returns is called. */
  open(): () => void {
    let closed = false;
    if (this._leash.isEarly?.()) this.world.breach('in turn', `${this.plan.recipe} was started early`);
    this._subscriptions++;
    this._open++;
    return () => {
      if (!closed) this._open--;
      closed = true;
    };
  }

  /** For a source that can wait to call as it sets about a value. `inFlight` is how many it may hold by itself. */
  making(inFlight = 0): void {
    const { world, plan, _leash: leash } = this;
    if (leash.held()) world.breach('bounded', `${plan.recipe} was read while the consumer was paused`);
    // What an earlier subscription left in a queue is in no account.
    if (++this._made > leash.limit() + inFlight && this._subscriptions <= 1) {
      world.breach(
        'bounded',
        `${plan.recipe} has given ${this._made} values, with room for ${leash.limit()}`,
      );
    }
  }

  end(observer: Api): void {
    if (this.plan.fails) observer.error(this.failure);
    else observer.complete();
  }

  /** Sends the values and the end into an observer, each at its time. Returns a function that stops it. */
  play(observer: Api): () => void {
    const { values, world } = this;
    let stopped = false;
    const send = (index: number): void => {
      if (index === values.length) return this.end(observer);
      observer.next(values[index]);
      if (stopped) return;
      if (this.gap(index + 1) === 0) send(index + 1);
      else task = world.after(this.gap(index + 1), () => send(index + 1));
    };
    let task = world.after(this.gap(0), () => send(0));
    return () => {
      stopped = true;
      task.unsubscribe();
    };
  }
}
