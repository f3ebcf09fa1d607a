/** A place in a ring, which it can leave in O(1). A link with no item marks where its ring begins. */
export class Link<T> {
  next: Link<T> = this;
  private _previous: Link<T> | null = this;

  constructor(
    readonly item?: T,
    /** When it joined, for a walk that must stop short of those who join while it goes on. */
    readonly arrival = 0,
  ) {}

  insertBefore(next: Link<T>): this {
    this.next = next;
    this._previous = next._previous;
    next._previous!.next = this;
    next._previous = this;
    return this;
  }

  /** Leaves the ring. `next` stays as it is, since a walk round the ring may be standing here. */
  unsubscribe(): void {
    const previous = this._previous;
    if (previous === null) return;
    previous.next = this.next;
    this.next._previous = previous;
    this._previous = null;
  }
}
