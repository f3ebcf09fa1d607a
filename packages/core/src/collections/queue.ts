/** A first-in, first-out ring buffer. */
export class Queue<T> {
  size = 0;
  private _slots: (T | undefined)[] = [];
  private _head = 0;

  /** @internal Keeps Vue's `reactive` out, or an effect that feeds a subject would depend on what that has queued. */
  get __v_skip(): boolean {
    return true;
  }

  push(value: T): void {
    if (this.size === this._slots.length) {
      // The length stays a power of two, so that a mask can wrap an index.
      this._slots = this.toArray().concat(new Array(this.size || 4));
      this._head = 0;
    }
    this._slots[(this._head + this.size++) & (this._slots.length - 1)] = value;
  }

  /** Removes the oldest value. The queue must not be empty. */
  shift(): T {
    const slots = this._slots;
    const value = slots[this._head] as T;
    slots[this._head] = undefined;
    this._head = (this._head + 1) & (slots.length - 1);
    // A burst that has passed should not keep its memory.
    if (--this.size === 0 && slots.length > 1024) this.clear();
    return value;
  }

  /** The value that has `index` older ones before it. */
  at(index: number): T {
    return this._slots[(this._head + index) & (this._slots.length - 1)] as T;
  }

  toArray(): T[] {
    const older = this._slots.slice(this._head, this._head + this.size);
    return older.concat(this._slots.slice(0, this.size - older.length)) as T[];
  }

  clear(): void {
    this._slots = [];
    this.size = this._head = 0;
  }
}
