import { Observable, type Subscriber } from '@weirx/core';
import { Follower } from './follower.js';
import type { Outcome } from './outcome.js';

/** What states, computeds and held streams have in common: an outcome that can be read, and followed as a stream. */
export abstract class Cell<T> extends Observable<T> {
  /** Gives the current outcome, and makes it a dependency of whatever is running. Only for use inside a change. */
  abstract _read(): Outcome<T>;

  protected override _subscribe(subscriber: Subscriber<T>): void {
    new Follower(this, subscriber).start();
  }
}
