import { catchError, lines, map, type Observable } from '@weirx/core';
import { cannotRead } from './failure.js';
import { type Hit, parseHit } from './hit.js';

export interface Line {
  /** The name of the log that it is from. */
  log: string;
  number: number;
  text: string;
  /** Missing if it did not parse. */
  hit: Hit | undefined;
}

export function parseLine(log: string, number: number, text: string): Line {
  return { log, number, text, hit: parseHit(text) };
}

export function linesOf(log: string, chunks: Observable<string | Uint8Array>): Observable<Line> {
  return chunks.pipe(
    lines(),
    map((text, index) => parseLine(log, index + 1, text)),
    catchError((error) => {
      throw cannotRead(log, error);
    }),
  );
}
