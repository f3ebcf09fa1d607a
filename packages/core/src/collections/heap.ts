export interface HeapEntry {
  due: number;
  /** Breaks ties: the lower comes first. */
  order: number;
  /** The heap's own note of where the entry is: -1 while it is in none. */
  position: number;
}

function precedes(a: HeapEntry, b: HeapEntry): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

/** Timed entries, earliest first. Adding one and removing any cost O(log n). */
export class Heap<E extends HeapEntry> {
  private readonly _entries: E[] = [];

  get size(): number {
    return this._entries.length;
  }

  peek(): E | undefined {
    return this._entries.length > 0 ? this._entries[0] : undefined;
  }

  push(entry: E): void {
    this._raise(entry, this._entries.length);
  }

  /** Does nothing for an entry that is in no heap. */
  remove(entry: E): void {
    const entries = this._entries;
    let hole = entry.position;
    if (hole < 0) return;
    entry.position = -1;
    const last = entries.pop()!;
    if (last === entry) return;
    // The last entry nearly always belongs near the bottom, so sinking the hole all the way saves comparisons.
    for (let child; (child = hole * 2 + 1) < entries.length; hole = child) {
      if (child + 1 < entries.length && precedes(entries[child + 1], entries[child])) child++;
      (entries[hole] = entries[child]).position = hole;
    }
    this._raise(last, hole);
  }

  /** All entries, earliest first. */
  toArray(): E[] {
    return this._entries.slice().sort((a, b) => (precedes(a, b) ? -1 : 1));
  }

  private _raise(entry: E, hole: number): void {
    const entries = this._entries;
    for (let parent; hole > 0 && precedes(entry, entries[(parent = (hole - 1) >> 1)]); hole = parent) {
      (entries[hole] = entries[parent]).position = hole;
    }
    (entries[hole] = entry).position = hole;
  }
}
