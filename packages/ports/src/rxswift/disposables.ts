import { expected } from '@weirx/core/engine';
import { type Cleanup, Handle, requireTeardown } from '../chain/teardown.js';
import { unlabelled } from './labels.js';

type Cleanups = Cleanup | readonly Cleanup[];

export class Disposable extends Handle {
  get isDisposed(): boolean {
    return this._subscription.closed;
  }

  dispose(): void {
    this._subscription.unsubscribe();
  }

  /** Puts it in a bag, which will dispose of it. */
  disposed(labels: { by: DisposeBag }): void {
    if (!(labels?.by instanceof DisposeBag)) throw expected('disposed', 'by', 'a DisposeBag', labels?.by);
    labels.by.insert(this);
  }
}

/** Nothing is deinitialized in JavaScript: call `dispose()`, or declare the bag with `using`. */
export class DisposeBag extends Disposable {
  constructor(...disposing: (Cleanups | { disposing: Cleanups } | undefined)[]) {
    super();
    this.insert(...disposing.flatMap((part) => unlabelled('disposing', part) ?? []));
  }

  insert(...disposables: Cleanups[]): void {
    for (const disposable of disposables.flat())
      this._subscription.add(requireTeardown('insert', disposable));
  }
}

export const Disposables = {
  /** One disposable for any number of actions and disposables. */
  create(...parts: (Cleanups | { with: () => void })[]): Disposable {
    const whole = new Disposable();
    for (const part of parts.flat())
      whole._subscription.add(requireTeardown('create', unlabelled('with', part)));
    return whole;
  },
};
