import { Lineup } from '../../keeping/lineup.js';
import type { Observable } from '../../observable/observable.js';
import type { Subscriber } from '../../protocol/subscriber.js';
import { handingOut } from '../flatten/handing-out.js';
import type { Merger } from '../flatten/merger.js';

/** The groups or windows in one merger's queue. Those that wait for a slot only because of a pause keep their values. */
class WaitingParts {
  private readonly _parts: Observable<unknown>[] = [];
  /** For each, how many inner streams start before it. */
  private readonly _turns: number[] = [];
  private readonly _lineup: Lineup;
  private _first = 0;

  constructor(
    private readonly _merger: Merger<any, any>,
    name: string,
    down: Subscriber<any>,
  ) {
    this._lineup = new Lineup(name, down, {
      any: () => this._firstWaiting() < this._parts.length,
      list: () => this._parts.slice(this._firstWaiting()),
    });
    _merger.onRunning = (inner) => this._lineup.started(inner);
  }

  add(part: Observable<unknown>): void {
    const { _merger: merger, _lineup: lineup, _parts: parts, _turns: turns } = this;
    const noneWaited = this._firstWaiting() === parts.length;
    if (this._first * 2 >= parts.length) {
      for (const list of [parts, turns]) list.splice(0, this._first);
      this._first = 0;
    }
    parts.push(part);
    turns.push(merger.started + merger.waiting);
    lineup.expect(part);
    if (noneWaited) for (const inner of merger.running) lineup.watch(inner);
  }

  private _firstWaiting(): number {
    while (this._turns[this._first] < this._merger.started) this._first++;
    return this._first;
  }
}

const waiting = /* @__PURE__ */ new WeakMap<Merger<any, any>, WaitingParts>();

/** Emits a group or a window. */
export function handOut(part: Observable<any>, down: Subscriber<any>): void {
  const outer = handingOut.onQueue;
  handingOut.onQueue = (merger, name, consumer) => {
    // A merger of a list has a lineup of its own.
    if (consumer.gate === null || (merger.onRunning && !waiting.has(merger))) return;
    if (!waiting.has(merger)) waiting.set(merger, new WaitingParts(merger, name, consumer));
    waiting.get(merger)!.add(part);
  };
  try {
    down.next(part);
  } finally {
    handingOut.onQueue = outer;
  }
}
