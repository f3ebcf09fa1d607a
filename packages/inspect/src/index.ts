export { inspect } from './inspect.js';
export type {
  InspectOptions,
  Inspector,
  SharedSnapshot,
  Snapshot,
  SnapshotEntry,
  StageSnapshot,
  SubscriptionSnapshot,
  Warning,
} from './types.js';
