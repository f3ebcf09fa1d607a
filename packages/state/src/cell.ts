import { Observable, type Subscriber } from '@weirx/core';
import { Follower } from './follower.js';
import type { Outcome } from './outcome.js';

/** What states, computeds and held streams have in common: an outcome that can be read, and followed as a stream. */
export abstract class Cell<T> extends Observable<T> {
  /** Gives the current outcome, and makes it a dependency of whatever is running. Only for use inside a change. */
  abstract _read(): Outcome<T>;

  /** Vue leaves an object with a tag of its own alone, and would otherwise wrap the whole graph in proxies. */
  get [Symbol.toStringTag](): string {
    return 'State';
  }

  protected override _subscribe(subscriber: Subscriber<T>): void {
    new Follower(this, subscriber).start();
  }
}
