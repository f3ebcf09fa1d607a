import type { Root, Stage } from '../graph/stage.js';
import { mention } from '../places/place.js';
import { formatCount, formatTime } from '../views/figures.js';
import { isEndless, onlyListens } from './endless.js';
import type { Warn } from './warn.js';

/** Finds subscriptions that pile up, and inner streams that outlive their `takeUntil`. */
export class Leaks {
  /** The open subscriptions of each place. A shared stream's counts while it has no subscriber to be counted instead. */
  private readonly _open = new Map<string, Set<Root>>();
  private readonly _suspects = new Set<Stage>();

  constructor(
    private readonly _limits: { leakAfter: number; stallAfter: number },
    private readonly _warn: Warn,
  ) {}

  count(root: Root): void {
    const { site, key } = root.place;
    if (site === null) return;
    const open = this._open.get(key) ?? new Set();
    this._open.set(key, open.add(root));
    // The connection that has just lost its last subscriber may be about to end.
    if (open.size - (root.feeds ? 1 : 0) <= this._limits.leakAfter) return;
    this._warn('leak', root, () => {
      const many = `Over ${formatCount(this._limits.leakAfter)}`;
      return root.feeds
        ? `${many} streams shared by ${mention(root)} still run with no subscriber. Share with refCount: true, or end the source with takeUntil.`
        : `${many} subscriptions made by ${mention(root)} are open. Unsubscribe each when its owner goes, or end it with takeUntil or a signal.`;
    });
  }

  discount(root: Root): void {
    const open = this._open.get(root.place.key);
    if (open?.delete(root) && open.size === 0) this._open.delete(root.place.key);
  }

  /** Has the inner streams of `stage` looked at, until it ends. */
  suspect(stage: Stage): void {
    if (this._limits.stallAfter !== Infinity) this._suspects.add(stage);
  }

  /** Says whether any suspect is left. */
  check(now: number): boolean {
    const dueSince = now - this._limits.stallAfter;
    for (const stage of this._suspects) {
      const cleared = stage.ended || !(stage.cut || stage.children.size > this._limits.leakAfter);
      if (cleared || this._outlivesCut(stage, dueSince) || this._hoards(stage, dueSince))
        this._suspects.delete(stage);
    }
    return this._suspects.size > 0;
  }

  clear(): void {
    this._open.clear();
    this._suspects.clear();
  }

  private _outlivesCut(stage: Stage, dueSince: number): boolean {
    const { cut } = stage;
    if (!cut || cut.time > dueSince) return false;
    const inner = stage.inners.find(
      (each) => each.serial <= cut.serial && each.born <= dueSince && isEndless(each),
    );
    if (!inner) return false;
    const cutter = mention({ name: cut.by.name, place: cut.by });
    this._warn(
      'leak',
      stage,
      () =>
        `An inner stream of ${mention(stage)}, ${mention(inner)}, is still open ${formatTime(this._limits.stallAfter)} after ` +
        `${cutter} fired, which ends only what comes before it. Move ${cut.by.name} after ${stage.name}.`,
    );
    return true;
  }

  /** Any number of jobs or groups may run at once. Those that count only listen, and have done so for long. */
  private _hoards(stage: Stage, dueSince: number): boolean {
    const { leakAfter } = this._limits;
    const listeners = stage.inners.filter((inner) => inner.born <= dueSince && onlyListens(inner));
    if (listeners.length <= leakAfter) return false;
    this._warn(
      'leak',
      stage,
      () =>
        `Over ${formatCount(leakAfter)} inner streams of ${mention(stage)} are open, with nothing to end them. ` +
        'Use switchMap, or end each with take or takeUntil.',
    );
    return true;
  }
}
