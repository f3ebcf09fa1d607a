import { Group } from '../chain/group.js';
import { type Cleanup, Handle, requireTeardown } from '../chain/teardown.js';

export class Disposable extends Handle {
  static create(action: () => void): Disposable {
    return new Disposable(requireTeardown('create', action));
  }

  static get empty(): Disposable {
    return new Disposable();
  }

  get isDisposed(): boolean {
    return this._subscription.closed;
  }

  dispose(): void {
    this._subscription.unsubscribe();
  }
}

/** Disposes of its members together. */
export class CompositeDisposable extends Disposable {
  private readonly _members = new Group(this._subscription);

  constructor(...members: (Cleanup | Cleanup[])[]) {
    super();
    members.flat().forEach((member) => this._members.add('CompositeDisposable', member));
  }

  get length(): number {
    return this._members.size;
  }

  add(member: Cleanup): void {
    this._members.add('add', member);
  }

  remove(member: Cleanup): boolean {
    return this._members.remove(member);
  }
}

/** Holds one member, and disposes of it when it is replaced. */
export class SerialDisposable extends Disposable {
  private readonly _members = new Group(this._subscription);
  private _current: Cleanup | null = null;

  getDisposable(): Cleanup | null {
    return this.isDisposed ? null : this._current;
  }

  setDisposable(member: Cleanup | null): void {
    const previous = this._current;
    if (member) this._members.add('setDisposable', member);
    this._current = member;
    if (previous && previous !== member) this._members.remove(previous);
  }
}

export class SingleAssignmentDisposable extends SerialDisposable {
  override setDisposable(member: Cleanup | null): void {
    if (this.getDisposable())
      throw new Error('setDisposable: it has one already; use a SerialDisposable to replace it');
    super.setDisposable(member);
  }
}
