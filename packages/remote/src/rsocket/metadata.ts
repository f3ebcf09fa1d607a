// RSocket's extensions for routing and for composite metadata.
import { ByteReader, bytesOf, type ByteWriter, textOf } from './bytes.js';

export const compositeType = 'message/x.rsocket.composite-metadata.v0';
export const routingType = 'message/x.rsocket.routing.v0';

// Entries of our own. They are empty, and other implementations pass over them.
/** In a SETUP: this client reads errors as JSON. */
export const errorRecordsMark = 'message/x.weirx.error-records';
/** In a request for a channel: the method takes the stream alone. */
export const streamOnlyMark = 'message/x.weirx.stream-only';

const wellKnown = 0x80;
const routingId = 0x7e;
const longestTag = 255;

export function checkRoute(route: string): void {
  if (route.length * 3 > longestTag && bytesOf(route).length > longestTag)
    throw new RangeError(`a method's name has at most ${longestTag} bytes`);
}

/** Writes it after its length. */
export function writeMetadata(out: ByteWriter, route: string | undefined, mark: string | undefined): void {
  const whole = out.beginSized(3);
  if (route !== undefined) {
    out.uint(1, wellKnown | routingId);
    const [entry, tag] = [out.beginSized(3), out.beginSized(1)];
    out.text(route);
    out.endSized(tag, 1);
    out.endSized(entry, 3);
  }
  if (mark !== undefined) {
    out.uint(1, mark.length - 1);
    out.text(mark);
    out.uint(3, 0);
  }
  out.endSized(whole, 3);
}

/** Finds the first route, and whether `mark` is there. Throws if an entry does not fit. */
export function readMetadata(
  metadata: Uint8Array,
  composite: boolean,
  mark: string,
): { route: string | undefined; marked: boolean } {
  if (!composite) return { route: firstTag(metadata), marked: false };
  let route: string | undefined;
  let marked = false;
  for (const reader = new ByteReader(metadata); !reader.done;) {
    const first = reader.uint(1);
    const type = first & wellKnown ? first - wellKnown : textOf(reader.bytes(first + 1));
    const content = reader.bytes(reader.uint(3));
    if (type === routingId || type === routingType) route ??= firstTag(content);
    marked ||= type === mark;
  }
  return { route, marked };
}

function firstTag(tags: Uint8Array): string | undefined {
  const reader = new ByteReader(tags);
  return reader.done ? undefined : textOf(reader.bytes(reader.uint(1)));
}
