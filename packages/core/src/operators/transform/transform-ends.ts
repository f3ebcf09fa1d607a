// Node's `Duplex` and the web's `TransformStream`, known by their shapes and given one face.
import { expected } from '../../checks/arguments.js';
import { noop } from '../../observable/pipe.js';
import type { ObservableInput } from '../../protocol/types.js';

/** A `TransformStream`, or any other pair of web streams. */
export interface WebTransformLike<T, Output> {
  readonly readable: Output;
  readonly writable: {
    getWriter(): {
      write(chunk: T): Promise<void>;
      close(): Promise<void>;
      abort(reason?: unknown): Promise<void>;
    };
  };
}

/** A Node `Duplex`, such as a `Transform` or a socket. */
export interface DuplexLike<R> extends AsyncIterable<R> {
  write(chunk: any, done: (error?: unknown) => void): boolean;
  end(): unknown;
  destroy(): unknown;
}

export interface TransformEnds {
  readonly output: ObservableInput<unknown>;
  /** Says whether there is room for more. */
  write(value: unknown): boolean;
  /** Whether some write has not been taken yet. */
  isBusy(): boolean;
  end(): void;
  abort(reason: unknown): void;
}

/** Both are called on a microtask, so that the output is read meanwhile however fast the writes are. */
export interface WriteListener {
  /** All that was written has been taken. */
  drained(): void;
  refused(error: unknown): void;
}

/** A transform that drops what it gets at once never asks for a pause, and its output would never be read. */
const mostWritesInARow = 256;

const used = /* @__PURE__ */ new WeakSet<object>();

export function endsOf(transform: any, listener: WriteListener): TransformEnds {
  const isWeb =
    typeof transform?.writable?.getWriter === 'function' &&
    typeof transform.readable?.getReader === 'function';
  const isDuplex =
    typeof transform?.write === 'function' && typeof transform[Symbol.asyncIterator] === 'function';
  const what = "the factory's result";
  if (!isWeb && !isDuplex) throw expected('through', what, 'a Duplex or a TransformStream', transform);
  // One that has ended would pass for an empty stream.
  if (used.has(transform)) throw new TypeError(`through: ${what} must be new for each subscription`);
  used.add(transform);
  return isWeb ? webEnds(transform, listener) : duplexEnds(transform, listener);
}

function webEnds(
  { readable, writable }: WebTransformLike<unknown, ReadableStream>,
  listener: WriteListener,
): TransformEnds {
  const writer = writable.getWriter();
  let busy = false;
  const taken = (): void => {
    busy = false;
    listener.drained();
  };
  const refused = (error: unknown): void => {
    busy = false;
    listener.refused(error);
  };
  return {
    output: readable,
    isBusy: () => busy,
    write(value) {
      busy = true;
      writer.write(value).then(taken, refused);
      // Its `desiredSize` cannot be trusted: Node's `DecompressionStream` takes 16,384 chunks, whatever their size.
      return false;
    },
    end: () => void writer.close().catch(refused),
    abort: (reason) => void writer.abort(reason).catch(noop),
  };
}

function duplexEnds(duplex: DuplexLike<unknown>, listener: WriteListener): TransformEnds {
  let unanswered = 0;
  // A write that fails makes the stream fail, which its output shows.
  const answered = (error?: unknown): void => {
    if (--unanswered === 0 && !error) Promise.resolve().then(listener.drained);
  };
  return {
    output: duplex,
    isBusy: () => unanswered > 0,
    write(value) {
      unanswered++;
      return duplex.write(value, answered) && unanswered < mostWritesInARow;
    },
    end: () => void duplex.end(),
    abort: () => void duplex.destroy(),
  };
}
