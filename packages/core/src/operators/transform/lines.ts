import { checkSize, expected } from '../../checks/arguments.js';
import { inPresentContext } from '../../flow-control/async-context.js';
import { ContextBacklog } from '../../flow-control/context-backlog.js';
import { isEviction } from '../../flow-control/eviction.js';
import { Observable } from '../../observable/observable.js';
import { operator } from '../../observable/operator.js';
import { holdError } from '../../protocol/pending-cleanup.js';
import type { Subscription } from '../../protocol/subscription.js';
import type { Operator } from '../../protocol/types.js';
import { Relay } from '../flow/relay.js';
import { LineSplitter } from './line-splitter.js';
import { type Chunk, ChunkDecoder } from './text-decoding.js';

export interface LinesOptions {
  /** The encoding of bytes that have no byte-order mark, as `TextDecoder` names it: UTF-8 by default. */
  encoding?: string;
  /** The longest line allowed, as a string's `length` counts: 16 MiB by default. */
  maxLength?: number;
}

/**
 * Splits chunks of text or bytes into lines, wherever the chunks break. A line ends with LF, CRLF or CR,
 * which is dropped; the last needs none. UTF-8 and UTF-16 are recognised by their byte-order mark.
 * Put a stop such as `takeUntil` after it: before it, a stop looks like the end of the text, and half a line is passed on.
 *
 *     -"a\nb"--"c\n"-|
 *     -"a"-----"bc"--|
 *
 * Flow: passes a pause on, and waits inside a chunk too.
 */
export function lines({ encoding = 'utf-8', maxLength = 16 * 1024 * 1024 }: LinesOptions = {}): Operator<
  Chunk,
  string
> {
  checkSize('lines', 'maxLength', maxLength);
  try {
    void new TextDecoder(encoding);
  } catch {
    throw expected(
      'lines',
      'encoding',
      "one that TextDecoder knows, such as 'utf-8' or 'latin1'",
      encoding,
      RangeError,
    );
  }
  return operator((source, down) => {
    const splitter = new LineSplitter(maxLength);
    let ending: (() => void) | undefined;
    /** A line that is ready, and waits for the gate. */
    let held: string | undefined;
    let busy = false;
    let waiting: Subscription | undefined;

    const emitLines = (): void => {
      busy = true;
      while (!down.closed && (held ??= splitter.nextLine()) !== undefined && !down.paused) {
        const line = held;
        held = undefined;
        down.next(line);
      }
      busy = false;
      if (held === undefined) ending?.();
      else if (!waiting || waiting.closed) waiting = down.whenReady(inPresentContext(emitLines));
    };
    const add = (text: string): void => {
      splitter.add(text);
      if (!busy) emitLines();
    };

    const texts = down.branch<string>({
      next: add,
      error: (error) => {
        if (isEviction(error)) return down.error(error);
        ending = holdError(down, error);
        add('');
      },
      complete: () => {
        ending = () => down.complete();
        splitter.ended = true;
        add('');
      },
    });
    new Relay(texts, new ContextBacklog<string>('lines', { prefetch: 1 }, texts)).feedFrom(
      decoded(source, encoding),
    );
  });
}

/** Ahead of any queue, since a producer may use its buffer again. */
function decoded(source: Observable<Chunk>, encoding: string): Observable<string> {
  return new Observable((down) => {
    const decoder = new ChunkDecoder(encoding);
    down.listen(source, {
      next: (chunk) => down.next(decoder.decode(chunk)),
      complete: () => {
        const rest = decoder.flush();
        if (rest !== '') down.next(rest);
        down.complete();
      },
    });
  });
}
