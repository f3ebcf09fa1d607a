/** How far a stream may run ahead just now, by what lies between it and the consumer. */
export interface Leash {
  /** The most values that it may have given so far. */
  limit(): number;
  /** Whether the consumer is paused, and every operator on the way passes that on. */
  held(): boolean;
  /** Whether it is part of a later part of a sequence, whose turn has not come. */
  isEarly?(): boolean;
}

/** For a control input, and for a source whose consumer never pauses. */
export const unleashed: Leash = { limit: () => Infinity, held: () => false };
