import { Subscription } from '@weirx/core';
import { type Cleanup, requireTeardown } from './teardown.js';

/** Cleanups that end with their owner, as the composite subscriptions of the dialects hold them. */
export class Group {
  private readonly _members = new Map<Cleanup, Subscription>();

  constructor(private readonly _owner: Subscription) {}

  get size(): number {
    return this._members.size;
  }

  /** One that is added after the owner has ended runs at once. */
  add(name: string, cleanup: Cleanup): void {
    if (this._members.has(cleanup)) return;
    const member = new Subscription(() => this._members.delete(cleanup));
    member.add(requireTeardown(name, cleanup));
    this._members.set(cleanup, member);
    this._owner.add(member);
  }

  /** Runs the cleanup, and returns whether it was a member. */
  remove(cleanup: Cleanup): boolean {
    const member = this._members.get(cleanup);
    member?.unsubscribe();
    return member !== undefined;
  }

  clear(): void {
    const leaving = new Subscription();
    for (const member of this._members.values()) leaving.add(member);
    leaving.unsubscribe();
  }
}
