import { Group } from '../chain/group.js';
import { type Cleanup, Handle, requireTeardown } from '../chain/teardown.js';

export class Disposable extends Handle {
  static create(action: () => void): Disposable {
    return new Disposable(requireTeardown('create', action));
  }

  static get empty(): Disposable {
    return new Disposable();
  }

  static isDisposable(candidate: unknown): candidate is { dispose(): void } {
    return typeof (candidate as Disposable | undefined)?.dispose === 'function';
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

/** Disposes of its member once it has itself been disposed of, and so have all that `getDisposable` gave out. */
export class RefCountDisposable extends Disposable {
  private readonly _member: Disposable;
  private _users = 1;

  constructor(member: Cleanup) {
    super();
    this._member = new Disposable(requireTeardown('RefCountDisposable', member));
    this._subscription.add(() => this._release());
  }

  override get isDisposed(): boolean {
    return this._member.isDisposed;
  }

  getDisposable(): Disposable {
    this._users++;
    return new Disposable(() => this._release());
  }

  private _release(): void {
    if (--this._users === 0) this._member.dispose();
  }
}
