import { hooks } from '@weirx/core/engine';
import { Tracker } from './graph/tracker.js';
import type { InspectOptions, Snapshot } from './types.js';
import { Snapshots } from './views/snapshots.js';
import { Warner } from './warnings/warner.js';

/** One `inspect()`, until its `stop()`. All that overlap share a tracker, and each sees what began after it did. */
export class Inspection {
  readonly tracker: Tracker = hooks.tracer instanceof Tracker ? hooks.tracer : new Tracker();
  readonly snapshots: Snapshots = new Snapshots();
  readonly warner: Warner;
  stopped = false;
  private readonly _since = this.tracker.graph.serial;

  constructor(settings: Required<InspectOptions>) {
    this.warner = new Warner(this.tracker, this._since, settings);
    this.tracker.watchers.add(this.warner);
    hooks.tracer = this.tracker;
  }

  snapshot(): Snapshot {
    const roots = this.stopped ? [] : [...this.tracker.graph.roots];
    return this.snapshots.take(
      roots.filter(({ serial }) => serial > this._since),
      this.tracker.graph.now(),
    );
  }

  stop(): void {
    const { tracker, warner } = this;
    if (this.stopped) return;
    this.stopped = true;
    warner.stop();
    tracker.watchers.delete(warner);
    if (tracker.watchers.size > 0) return;
    if (hooks.tracer === tracker) hooks.tracer = undefined;
    tracker.stop();
  }
}
