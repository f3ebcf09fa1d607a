/** A library's exports. The harness calls RxJS and weirx through the same untyped names. */
export type Api = Record<string, any>;

export interface Library {
  api: Api;
  /** The exports of `rxjs/operators`, for the names that mean something else at the top level. */
  operators?: Api;
  /** Makes a virtual scheduler with RxJS's interface that stops after `frames`. */
  makeScheduler(frames: number): any;
  /** Whether `subscribe` takes `{ scheduler }`. */
  carriesScheduler?: boolean;
  /** Whether its stages are probed. Ours are not, since that would keep them from fusing. */
  probed?: boolean;
}

/** How a run holds its sources back. */
export interface Flow {
  /** Given to every operator that queues. */
  prefetch?: number;
  /** Consumes through a publisher, asking for each value in a later task than the one before. */
  oneAtATime?: boolean;
}
