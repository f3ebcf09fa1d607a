import * as core from '@weirx/core';
import { Trampoline } from '@weirx/core/engine';
import { isAsynchronous } from '../chain/argument-kinds.js';
import type { Call } from '../chain/call.js';

type Stream = core.Observable<unknown>;

function isGenerator(value: any): value is Generator {
  return typeof value?.next === 'function' && typeof value.throw === 'function' && Symbol.iterator in value;
}

/** The stream for what a generator yields. Arrays and plain objects wait for all their members. */
function awaited(call: Call, value: any): Stream {
  if (isGenerator(value) || value?.[Symbol.toStringTag] === 'GeneratorFunction') return spawned(call, value);
  if (isAsynchronous(value)) return call.stream(value).pipe(core.takeLast(1), core.defaultIfEmpty(undefined));
  if (typeof value === 'function') return core.bindNodeCallback(value)();
  if (!Array.isArray(value) && value?.constructor !== Object) return core.of(value);
  const keys = Object.keys(value);
  const members = core.forkJoin(keys.map((key) => awaited(call, value[key]))).pipe(core.defaultIfEmpty([]));
  if (Array.isArray(value)) return members;
  return members.pipe(
    core.map((results) => Object.fromEntries(keys.map((key, index) => [key, results[index]]))),
  );
}

/** `work` is a generator, or a function that makes one. */
export function spawned(call: Call, work: any): Stream {
  return new core.Observable((down) => {
    const generator = typeof work === 'function' ? work() : work;
    if (!isGenerator(generator)) return void down.listen(core.of(generator));
    const turns = new Trampoline();
    const resume = (advance: () => IteratorResult<unknown>): void =>
      turns.run(() => {
        try {
          const { done, value } = advance();
          if (done) down.listen(isAsynchronous(value) ? awaited(call, value) : core.of(value));
          else waitFor(awaited(call, value));
        } catch (error) {
          down.error(error);
        }
      });
    const waitFor = (step: Stream): unknown =>
      down.listen(step, {
        gate: null,
        next: (result) => resume(() => generator.next(result)),
        error: (error) => resume(() => generator.throw(error)),
        complete: core.noop,
      });
    // In its turn, since a generator cannot be closed from inside itself.
    down.add(() => turns.run(() => generator.return(undefined)));
    resume(() => generator.next());
  });
}
