import { Group } from '../chain/group.js';
import { type Cleanup, Handle, requireTeardown } from '../chain/teardown.js';

export class Disposable extends Handle {
  static create(action: () => void): Disposable {
    return new Disposable(requireTeardown('create', action));
  }

  static empty(): Disposable {
    return new Disposable();
  }

  get is_disposed(): boolean {
    return this._subscription.closed;
  }

  dispose(): void {
    this._subscription.unsubscribe();
  }
}

export class CompositeDisposable extends Disposable {
  private readonly _group = new Group(this._subscription);

  constructor(...disposables: (Cleanup | Cleanup[])[]) {
    super();
    for (const disposable of disposables.flat()) this._group.add('CompositeDisposable', disposable);
  }

  add(disposable: Cleanup): void {
    this._group.add('add', disposable);
  }

  remove(disposable: Cleanup): boolean {
    return this._group.remove(disposable);
  }

  clear(): void {
    this._group.clear();
  }
}
