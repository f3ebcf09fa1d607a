// The chunks of a file were typed `any`, and programs took them for bytes or for text.
import { createReadStream } from 'node:fs';
import { defer, from, map, type Observable, toArray } from '@weirx/core';

export const sizes = from(createReadStream('file')).pipe(map((chunk: Buffer) => chunk.byteLength));
export const whole = from(createReadStream('file')).pipe(
  toArray(),
  map((chunks) => Buffer.concat(chunks)),
);
export const decoded = from(createReadStream('file')).pipe(map((chunk) => chunk.toString('utf8')));
export const words = from(createReadStream('file', 'utf8')).pipe(map((text) => text.split(' ')));
export const texts: Observable<string> = defer(() => createReadStream('file', 'utf8'));
