import { beatsPerLifetime, type Frame, maxInt31, type RequestFrame } from '../links/frames.js';
import { bytesOf, ByteWriter, noBytes } from './bytes.js';
import { jsonType, writeError, writeValue } from './json.js';
import { checkRoute, compositeType, errorRecordsMark, streamOnlyMark, writeMetadata } from './metadata.js';
import { Flag, lengthSize, requestModes, type Terms, Type } from './wire.js';

/** Well under a frame's limit: a WebSocket shows nothing of a message until all has come, and so would seem silent. */
const fragmentSize = 2 ** 20;

/** Turns frames into RSocket's bytes, each after its length. */
export class FrameWriter {
  readonly out = new ByteWriter(8192);
  private _start = 0;

  constructor(
    private readonly _terms: Terms,
    private readonly _isClient: boolean,
  ) {}

  /** If a value cannot be sent it throws, and has written nothing. */
  write(frame: Frame): void {
    const { out } = this;
    switch (frame.kind) {
      case 'value':
        return this._message(frame.id, Type.Payload, writeValue(frame.value), frame.last);
      case 'request':
        return this._request(frame);
      case 'complete':
        this._begin(frame.id, Type.Payload, Flag.Complete);
        break;
      case 'cancel':
        this._begin(frame.id, Type.Cancel, 0);
        break;
      case 'credit':
        this._begin(frame.id, Type.RequestN, 0);
        out.uint(4, frame.credit);
        break;
      case 'error':
        this._begin(frame.id, Type.Error, 0);
        out.uint(4, frame.code);
        // A server does not say what it is, so a client takes it for one of ours.
        out.text(writeError(frame.error, this._isClient || this._terms.readsErrorRecords));
        break;
      case 'keepalive':
        this._begin(0, Type.Keepalive, frame.respond ? Flag.Respond : 0);
        out.uint(8, 0);
        out.bytes(frame.data ?? noBytes);
        break;
      case 'setup':
        this._setup(frame.lifetime);
    }
    this._end();
  }

  private _setup(lifetime: number): void {
    const { out } = this;
    this._begin(0, Type.Setup, Flag.Metadata);
    out.uint(2, 1);
    out.uint(2, 0);
    for (const time of [lifetime / beatsPerLifetime, lifetime])
      out.uint(4, Math.min(Math.ceil(time), maxInt31));
    for (const type of [compositeType, jsonType]) {
      out.uint(1, type.length);
      out.text(type);
    }
    writeMetadata(out, undefined, errorRecordsMark);
  }

  private _request({ id, mode, route, value, credit, streamOnly }: RequestFrame): void {
    const type = Type.RequestResponse + requestModes.indexOf(mode);
    checkRoute(route);
    this._message(id, type, writeValue(value), false, () => {
      if (type >= Type.RequestStream) this.out.uint(4, credit);
      writeMetadata(this.out, route, streamOnly ? streamOnlyMark : undefined);
    });
  }

  /** A request or a value, in as many fragments as it needs. `writeFields` writes those of a request. */
  private _message(id: number, type: number, text: string, last: boolean, writeFields?: () => void): void {
    const data = text.length * 3 > fragmentSize ? bytesOf(text) : undefined;
    for (let at = 0, follows = true; follows; at += fragmentSize) {
      follows = data !== undefined && at + fragmentSize < data.length;
      const ending = follows ? Flag.Follows : last ? Flag.Complete : 0;
      if (at === 0 && writeFields) {
        this._begin(id, type, Flag.Metadata | ending);
        writeFields();
      } else this._begin(id, Type.Payload, Flag.Next | ending);
      if (data) this.out.bytes(data.subarray(at, at + fragmentSize));
      else this.out.text(text);
      this._end();
    }
  }

  private _begin(id: number, type: number, flags: number): void {
    const { out } = this;
    this._start = out.beginSized(lengthSize);
    out.uint(4, id);
    out.uint(2, (type << 10) | flags);
  }

  private _end(): void {
    this.out.endSized(this._start, lengthSize);
  }
}
