import { show } from '../trace.js';
import type { Kit, Operator } from './kit.js';

/** Holds an operator that queues to this: each value that it reads is either used or discarded, once. */
export class Custody {
  private readonly _held: unknown[] = [];

  constructor(private readonly _kit: Kit) {
    _kit.world.track('a value that was neither used nor discarded', () => this._held.length);
  }

  /** Goes just before the operator. */
  get entry(): Operator {
    return this._kit.api.tap((value: unknown) => this._held.push(value));
  }

  /** To be called with each value that is used, and to be given as `onDiscard`. */
  readonly release = (value: unknown): void => {
    const index = this._held.indexOf(value);
    if (index >= 0) this._held.splice(index, 1);
    else this._kit.world.breach('no loss', `${show(value)} was used or discarded twice`);
  };

  /** Makes a call of `use` count as the use of its value. */
  using<A extends unknown[], R>(use: (value: unknown, ...rest: A) => R): typeof use {
    return (value, ...rest) => {
      this.release(value);
      return use(value, ...rest);
    };
  }
}
