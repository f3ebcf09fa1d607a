// The two kinds of socket that RSocket's bytes travel on.
import type { ByteStreamLike, WebSocketLike } from '../endpoints.js';
import { ProtocolError } from '../links/frames.js';
import { after } from '../links/host-tasks.js';
import type { LinkOwner } from '../links/link.js';
import { ByteReader } from './bytes.js';
import { FrameCutter, type FrameSink, passWhole } from './frame-cutter.js';
import { lengthSize } from './wire.js';

export interface Carrier {
  /** Whether it has more than enough to write. It calls `drained` when that is over. */
  readonly full: boolean;
  /** Takes whole frames, each after its length. */
  write(frames: Uint8Array): void;
  /** Stops reading or goes on, if the socket can. */
  setPaused(paused: boolean): void;
  close(): void;
}

export interface CarrierOwner extends Pick<LinkOwner, 'drained' | 'lost'> {
  readonly sink: FrameSink;
  /** Something has come, which `read` passes to the sink. */
  arrived(size: number, read: () => void): void;
}

/** How long a peer has to read our last frames. To cut the socket at once could lose the one that says why. */
const linger = 2000;

/** A subclass's `subarray` is slower, and `Buffer` is one. */
function plainBytes(data: unknown, refusal: string): Uint8Array {
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (typeof (data as ArrayBuffer | null)?.byteLength === 'number')
    return new Uint8Array(data as ArrayBuffer);
  throw new ProtocolError(refusal);
}

export function byteStreamCarrier(stream: ByteStreamLike, owner: CarrierOwner): Carrier {
  const cutter = new FrameCutter(owner.sink);
  const closed = (): void => owner.lost('the socket has closed');
  let full = false;

  stream.setNoDelay?.(true);
  stream.on('data', (chunk) =>
    owner.arrived(chunk.length, () => cutter.push(plainBytes(chunk, 'the stream must give bytes'))),
  );
  stream.on('drain', () => {
    full = false;
    owner.drained();
  });
  stream.on('error', (error) => owner.lost('the socket has failed', error));
  stream.on('end', closed);
  stream.on('close', closed);
  stream.resume();
  if (stream.destroyed || stream.readableEnded) queueMicrotask(closed);

  return {
    get full() {
      return full;
    },
    write(frames) {
      if (!stream.write(frames)) full = true;
    },
    setPaused: (paused) => void (paused ? stream.pause() : stream.resume()),
    close() {
      if (stream.destroyed) return;
      if (stream.connecting) return void stream.destroy();
      stream.on(
        'close',
        after(linger, () => stream.destroy()),
      );
      stream.end();
    },
  };
}

const connecting = 0;
const open = 1;
const highWaterMark = 256 * 1024;

export function webSocketCarrier(socket: WebSocketLike, owner: CarrierOwner): Carrier {
  const early: Uint8Array[] = [];
  let full = socket.readyState === connecting;

  // A WebSocket has no event for this.
  const watchBuffer = (delay: number): void => {
    if (socket.readyState !== open) return;
    full = socket.bufferedAmount > highWaterMark;
    if (full) after(delay, () => watchBuffer(Math.min(delay * 2, 100)));
    else owner.drained();
  };
  const send = (frames: Uint8Array): void => {
    for (const reader = new ByteReader(frames); !reader.done;)
      socket.send(reader.bytes(reader.uint(lengthSize)));
  };

  if (socket.binaryType !== 'nodebuffer') socket.binaryType = 'arraybuffer';
  socket.addEventListener('open', () => {
    early.splice(0).forEach(send);
    watchBuffer(1);
  });
  socket.addEventListener('message', ({ data }) =>
    owner.arrived(data.byteLength, () =>
      passWhole(plainBytes(data, "RSocket's messages are binary, got text"), owner.sink),
    ),
  );
  socket.addEventListener('error', ({ error }) => owner.lost('the WebSocket has failed', error ?? undefined));
  socket.addEventListener('close', ({ code, reason }) =>
    owner.lost(`the WebSocket has closed with the code ${code}${reason ? `: ${reason}` : ''}`),
  );
  if (socket.readyState > open) queueMicrotask(() => owner.lost('the WebSocket has closed'));

  return {
    get full() {
      return full;
    },
    write(frames) {
      if (socket.readyState === connecting) early.push(frames);
      if (socket.readyState !== open) return;
      send(frames);
      if (!full && socket.bufferedAmount > highWaterMark) watchBuffer(1);
    },
    setPaused: (paused) => (paused ? socket.pause?.() : socket.resume?.()),
    close() {
      if (socket.readyState > open) return;
      socket.addEventListener(
        'close',
        after(linger, () => socket.terminate?.()),
      );
      socket.close(1000);
    },
  };
}
