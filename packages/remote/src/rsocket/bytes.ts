import { maxInt31, ProtocolError } from '../links/frames.js';

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder();

export const noBytes: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

export const bytesOf = (text: string): Uint8Array => encoder.encode(text);
export const textOf = (bytes: Uint8Array): string => decoder.decode(bytes);

/** Gathers bytes in one buffer, so that its memory goes by their number however small the pieces are. Big-endian. */
export class ByteWriter {
  length = 0;
  private _buffer = noBytes;

  /** It allocates at least `slabSize` bytes at a time. */
  constructor(private readonly _slabSize = 64) {}

  uint(size: number, value: number): void {
    this._reserve(size);
    this._setUint(this.length, size, value);
    this.length += size;
  }

  /** Leaves room for the length of what comes next, which `endSized` fills in. Returns its place. */
  beginSized(size: number): number {
    this.uint(size, 0);
    return this.length - size;
  }

  endSized(at: number, size: number): void {
    this._setUint(at, size, this.length - at - size);
  }

  bytes(bytes: Uint8Array): void {
    this._reserve(bytes.length);
    this._buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  text(text: string): void {
    this._reserve(text.length * 3);
    this.length += encoder.encodeInto(text, this._buffer.subarray(this.length)).written;
  }

  /** Hands over what it has, and starts again. */
  take(): Uint8Array {
    const bytes = this._buffer.subarray(0, this.length);
    this._buffer = this._buffer.length > this._slabSize ? noBytes : this._buffer.subarray(this.length);
    this.length = 0;
    return bytes;
  }

  private _setUint(at: number, size: number, value: number): void {
    for (let index = at + size - 1; index >= at; index--, value >>>= 8) this._buffer[index] = value;
  }

  private _reserve(size: number): void {
    if (this.length + size <= this._buffer.length) return;
    const larger = new Uint8Array(Math.max(this.length + size, this._buffer.length * 2, this._slabSize));
    larger.set(this._buffer.subarray(0, this.length));
    this._buffer = larger;
  }
}

/** Reads fields in turn, and throws where one does not fit. */
export class ByteReader {
  constructor(
    private readonly _bytes: Uint8Array,
    private _at = 0,
  ) {}

  get done(): boolean {
    return this._at === this._bytes.length;
  }

  uint(size: number): number {
    let value = 0;
    for (let index = this._skip(size); index < this._at; index++) value = value * 256 + this._bytes[index];
    return value;
  }

  /** A credit or a time. */
  positive(what: string): number {
    const value = this.uint(4);
    if (value === 0 || value > maxInt31)
      throw new ProtocolError(`${what} must be from 1 to ${maxInt31}, got ${value}`);
    return value;
  }

  bytes(size: number): Uint8Array {
    return this._bytes.subarray(this._skip(size), this._at);
  }

  rest(): Uint8Array {
    return this.bytes(this._bytes.length - this._at);
  }

  private _skip(size: number): number {
    const start = this._at;
    if (start + size > this._bytes.length) throw new ProtocolError('a field is longer than what holds it');
    this._at += size;
    return start;
  }
}
