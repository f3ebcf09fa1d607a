import { Subscription, type SubscriptionLike, type Unsubscribable } from '@weirx/core';
import { Handle, requireTeardown } from '../chain/teardown.js';

/** A subscription's place in a `CompositeSubscription`. */
export interface Member {
  readonly value: Unsubscribable;
}

/** Subscriptions that end together. */
export class CompositeSubscription extends Handle implements SubscriptionLike {
  private readonly _members = new Map<Member, Subscription>();

  get closed(): boolean {
    return this._subscription.closed;
  }

  /** Returns what `remove` takes. One that is added after the end is unsubscribed at once. */
  add(subscription: Unsubscribable): Member {
    const member = { value: subscription };
    const place = new Subscription(() => this._members.delete(member));
    place.add(requireTeardown('add', subscription));
    this._members.set(member, place);
    this._subscription.add(place);
    return member;
  }

  /** Unsubscribes it too. */
  remove(member?: Member): void {
    if (member) this._members.get(member)?.unsubscribe();
  }

  head(): Member | undefined {
    return this._members.keys().next().value;
  }

  tail(): Member | undefined {
    return [...this._members.keys()].at(-1);
  }

  length(): number {
    return this._members.size;
  }

  unsubscribe(): void {
    this._subscription.unsubscribe();
  }
}
