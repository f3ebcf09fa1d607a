import { closeSync, readSync, statSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import {
  concat,
  concatWith,
  defer,
  EMPTY,
  endWith,
  exhaustMapLatest,
  filter,
  from,
  interval,
  merge,
  mergeAll,
  mergeMap,
  Observable,
  onErrorResumeNext,
  takeUntil,
  tap,
  throttleTime,
  timer,
} from '@weirx/core';
import { connect, share } from '@weirx/multicast';
import { cannotRead } from '../failure.js';
import { isGzip, readLog } from '../input.js';
import { type Line, linesOf } from '../line.js';
import { mergeByTime, nameOf } from '../logs.js';
import { openToRead } from './descriptors.js';
import { FollowedFiles } from './followed-files.js';

/** Some file systems tell of no change, so the files are also looked at by the clock. */
const pollPeriod = 250;
/** How long a stop waits for what has been written to be read. */
const longestStop = 2000;

/**
 * The lines that the logs have now, merged by time, and then each new one as soon as it is written, until `stop`
 * settles. A gzipped log is read once, and a pipe until it ends. It throws at once for a log that cannot be opened.
 */
export function followLogs(
  logs: string[],
  stop: Promise<unknown>,
  warn: (sentence: string) => void,
): Observable<Line> {
  const kinds = logs.map(kindOf);
  const ofKind = (kind: Kind): string[] => logs.filter((_, index) => kinds[index] === kind);
  const readOnce = (log: string): Observable<Line> => linesOf(nameOf(log), readLog(log));
  const tooLong = from(stop).pipe(
    mergeMap(() => timer(longestStop)),
    tap(() => warn('Stopped before the end of the log.')),
  );

  return new Observable<Line>((subscriber) => {
    const files = new FollowedFiles(warn);
    subscriber.add(() => files.close());
    const growing = ofKind('growing');
    const past = [
      ...growing.map((name) => paced(files.add(name)?.read() ?? [])),
      ...ofKind('gzipped').map(readOnce),
    ];

    const changes = merge(interval(pollPeriod), ...growing.map(changesOf)).pipe(
      tap(() => files.look()),
      share(),
    );
    // A log may be rotated while its past is still being read.
    subscriber.add(changes.subscribe());
    const written = changes.pipe(
      takeUntil(stop),
      endWith('a last time'),
      exhaustMapLatest(() => {
        files.look();
        return paced(files.read());
      }),
      concatWith(defer(() => files.finish())),
    );
    const piped = ofKind('pipe').map((log) => readOnce(log).pipe(takeUntil(stop)));
    const future = merge(growing.length > 0 ? written : EMPTY, ...piped);
    return concat(mergeByTime(past), future).pipe(takeUntil(tooLong)).subscribe(subscriber);
  });
}

type Kind = 'growing' | 'gzipped' | 'pipe';

function kindOf(log: string): Kind {
  try {
    const stats = log === '-' ? undefined : statSync(log);
    if (!stats?.isFile() && !stats?.isDirectory()) return 'pipe';
    const head = Buffer.alloc(2);
    const descriptor = openToRead(log);
    try {
      readSync(descriptor, head);
    } finally {
      closeSync(descriptor);
    }
    return isGzip(head) ? 'gzipped' : 'growing';
  } catch (error) {
    throw cannotRead(log, error);
  }
}

/** Watches the folder, since a watch on the file would go with it when it is renamed. If that fails, polling remains. */
function changesOf(file: string): Observable<unknown> {
  const events = new Observable<string>((subscriber) => {
    const watcher = watch(dirname(file), (event, name) => name === basename(file) && subscriber.next(event));
    watcher.on('error', (error) => subscriber.error(error));
    return () => watcher.close();
  });
  // A busy server writes thousands of times a second, but a rotation must not wait.
  return onErrorResumeNext(events).pipe(
    connect((shared) =>
      merge(
        shared.pipe(filter((event) => event === 'rename')),
        shared.pipe(throttleTime(20, undefined, { trailing: true })),
      ),
    ),
  );
}

/** The reads are synchronous, so the dashboard and Ctrl-C are given a turn after each chunk. */
function paced(chunks: Iterable<Line[]>): Observable<Line> {
  async function* taking(): AsyncGenerator<Line[]> {
    for (const lines of chunks) yield await setImmediate(lines);
  }
  return from(taking()).pipe(mergeAll());
}
