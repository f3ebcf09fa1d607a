import { Queue } from '@weirx/core/engine';
import type { EndpointKind } from '../endpoints.js';
import { Burst } from '../links/burst.js';
import type { Frame } from '../links/frames.js';
import type { Link, LinkOwner } from '../links/link.js';
import type { Settings } from '../options.js';
import { byteStreamCarrier, type Carrier, type CarrierOwner, webSocketCarrier } from './carriers.js';
import { FrameReader } from './frame-reader.js';
import { FrameWriter } from './frame-writer.js';
import type { Terms } from './wire.js';

const chunkSize = 32 * 1024;

/**
 * Values wait while the link is congested, but refusals, ends and answers to keepalives cannot. A peer that asks for them and
 * never reads is cut off at this many bytes. Each counts as more than it has, for what the host keeps beside it.
 */
const unreadLimit = 16 * 2 ** 20;
const frameOverhead = 128;

/**
 * A congested server reads this many bytes more, so that it still sees a cancel or a keepalive, and then waits until the client
 * reads. A client never stops reading, or the two could wait for each other.
 */
const congestedIntake = 2 ** 20;

/** Speaks RSocket on a carrier. */
class SocketLink implements Link {
  readonly seesDeath = false;
  private readonly _terms: Terms = { composite: true, readsErrorRecords: false };
  private readonly _writer: FrameWriter;
  private readonly _burst = new Burst(() => this._flush());
  /** A stream in memory may answer from inside a write. */
  private readonly _arrivals = new Queue<() => void>();
  private _owner!: LinkOwner;
  private _reader!: FrameReader;
  private _carrier!: Carrier;
  private _unread = 0;
  private _intake = 0;
  private _closed = false;

  constructor(
    private readonly _openCarrier: (owner: CarrierOwner) => Carrier,
    private readonly _isClient: boolean,
    private readonly _settings: Settings,
  ) {
    this._writer = new FrameWriter(this._terms, _isClient);
  }

  get congested(): boolean {
    return this._carrier.full;
  }

  start(owner: LinkOwner): void {
    this._owner = owner;
    this._reader = new FrameReader(owner, this._settings, this._terms, !this._isClient);
    this._carrier = this._openCarrier({
      sink: this._reader,
      arrived: (size, read) => this._arrived(size, read),
      drained: () => {
        if (this._intake > congestedIntake) this._carrier.setPaused(false);
        this._unread = this._intake = 0;
        owner.drained();
      },
      lost: (reason, cause) => owner.lost(reason, cause),
    });
  }

  send(frame: Frame): void {
    const { out } = this._writer;
    const before = out.length;
    try {
      this._writer.write(frame);
    } catch (error) {
      return this._owner.unsendable('id' in frame ? frame.id : 0, error);
    }
    if (this.congested && frame.kind !== 'request') this._unread += out.length - before + frameOverhead;
    if (this._unread > unreadLimit) this._owner.lost('the peer does not read what it asks for');
    else if (out.length >= chunkSize) this._burst.send();
    else this._burst.add();
  }

  seal(): void {}

  forget(id: number): void {
    this._reader.forget(id);
  }

  close(): void {
    this._flush();
    this._closed = true;
    this._carrier.close();
  }

  private _flush(): void {
    const { out } = this._writer;
    if (out.length === 0 || this._closed) return;
    try {
      this._carrier.write(out.take());
    } catch (error) {
      this._owner.lost('the socket has failed', error);
    }
  }

  private _arrived(size: number, read: () => void): void {
    if (this._closed) return;
    const arrivals = this._arrivals;
    this._owner.heard();
    if (this.congested && !this._isClient) this._intake += size;
    if (this._intake > congestedIntake) this._carrier.setPaused(true);
    arrivals.push(read);
    if (arrivals.size > 1) return;
    try {
      for (; arrivals.size > 0; arrivals.shift()) arrivals.at(0)();
    } catch (error) {
      this._owner.broken(error);
    }
  }
}

export function socketLinkOn(
  kind: EndpointKind,
  endpoint: any,
  side: 'client' | 'server',
  settings: Settings,
): Link {
  const carrier = kind === 'websocket' ? webSocketCarrier : byteStreamCarrier;
  return new SocketLink((owner) => carrier(endpoint, owner), side === 'client', settings);
}
