import { expected } from '../../checks/arguments.js';

export type Chunk = string | ArrayBufferView | ArrayBufferLike;

const byteOrderMarks: [encoding: string, bytes: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Decodes chunks of text or bytes. A byte-order mark decides the encoding, and is dropped. */
export class ChunkDecoder {
  private _decoder: InstanceType<typeof TextDecoder> | undefined;
  /** The first bytes, held back while they may yet turn out to be a byte-order mark. */
  private _head: Uint8Array = new Uint8Array(0);
  private _atStart = true;

  constructor(private readonly _encoding: string) {}

  decode(chunk: Chunk): string {
    if (typeof chunk === 'string') return this.flush() + this._withoutMark(chunk);
    let bytes = toBytes(chunk);
    if (!this._decoder) {
      if (this._head.length > 0) {
        const joined = new Uint8Array(this._head.length + bytes.length);
        joined.set(this._head);
        joined.set(bytes, this._head.length);
        bytes = joined;
      }
      const found = byteOrderMarks.find(([, mark]) => mark.every((byte, at) => (bytes[at] ?? byte) === byte));
      if (found && bytes.length < found[1].length) {
        // A copy, since the producer may use its buffer again.
        this._head = bytes.slice();
        return '';
      }
      this._start(found?.[0] ?? this._encoding);
    }
    return this._withoutMark(decodeOn(this._decoder!, bytes));
  }

  /** The text of any bytes that still wait for the rest of their character. */
  flush(): string {
    const head = this._head;
    if (head.length > 0) this._start(this._encoding);
    const decoder = this._decoder;
    // In two calls, since Node 20 decodes latin1 wrongly when it is not streaming.
    return decoder ? this._withoutMark(decoder.decode(head, { stream: true }) + decoder.decode()) : '';
  }

  private _start(encoding: string): void {
    this._decoder = new TextDecoder(encoding, { ignoreBOM: true });
    this._head = new Uint8Array(0);
  }

  private _withoutMark(text: string): string {
    if (!this._atStart || text === '') return text;
    this._atStart = false;
    return text[0] === '\uFEFF' ? text.slice(1) : text;
  }
}

const streaming = { stream: true };
const isAscii = (byte: number): boolean => byte < 0x80;
/** For fewer bytes than this, a second decoder costs more than it saves. */
const longChunk = 1024;

/**
 * Node decodes UTF-8 several times as fast with a decoder that never streams. No character spans an ASCII byte, so
 * only what lies outside the first and the last of those needs the one that does.
 */
function decodeOn(decoder: InstanceType<typeof TextDecoder>, bytes: Uint8Array): string {
  const start = bytes.length >= longChunk && decoder.encoding === 'utf-8' ? bytes.findIndex(isAscii) + 1 : 0;
  if (start === 0) return decoder.decode(bytes, streaming);
  let end = bytes.length;
  while (!isAscii(bytes[end - 1])) end--;
  return (
    decoder.decode(bytes.subarray(0, start), streaming) +
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes.subarray(start, end)) +
    decoder.decode(bytes.subarray(end), streaming)
  );
}

function toBytes(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (typeof (chunk as ArrayBuffer | null)?.byteLength === 'number')
    return new Uint8Array(chunk as ArrayBuffer);
  throw expected('lines', 'a chunk', 'a string or bytes', chunk);
}
