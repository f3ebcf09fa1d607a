import { checkSize } from '../../checks/arguments.js';
import { Queue } from '../../collections/queue.js';
import { emitAll } from '../../inputs/array.js';
import { operator } from '../../observable/operator.js';
import type { Operator } from '../../protocol/types.js';

/**
 * Emits arrays of `size` values, starting one every `every` values. What is left over comes on completion.
 *
 *     -a-b----c-|    bufferCount(2)
 *     ---[a,b]--([c]|)
 *
 * Flow: passes a pause on.
 */
export function bufferCount<T>(size: number, every?: number | null): Operator<T, T[]> {
  const stride = every ?? size;
  checkSize('bufferCount', 'size', size);
  checkSize('bufferCount', 'every', stride);
  return operator((source, down) => {
    const open = new Queue<T[]>();
    let seen = 0;
    down.listen(source, {
      next: (value) => {
        if (seen++ % stride === 0) open.push([]);
        for (let index = 0; index < open.size; index++) open.at(index).push(value);
        if (open.size > 0 && open.at(0).length >= size) down.next(open.shift());
      },
      complete: () => (open.size === 0 ? down.complete() : emitAll(down, open.toArray())),
    });
  });
}
