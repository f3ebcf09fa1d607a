import { recordOf } from '../errors.js';
import { ErrorCode, maxInt31, ProtocolError } from '../links/frames.js';
import type { LinkOwner } from '../links/link.js';
import type { Settings } from '../options.js';
import { ByteReader, ByteWriter, noBytes } from './bytes.js';
import type { FrameSink } from './frame-cutter.js';
import { readError, readValue } from './json.js';
import { readMetadata, streamOnlyMark } from './metadata.js';
import { checkFirstFrame, readSetup } from './setup.js';
import { Flag, headerSize, requestModes, type Terms, Type } from './wire.js';

/** What the first frame of a request or a value says of it. */
interface Head {
  type: number;
  flags: number;
  credit: number;
}

/** A message whose last fragment has not come. */
interface Unfinished extends Head {
  metadata: ByteWriter;
  data: ByteWriter;
  size: number;
}

const isRequest = (type: number): boolean => type >= Type.RequestResponse && type <= Type.RequestChannel;

/** Turns RSocket's frames into ours, joins fragments, and holds them to the limits. Nonsense throws a `ProtocolError`. */
export class FrameReader implements FrameSink {
  private readonly _unfinished = new Map<number, Unfinished>();
  private _unfinishedSize = 0;
  private _id = 0;
  private _type = 0;
  private _flags = 0;

  constructor(
    private readonly _owner: Pick<LinkOwner, 'receive' | 'refuse' | 'isOpen'>,
    private readonly _limits: Pick<Settings, 'maxMessageSize' | 'maxStreams'>,
    private readonly _terms: Terms,
    private _awaitsSetup: boolean,
  ) {}

  admits(header: Uint8Array, length: number): boolean {
    const reader = new ByteReader(header);
    const id = (this._id = reader.uint(4));
    const typeAndFlags = reader.uint(2);
    const type = (this._type = typeAndFlags >> 10);
    this._flags = typeAndFlags & 0x3ff;
    if (this._awaitsSetup) checkFirstFrame(id, type);
    if (type < Type.Setup || type > Type.ResumeOk) {
      if (this._flags & Flag.Ignore) return false;
      throw new ProtocolError(`a frame has the unknown type ${type}`);
    }
    if (id > maxInt31 || (id === 0 && isRequest(type)))
      throw new ProtocolError(`a stream cannot have the id ${id}`);
    if (type === Type.Payload || isRequest(type)) return this._admitsMessage(length - headerSize);
    const { maxMessageSize } = this._limits;
    // However low the limit is set, a SETUP or an error has room.
    if (length > Math.max(maxMessageSize, 2 ** 20))
      throw new ProtocolError(`a frame has more than ${maxMessageSize} bytes (maxMessageSize)`);
    return true;
  }

  read(bytes: Uint8Array): void {
    const body = new ByteReader(bytes);
    const owner = this._owner;
    const id = this._id;
    switch (this._type) {
      case Type.Setup: {
        if (!this._awaitsSetup) return;
        this._awaitsSetup = false;
        const { lifetime, ...terms } = readSetup(this._flags, body);
        Object.assign(this._terms, terms);
        return owner.receive({ kind: 'setup', lifetime });
      }
      case Type.Keepalive:
        body.bytes(8);
        if (id !== 0) return;
        return owner.receive({
          kind: 'keepalive',
          respond: (this._flags & Flag.Respond) !== 0,
          data: body.rest(),
        });
      case Type.RequestN:
        return owner.receive({ kind: 'credit', id, credit: body.positive('a credit') });
      case Type.Cancel:
        if (!owner.isOpen(id)) this.forget(id);
        return owner.receive({ kind: 'cancel', id });
      case Type.Error: {
        const code = body.uint(4);
        this.forget(id);
        return owner.receive({ kind: 'error', id, code, error: readError(code, body.rest()) });
      }
      default:
        if (this._type === Type.Payload || isRequest(this._type)) this._readMessage(body, bytes.length);
    }
  }

  forget(id: number): void {
    this._unfinishedSize -= this._unfinished.get(id)?.size ?? 0;
    this._unfinished.delete(id);
  }

  /** A request needs an id that is free, and a payload one that is in use. */
  private get _isExpected(): boolean {
    return isRequest(this._type) !== (this._unfinished.has(this._id) || this._owner.isOpen(this._id));
  }

  private get _follows(): boolean {
    const mayComplete = this._type === Type.Payload || this._type === Type.RequestChannel;
    return (this._flags & Flag.Follows) !== 0 && !(mayComplete && this._flags & Flag.Complete);
  }

  private _admitsMessage(size: number): boolean {
    const { maxMessageSize, maxStreams } = this._limits;
    // One that will be dropped is still read, if it is small enough, since it may be malformed.
    if (!this._isExpected) return size <= maxMessageSize;
    const unfinished = this._unfinished.get(this._id);
    let reason: string;
    if (size + (unfinished?.size ?? 0) > maxMessageSize)
      reason = `a message has more than ${maxMessageSize} bytes (maxMessageSize)`;
    else if (this._follows && size + this._unfinishedSize > 2 * maxMessageSize)
      reason = `unfinished messages have more than twice ${maxMessageSize} bytes (maxMessageSize)`;
    else if (this._follows && isRequest(this._type) && this._unfinished.size >= maxStreams)
      reason = `${maxStreams} requests are unfinished on this connection (maxStreams)`;
    else return true;
    this._refuse(unfinished?.type ?? this._type, ErrorCode.Rejected, reason);
    return false;
  }

  private _readMessage(body: ByteReader, size: number): void {
    const type = this._type;
    const flags = this._flags;
    const credit =
      type === Type.RequestStream || type === Type.RequestChannel ? body.positive('a credit') : 1;
    const metadata = flags & Flag.Metadata ? body.bytes(body.uint(3)) : noBytes;
    const data = body.rest();
    if (!this._isExpected) return;

    let message = this._unfinished.get(this._id);
    if (!message) {
      if (!this._follows) return this._deliver({ type, flags, credit }, metadata, data);
      message = { type, flags, credit, metadata: new ByteWriter(), data: new ByteWriter(), size: 0 };
      this._unfinished.set(this._id, message);
    }
    message.flags |= flags;
    message.metadata.bytes(metadata);
    message.data.bytes(data);
    message.size += size;
    this._unfinishedSize += size;
    if (this._follows) return;
    this.forget(this._id);
    this._deliver(message, message.metadata.take(), message.data.take());
  }

  private _deliver({ type, flags, credit }: Head, metadata: Uint8Array, data: Uint8Array): void {
    const id = this._id;
    const last = (flags & Flag.Complete) !== 0;
    if (type === Type.Payload && !(flags & Flag.Next)) {
      if (!last) throw new ProtocolError('a payload is neither a value nor an end');
      return this._owner.receive({ kind: 'complete', id });
    }
    let value: unknown;
    try {
      value = readValue(data);
    } catch (error) {
      return this._refuse(type, ErrorCode.Invalid, `the data is not JSON: ${recordOf(error).message}`);
    }
    if (type === Type.Payload)
      return this._owner.receive({ kind: 'value', id, value, last, size: data.length });

    const { route, marked: streamOnly } = readMetadata(metadata, this._terms.composite, streamOnlyMark);
    if (route === undefined) return this._refuse(type, ErrorCode.Invalid, 'the request has no route');
    const mode = requestModes[type - Type.RequestResponse];
    this._owner.receive({ kind: 'request', id, mode, route, value, credit, streamOnly, last });
  }

  private _refuse(type: number, code: number, reason: string): void {
    this.forget(this._id);
    if (type !== Type.RequestFnf) this._owner.refuse(this._id, code, reason);
  }
}
