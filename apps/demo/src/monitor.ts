import {
  count,
  defaultIfEmpty,
  filter,
  forkJoin,
  lines,
  map,
  type Observable,
  reduce,
  take,
} from '@weirx/core';
import { connect, share } from '@weirx/multicast';
import { type Alerts, watchErrors } from './alert.js';
import { parseHit } from './hit.js';
import { PathTally } from './path-tally.js';
import { Traffic } from './traffic.js';

export interface Report {
  requests: number;
  bytes: bigint;
  status: Map<number, number>;
  paths: PathTally;
  traffic: Traffic;
  alerts: Alerts;
  skipped: number;
  /** The number of the first line that did not parse. */
  firstSkipped: number | undefined;
}

/** Reads a log once, shares its lines among all the views, and emits their results when it ends. */
export function monitor(chunks: Observable<string | Uint8Array>): Observable<Report> {
  return chunks.pipe(
    lines(),
    map((text, index) => ({ text, number: index + 1, hit: parseHit(text) })),
    connect((log) => {
      const hits = log.pipe(
        map((line) => line.hit),
        filter((hit) => hit !== undefined),
        share(),
      );
      const skipped = log.pipe(
        filter((line) => !line.hit && line.text.trim() !== ''),
        map((line) => line.number),
      );
      return forkJoin({
        requests: hits.pipe(count()),
        bytes: hits.pipe(reduce((total, hit) => total + hit.bytes, 0n)),
        status: hits.pipe(
          reduce(
            (counts, { status }) => counts.set(status, (counts.get(status) ?? 0) + 1),
            new Map<number, number>(),
          ),
        ),
        paths: hits.pipe(reduce((paths, hit) => paths.add(hit.path), new PathTally())),
        traffic: hits.pipe(reduce((traffic, hit) => traffic.add(hit.time), new Traffic())),
        alerts: watchErrors(hits),
        skipped: skipped.pipe(count()),
        firstSkipped: skipped.pipe(take(1), defaultIfEmpty(undefined)),
      });
    }),
  );
}
