import type { Api } from '../library.js';
import { weigh } from '../trace.js';
import { type Leash, unleashed } from './leash.js';
import type { StagePlan } from './plan.js';
import type { Rule } from './rules.js';
import { configuredPrefetch, type World } from './world.js';

export type Operator = (source: any) => any;

export interface Recipe {
  /** What the first law may expect of its result. */
  rule: Rule;
  /** Builds one use of the export that the recipe is named after, which it gets as its first argument. */
  build(subject: any, kit: Kit): Operator;
  /** For the third law: the most values that it may have taken from its source. By default, any number. */
  intake?(kit: Kit): number;
  /** Whether it may read its source while its consumer is paused. */
  outruns?: boolean;
  /** Whether it does the same to a stream as to its pieces, wherever that is cut. */
  piecewise?: boolean;
  /** Whether it needs an option or a behaviour that the drop-in lacks. */
  native?: boolean;
}

/** A key is an export's name, or `name/variant`. */
export type Recipes = Record<string, Recipe>;

export function recipe(rule: Rule, build: Recipe['build'], rest?: Omit<Recipe, 'rule' | 'build'>): Recipe {
  return { rule, build, ...rest };
}

/** Where a kit gets the streams and operators that its stage asks for. */
export interface Supplier {
  stream(choice: number, leash: Leash): any;
  /** `cutByTime` says that the pauses decide which values each branch gets. */
  within(cutByTime: boolean, leash: Leash): Operator;
}

/** Turns a stage's raw material into arguments. A recipe must take its streams as it builds, and not in a callback. */
export class Kit {
  readonly api: Api;
  /** How many inner streams `project` has made. */
  projected = 0;
  /** The leash of the stage's source. */
  readonly leash: Leash;
  private _awaitsEarlierPart = false;

  constructor(
    readonly world: World,
    private readonly _stage: StagePlan,
    { intake, outruns }: Recipe,
    private readonly _outlet: Leash,
    private readonly _supplier: Supplier,
  ) {
    this.api = world.api;
    this.leash = {
      limit: () => intake?.(this) ?? Infinity,
      held: () => !outruns && _outlet.held(),
      isEarly: () => this._awaitsEarlierPart || this._isEarly,
    };
  }

  /** From 0 to 5. */
  number(slot = 0): number {
    return this._stage.numbers[slot];
  }

  /** From 1 to 3. */
  size(slot = 0): number {
    return (this.number(slot) % 3) + 1;
  }

  flag(slot = 0): boolean {
    return this.number(slot) % 2 === 1;
  }

  pick<T>(slot: number, ...choices: T[]): T {
    return choices[this.number(slot) % choices.length];
  }

  get scheduler(): unknown {
    return this.world.scheduler;
  }

  /** The most values that the stage may have given so far. */
  get given(): number {
    return this._outlet.limit();
  }

  /** How many values the stage's queue holds before it pauses the source. */
  get prefetch(): number {
    if (this.world.free) return Infinity;
    return this.world.library.config ? configuredPrefetch : this.size(2);
  }

  /** The options of an operator that queues, as an argument list. */
  get queue(): unknown[] {
    return this.world.library.config ? [] : [{ prefetch: this.prefetch }];
  }

  /** The last argument of an operator that takes a concurrency or options. */
  limit(concurrency: number): unknown {
    return this.world.library.config ? concurrency : { concurrency, prefetch: this.prefetch };
  }

  /** A stream to play beside the source, and on the same leash. `offset` 1 gives a second. */
  other(offset = 0): any {
    return this._supplier.stream(this.number(3) + offset, this.leash);
  }

  /** A stream to play before the source, of which nothing may start until this has ended. */
  earlier(): any {
    const stream = this._supplier.stream(this.number(3), { ...this.leash, isEarly: () => this._isEarly });
    this._awaitsEarlierPart = true;
    return stream.pipe(this.api.tap({ complete: () => (this._awaitsEarlierPart = false) }));
  }

  /** A stream that gets the consumer's pauses, but may be ahead by any number. */
  inner(offset = 0): any {
    return this._supplier.stream(this.number(3) + offset, this._pausesOnly);
  }

  /** A stream that is never paused. */
  control(offset = 0): any {
    return this._supplier.stream(this.number(3) + offset, unleashed);
  }

  /** Returns a function from a value to an inner stream. That is left bare at times, for the fast paths. */
  project(inner: any = this.inner()): (value: unknown) => any {
    const { api, world } = this;
    return (value) => {
      this._startWork();
      if (world.fuel-- <= 0) return api.EMPTY;
      return this.flag(1) ? inner.pipe(api.map((each: unknown) => weigh(value) * 1000 + weigh(each))) : inner;
    };
  }

  /** Returns a function that does a job for a value: it gives the value after a time that depends on it. */
  get job(): (value: unknown) => any {
    const { api, world } = this;
    return (value) => {
      this._startWork();
      return api.timer((weigh(value) % 3) * this.size(1) * 3, world.scheduler).pipe(api.map(() => value));
    };
  }

  /** A valve's switch. It ends up open, or it might be so only when the consumer is not. */
  get switching(): unknown {
    return this.api
      .interval(this.size() * 2)
      .pipe(this.api.map((tick: number) => tick % 2 === 0 || tick > 100));
  }

  /** The plan's operators for a group, a window or a shared branch. */
  within(cutByTime = false): Operator {
    return this._supplier.within(cutByTime, this._pausesOnly);
  }

  private get _pausesOnly(): Leash {
    return { limit: () => Infinity, held: this.leash.held, isEarly: this.leash.isEarly };
  }

  private get _isEarly(): boolean {
    return this._outlet.isEarly?.() ?? false;
  }

  private _startWork(): void {
    this.projected++;
    if (this._isEarly) this.world.breach('in turn', `${this._stage.recipe} called its function early`);
  }
}
