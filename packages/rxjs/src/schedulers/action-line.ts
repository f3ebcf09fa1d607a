import { Heap, type HeapEntry } from '@weirx/core/engine';

interface Place<A> extends HeapEntry {
  readonly action: A;
}

/** Where an action belongs in a line that is not first come, first served. */
export type Ranking<A> = (action: A) => Pick<HeapEntry, 'due' | 'order'>;

/** An array is fast enough up to this length, and a longer one is put up with for this many changes. */
const patience = 1024;

/**
 * The actions that wait on a scheduler. RxJS shows them as a plain array, which callers read and change, and in
 * which each change costs O(n). So a long line that nobody is looking at moves to a heap, until somebody does.
 */
export class ActionLine<A> {
  private _array: A[] = [];
  /** While it has any actions, it has them all. */
  private _heap = new Heap<Place<A>>();
  private readonly _places = new Map<A, Place<A>>();
  private _slowChanges = 0;
  private _arrivals = 0;

  constructor(private readonly _rank?: Ranking<A>) {}

  get array(): A[] {
    if (this._heap.size > 0) {
      for (const { action } of this._heap.toArray()) this._array.push(action);
      this._dropHeap();
    }
    this._slowChanges = 0;
    return this._array;
  }

  set array(actions: A[]) {
    this._dropHeap();
    this._array = actions;
  }

  get first(): A | undefined {
    return this._heap.size > 0 ? this._heap.peek()!.action : this._array.at(0);
  }

  /** False only if the last action is known to fail `test`, or there is none. */
  mayEndWith(test: (action: A) => boolean): boolean {
    return this._heap.size > 0 || (this._array.length > 0 && test(this._array.at(-1)!));
  }

  add(action: A): void {
    if (this._usesHeap()) this._pile(action);
    else if (this._rank) this._array.splice(this._indexFor(action, this._rank), 0, action);
    else this._array.push(action);
  }

  shift(): A | undefined {
    return this._usesHeap() ? this._take(this._heap.peek()) : this._array.shift();
  }

  remove(action: A): void {
    if (this._usesHeap()) return void this._take(this._places.get(action));
    const index = this._array.indexOf(action);
    if (index >= 0) this._array.splice(index, 1);
  }

  private _indexFor(action: A, rank: Ranking<A>): number {
    const { due, order } = rank(action);
    let low = 0;
    for (let high = this._array.length; low < high;) {
      const middle = (low + high) >>> 1;
      const other = rank(this._array[middle]);
      if ((other.due - due || other.order - order) <= 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private _usesHeap(): boolean {
    if (this._array.length > patience && ++this._slowChanges > patience) {
      for (const action of this._array.splice(0)) this._pile(action);
    }
    return this._heap.size > 0;
  }

  private _pile(action: A): void {
    const { due, order } = this._rank?.(action) ?? { due: 0, order: this._arrivals++ };
    const place = { action, due, order, position: -1 };
    this._places.set(action, place);
    this._heap.push(place);
  }

  private _take(place: Place<A> | undefined): A | undefined {
    if (!place) return undefined;
    this._heap.remove(place);
    // An action that was scheduled twice keeps its later place.
    if (this._places.get(place.action) === place) this._places.delete(place.action);
    return place.action;
  }

  private _dropHeap(): void {
    this._heap = new Heap();
    this._places.clear();
  }
}
