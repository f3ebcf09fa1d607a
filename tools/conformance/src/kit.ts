import type { Api } from './library.js';
import type { Stage, StreamPlan } from './scenario.js';
import { weigh } from './trace.js';
import type { World } from './world.js';

type Callback = (...args: any[]) => any;

/** Builds one use of an export, which it gets as its first argument. A key is `name` or `name/variant`. */
export type Recipes = Record<string, (subject: any, kit: Kit) => any>;

/** After this many calls a projection returns a dull stream, so that every loop ends and no pipeline explodes. */
const mostProjections = 8;

/** Turns a stage's raw material into arguments. Every callback logs its calls, and may be the stage's mishap. */
export class Kit {
  readonly api: Api;
  readonly streams: any[];
  private readonly _trip: () => void;

  constructor(
    readonly world: World,
    readonly stage: Stage,
    readonly label: string,
  ) {
    this.api = world.api;
    this.streams = stage.streams.map((plan, index) => world.stream(plan, label, `stream${index}`));
    this._trip = world.tripwire(label, stage.mishap);
  }

  /** From 0 to 5. */
  number(slot = 0): number {
    return this.stage.numbers[slot];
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

  /** The value as an argument list, or no argument at all. */
  maybe(slot: number, value: unknown): unknown[] {
    return this.flag(slot) ? [value] : [];
  }

  get stream(): any {
    return this.streams[0];
  }

  /** For an argument that must be a scheduler. */
  get scheduler(): any {
    return this.world.scheduler;
  }

  /** For a timed operator's optional scheduler, as an argument list. */
  get clock(): any[] {
    return this.world.inheritsScheduler ? [] : [this.scheduler];
  }

  /** The options of an operator that queues, as an argument list. */
  get prefetch(): unknown[] {
    const { prefetch } = this.world.flow;
    return prefetch ? [{ prefetch }] : [];
  }

  get concurrency(): unknown {
    const concurrency = this.pick(0, undefined, 1, 2);
    const { prefetch } = this.world.flow;
    return prefetch ? { concurrency, prefetch } : concurrency;
  }

  callback(name: string, body: Callback = () => {}): Callback {
    return (...args) =>
      this.world.within(`${this.label} runs`, () => {
        this.world.trace.log(`${this.label}.${name}`, ...args);
        this._trip();
        return body(...args);
      });
  }

  get predicate(): Callback {
    return this.callback('predicate', (value) => (weigh(value) + this.number(3)) % 3 !== 0);
  }

  get key(): Callback {
    return this.callback('key', (value) => weigh(value) % 3);
  }

  get same(): Callback {
    return this.callback('same', (a, b) => weigh(a) % 2 === weigh(b) % 2);
  }

  get combine(): Callback {
    return this.callback('combine', (...values) => weigh(values) % 7);
  }

  /** Returns each of the stage's streams in turn, and at last an empty one that ends with `end`. */
  projection(name = 'project', end: StreamPlan['end'] = 'complete'): Callback {
    const last = this.world.stream({ kind: 'array', events: [], end, endGap: 0 }, this.label, `${name}Last`);
    let calls = 0;
    return this.callback(name, () =>
      calls < mostProjections ? this.streams[calls++ % this.streams.length] : last,
    );
  }

  get project(): Callback {
    return this.projection();
  }

  /** For a callback that is asked again whenever its stream signals. */
  get closing(): Callback {
    return this.projection('closing', 'never');
  }

  /** Applies an operator to a stream of streams. */
  overStreams(operator: Callback): Callback {
    return this.api.pipe(this.api.map(this.project), operator);
  }

  /** Follows an operator that emits streams with one of several ways to consume them. */
  unnested(operator: Callback): Callback {
    const { api, world } = this;
    let seen = 0;
    const watch = (inner: any): number => {
      const index = seen++;
      world.watch(inner, `${this.label}.inner${index}`, () =>
        world.within(`${this.label} emits`, this._trip),
      );
      return index;
    };
    const tagged = (inner: any, index: number): any =>
      inner.pipe(api.map((value: unknown) => [index, value]));
    const consume = this.pick(
      3,
      api.mergeMap(tagged),
      world.synchronous ? api.switchMap(tagged) : api.map(watch),
      api.mergeMap((inner: any) => inner.pipe(api.toArray())),
      api.mergeMap((inner: any) => inner.pipe(api.take(1))),
      api.concatMap(tagged),
    );
    return api.pipe(operator, consume);
  }
}
