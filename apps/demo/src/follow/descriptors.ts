import { constants, openSync, readSync } from 'node:fs';

/** Fills `buffer` from a place in a file, and returns how many bytes there were. */
export type ReadAt = (buffer: Buffer, position: number) => number;

/** Opening a pipe would otherwise wait for its writer. */
export const openToRead = (path: string): number => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);

export function readerOf(descriptor: number): ReadAt {
  return (buffer, position) => readSync(descriptor, buffer, 0, buffer.length, position);
}
