import type { Observable } from './observable.js';

/**
 * A consumer that gives a stream up calls `closeUnread`, since a file given to `from` is open whether or not it has been
 * subscribed. The slot is filled once there is such a stream, so that other bundles lack the search for them.
 */
export const dropping: { closeUnread?: (stream: Observable<any>) => void } = {};
