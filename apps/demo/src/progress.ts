import { finalize, type Observer, scan, throttleTime } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import { formatSize } from './format.js';

const clearLine = '\r\x1b[K';

/** Takes the size of each chunk read, and keeps a line on the terminal up to date. A `total` of 0 is unknown. */
export function progressLine(total: number): Observer<number> {
  const sizes = new Subject<number>();
  sizes
    .pipe(
      scan((read, size) => read + size, 0),
      throttleTime(100),
      finalize(() => process.stderr.write(clearLine)),
    )
    .subscribe((read) => {
      const share = read <= total ? ` (${Math.floor((100 * read) / total)}%)` : '';
      process.stderr.write(`${clearLine}Reading… ${formatSize(read)}${share}`);
    });
  return sizes;
}
