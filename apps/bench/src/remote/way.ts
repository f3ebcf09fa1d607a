export interface Row {
  id: number;
  name: string;
  score: number;
}

export const rowAt = (id: number): Row => ({ id, name: `row ${id % 1000}`, score: id / 8 });

/** Asks the other end for `count` rows, and resolves when `take` has had them all. */
export type Fetch = (count: number, take: (row: Row) => void) => Promise<unknown>;

/** One way to get rows across. The two functions run at the two ends. */
export interface Way<Near, Far> {
  /** How many rows are timed: fewer where a million would take long. */
  count: number;
  serve(end: Far): unknown;
  connect(end: Near): Fetch | Promise<Fetch>;
}
