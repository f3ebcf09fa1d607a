import { ProtocolError } from '../links/frames.js';
import { ByteReader, ByteWriter } from './bytes.js';
import { headerSize, lengthSize } from './wire.js';

export interface FrameSink {
  /** Sees a frame's header before the rest has come. If it says no, the rest is skipped and not kept. */
  admits(header: Uint8Array, length: number): boolean;
  /** Takes what follows the header that it has just admitted. The bytes are not its to keep. */
  read(body: Uint8Array): void;
}

/** Cuts a byte stream into frames, wherever its chunks end. */
export class FrameCutter {
  private readonly _gathered = new ByteWriter();
  private _part: 'length' | 'header' | 'body' | 'skipped' = 'length';
  private _missing = lengthSize;
  private _length = 0;

  constructor(private readonly _sink: FrameSink) {}

  push(chunk: Uint8Array): void {
    const gathered = this._gathered;
    for (let at = 0; at < chunk.length || this._missing === 0;) {
      const piece = chunk.subarray(at, at + this._missing);
      at += piece.length;
      this._missing -= piece.length;
      const isWhole = this._missing === 0 && gathered.length === 0;
      if (!isWhole && this._part !== 'skipped') gathered.bytes(piece);
      if (this._missing === 0) this._advance(isWhole ? piece : gathered.take());
    }
  }

  private _advance(bytes: Uint8Array): void {
    if (this._part === 'length') {
      this._length = checkLength(new ByteReader(bytes).uint(lengthSize));
      this._part = 'header';
      this._missing = headerSize;
    } else if (this._part === 'header') {
      this._part = this._sink.admits(bytes, this._length) ? 'body' : 'skipped';
      this._missing = this._length - headerSize;
    } else {
      if (this._part === 'body') this._sink.read(bytes);
      this._part = 'length';
      this._missing = lengthSize;
    }
  }
}

/** For a WebSocket, whose messages are frames already. */
export function passWhole(frame: Uint8Array, sink: FrameSink): void {
  if (sink.admits(frame, checkLength(frame.length))) sink.read(frame.subarray(headerSize));
}

function checkLength(length: number): number {
  if (length < headerSize) throw new ProtocolError(`a frame has at least ${headerSize} bytes, got ${length}`);
  return length;
}
