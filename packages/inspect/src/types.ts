export interface InspectOptions {
  /** Takes each warning, in place of the console. */
  onWarning?: (warning: Warning) => void;
  /** For how many milliseconds a pipeline may stand still, or an inner stream outlive a `takeUntil`: 10,000 by default. */
  stallAfter?: number;
  /** How many values may wait in one queue, beyond any larger size that it was given: 10,000 by default. */
  backlogAfter?: number;
  /** How many subscriptions from one place may be open: 1,000 by default. */
  leakAfter?: number;
}

export interface Inspector {
  /** The open subscriptions, as plain JSON. */
  snapshot(): Snapshot;
  /** The open subscriptions, as a tree for a terminal. */
  report(): string;
  /** Ends the watch. The pipelines go on. */
  stop(): void;
}

export interface Warning {
  kind: 'stall' | 'lost' | 'backlog' | 'leak';
  /** As `file:line`. */
  site: string;
  /** What has happened, and the remedy. */
  message: string;
}

export interface Snapshot {
  /** Oldest first. */
  subscriptions: SubscriptionSnapshot[];
  /** Each shared stream that is connected to its source, and each state that has a subscriber, once. */
  shared: SharedSnapshot[];
}

/** What all the entries of a snapshot have. Those of one place are folded into one, whose figures are sums. */
export interface SnapshotEntry {
  /** Unique in a snapshot, and the same in the next. */
  id: string;
  /** The function that was called, such as `map` or `subscribe`. */
  name: string;
  /** As `file:line`, or `null` where that is not known. */
  site: string | null;
  /** How many are folded into this entry. */
  count: number;
  /** Of the oldest, in milliseconds. */
  age: number;
}

export interface SubscriptionSnapshot extends SnapshotEntry {
  /** How many values wait in the consumer's buffer. */
  queued: number;
  /** For one that serves a remote stream: how many more values it may send. */
  credit: number | null;
  /** The last stage of the pipeline. */
  stage: StageSnapshot;
}

export interface SharedSnapshot extends SnapshotEntry {
  /** The subscriptions and the other shared streams that listen to it, and how many times each does. */
  subscribers: { id: string; site: string | null; count: number }[];
  /** The last stage before the sharing. A `state` or a `computed` has only itself. */
  stage: StageSnapshot;
}

export interface StageSnapshot extends SnapshotEntry {
  /** What it is to the stage that it emits into: the stream that was piped, another that it began with, or a later one. */
  role: 'source' | 'input' | 'inner';
  /** How many values it has had: `null` for a source. */
  in: number | null;
  out: number;
  queued: number;
  /** How many inner streams or jobs it runs. */
  running: number;
  /** For how many milliseconds the oldest of those has run, or `null` if none does. */
  oldest: number | null;
  /** The limiter of a `mapAsync`, with the figures of all who share it. A pipeline that waits counts as one. */
  limiter: { running: number; waiting: number } | null;
  /** For a remote stream: how many more values the peer may send. */
  credit: number | null;
  /** How many promises it waits for. */
  promises: number;
  /** How many timers it waits for. */
  timers: number;
  paused: boolean;
  /** The operator or the consumer at which the pause begins. */
  pausedBy: { name: string; site: string | null } | null;
  /** Whether it has ended, and is shown only because the stage after it has not. */
  ended: boolean;
  /** The `id` of the shared stream that it listens to. */
  shared: string | null;
  /** What emits into it from its start. An operator's source comes first. */
  inputs: StageSnapshot[];
  /** Its running inner streams. */
  inners: StageSnapshot[];
}
