import type { Place } from '../places/place.js';
import { type Cut, downstreamFrom, type Root, type Stage } from './stage.js';
import type { Tap } from './tap.js';

/** What is known of a subject, which may carry a shared stream, a group or a window. */
export class Hot {
  readonly members: Set<Tap> = new Set();
  /** The shared stream's subscription to its source. */
  connection: Root | null = null;
  /** For a group or a window: the stage that made it, and what it emitted while it had yet to be subscribed. */
  part: { readonly kind: 'group' | 'window'; readonly maker: Stage; missed: number | null } | null = null;
  /** The moment, in the tracker's count, at which it last emitted. */
  emittedAt = 0;
  /** For each pipeline that has listened to it, by its last stage, the `emittedAt` at which that left. */
  heardBy: WeakMap<Stage, number> | null = null;

  /** The `takeUntil` that has ended the shared source. */
  cut: Cut | null = null;

  /** Where it was made, if it is a state. */
  state: Place | null = null;

  /** One that `replays` gives a late subscriber what it missed. */
  constructor(readonly replays: boolean) {}

  join(member: Tap): void {
    member.hot = this;
    this.members.add(member);
    if (this.part) (this.part.maker.parts ??= new Set()).add(member);
  }

  leave(member: Tap): void {
    member.hot = null;
    this.members.delete(member);
    this.part?.maker.parts?.delete(member);
  }
}

/** Whether `member` listens to a group for `maker` itself, to learn when to close it. */
export function isDuration(member: Tap, maker: Stage): boolean {
  return downstreamFrom(member.first).includes(maker);
}
