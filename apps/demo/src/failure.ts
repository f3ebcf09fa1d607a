import { getSystemErrorMap } from 'node:util';

/** Ends the program with one sentence for the user. */
export class Failure extends Error {
  constructor(
    sentence: string,
    readonly exitCode = 1,
  ) {
    super(sentence);
  }
}

export function cannotRead(log: string, error: unknown): Failure {
  return new Failure(`Cannot read ${log}: ${explain(error as Error)}.`);
}

/** Why reading, writing or listening failed, in a user's words. */
export function explain({ code, errno, message }: NodeJS.ErrnoException): string {
  if (code === 'EISDIR') return 'it is a directory';
  if (code === 'Z_BUF_ERROR') return 'its gzip data is cut short';
  if (code?.startsWith('Z_')) return 'its gzip data is damaged';
  // The rest of what `lines` says is advice for a programmer.
  return getSystemErrorMap().get(errno!)?.[1] ?? message.replace(/^lines: (.*);.*/, '$1');
}
