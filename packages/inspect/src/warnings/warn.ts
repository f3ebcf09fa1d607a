import type { Place } from '../places/place.js';
import type { Warning } from '../types.js';

/** A stage or a consumer. */
export interface Culprit {
  readonly name: string;
  readonly place: Place;
  readonly serial: number;
}

/** Gives a warning about `culprit`, unless its place has had one of that kind. Only then is the message made. */
export type Warn = (kind: Warning['kind'], culprit: Culprit, message: () => string) => void;
