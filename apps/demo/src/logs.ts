import { statSync } from 'node:fs';
import { defer, finalize, map, mergeSorted, type Observable } from '@weirx/core';
import { cannotRead } from './failure.js';
import { readLog } from './input.js';
import { type Line, linesOf } from './line.js';
import { progressLine } from './progress.js';

export const nameOf = (file: string): string => (file === '-' ? 'standard input' : file);

/** The lines of all the files, from their starts to their ends. */
export function readLogs(files: string[], showProgress: boolean): Observable<Line> {
  return defer(() => {
    const size = files.reduce((total, file) => total + sizeOf(file), 0);
    const progress = showProgress ? progressLine(size) : undefined;
    const onRead = (read: number): void => progress?.next(read);
    return mergeByTime(files.map((file) => linesOf(nameOf(file), readLog(file, onRead)))).pipe(
      finalize(() => progress?.complete()),
    );
  });
}

/**
 * Always goes on with the log that is furthest behind, and so holds one line of each. A line's key is the latest time
 * that its log has reached, which never goes back, however the log itself jumps about.
 */
export function mergeByTime(logs: Observable<Line>[]): Observable<Line> {
  if (logs.length === 1) return logs[0];
  const keyed = logs.map((log) =>
    defer(() => {
      let reached = -Infinity;
      return log.pipe(
        map((line) => ({ line, reached: (reached = Math.max(reached, line.hit?.time ?? reached)) })),
      );
    }),
  );
  return mergeSorted(keyed, ({ reached }) => reached).pipe(map(({ line }) => line));
}

function sizeOf(file: string): number {
  try {
    return file === '-' ? 0 : statSync(file).size;
  } catch (error) {
    throw cannotRead(file, error);
  }
}
