import type { Timestamp } from '@weirx/core';
import type { AlertState } from './alert.js';
import { isServerError } from './hit.js';
import type { Line } from './line.js';
import { PathTally } from './path-tally.js';
import { Traffic } from './traffic.js';

/** The figures so far. None of them but the alerts depends on the order of the lines. */
export class Report {
  requests = 0;
  bytes = 0n;
  readonly status = new Map<number, number>();
  readonly paths = new PathTally();
  readonly traffic = new Traffic();
  readonly serverErrors = new Traffic();
  /** `unjudged` counts the server errors that came too far out of order for the alert. */
  readonly alerts = { changes: [] as Timestamp<AlertState>[], unjudged: 0 };
  /** How many lines did not parse, and the first of them. */
  skipped = 0;
  firstSkipped: Line | undefined = undefined;

  constructor(readonly logs: string[]) {}

  add(line: Line): void {
    const { hit } = line;
    if (hit) {
      this.requests++;
      this.bytes += hit.bytes;
      this.status.set(hit.status, (this.status.get(hit.status) ?? 0) + 1);
      this.paths.add(hit.path);
      this.traffic.add(hit.time);
      if (isServerError(hit)) this.serverErrors.add(hit.time);
    } else if (line.text.trim() !== '') {
      this.skipped++;
      this.firstSkipped ??= line;
    }
  }
}
