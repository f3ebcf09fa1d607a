import type { Subscriber } from '../../protocol/subscriber.js';
import type { Merger } from './merger.js';

/** Filled while a group or a window is being emitted, for a merger that has to queue it, or anything that was made of it. */
export const handingOut: {
  onQueue?: (merger: Merger<any, any>, name: string, down: Subscriber<any>) => void;
} = {};
