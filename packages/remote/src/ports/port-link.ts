import { recordOf } from '../errors.js';
import { Burst } from '../links/burst.js';
import { type Frame, maxInt31, ProtocolError } from '../links/frames.js';
import type { Link, LinkOwner } from '../links/link.js';
import type { Port } from './port.js';
import { Presence } from './presence.js';
import { packed, type Run, valuesOf } from './runs.js';
import { transferablesIn } from './transfer.js';

type Item = Frame | Run;

/**
 * One message. A port may also carry its owner's own messages, several clients, and calls in both directions, so each says
 * which side it is for, and whose connection it belongs to.
 */
export interface Envelope {
  weirx: 'to server' | 'to client';
  /** Absent when a server announces itself to whoever may be waiting. */
  client?: string;
  signal?: 'hello' | 'welcome' | 'goodbye';
  items?: Item[];
}

/** Small enough that the consumer works on one message while the producer fills the next. */
const valuesPerMessage = 128;

/** One connection on a port. Whoever listens to the port passes it its envelopes. */
export class PortLink implements Link {
  readonly congested = false;
  owner!: LinkOwner;
  private readonly _burst = new Burst(() => this.seal());
  private readonly _presence: Presence | undefined;
  private _items: Item[] = [];
  private _greeted = false;
  private _valueCount = 0;
  /** What a client has sent before its welcome. A worker drops what comes before it has a listener. */
  private _early: { items: Item[]; transferables: object[] }[] | undefined;

  constructor(
    private readonly _port: Port,
    private readonly _address: Envelope,
    private readonly _onClose: () => void,
  ) {
    const isClient = _address.weirx === 'to server';
    if (isClient) this._early = [];
    const locks = _port.seesDeath ? undefined : globalThis.navigator?.locks;
    const nameOf = (client: boolean): string => `weirx ${client ? 'client' : 'server'} ${_address.client}`;
    this._presence = locks && new Presence(locks, nameOf(isClient), nameOf(!isClient));
  }

  get seesDeath(): boolean {
    return (this._presence ?? this._port).seesDeath && !this._port.closesSilently && !this._early;
  }

  start(owner: LinkOwner): void {
    this.owner = owner;
    this.greet();
  }

  greet(): void {
    const signal = this._early ? 'hello' : 'welcome';
    const post = (): void => this._port.post({ ...this._address, signal }, []);
    if (this._presence) this._presence.whenHeld(post);
    else post();
  }

  deliver({ signal, items = [] }: Envelope): void {
    const { owner } = this;
    owner.heard();
    if (signal === 'goodbye') return owner.lost('the peer closed the connection');
    try {
      if (signal) this._greetedByPeer();
      for (const item of items) {
        if (item.kind !== 'run') owner.receive(checked(item));
        else
          for (const value of valuesOf(item))
            owner.receive({ kind: 'value', id: item.id, value, last: false });
      }
    } catch (error) {
      owner.broken(error);
    }
  }

  send(frame: Frame): void {
    const items = this._items;
    if (frame.kind !== 'value' || frame.last) {
      items.push(frame);
      return this.seal();
    }
    const run = items[items.length - 1] as Run | undefined;
    if (run?.id === frame.id) run.values.push(frame.value);
    else items.push({ kind: 'run', id: frame.id, values: [frame.value] });
    if (++this._valueCount === valuesPerMessage) this._burst.send();
    else this._burst.add();
  }

  seal(): void {
    const items = this._items;
    if (items.length === 0) return;
    this._items = [];
    this._valueCount = 0;
    try {
      this._post(items);
    } catch {
      this._postOneByOne(items);
    }
  }

  forget(): void {}

  close(): void {
    this.seal();
    this._port.post({ ...this._address, signal: 'goodbye' }, []);
    this._presence?.close();
    this._onClose();
  }

  private _post(items: Item[]): void {
    const transferables = transferablesIn(items.map(valuesIn));
    items = items.map((item) => (item.kind === 'run' ? packed(item) : item));
    if (!this._early) this._port.post({ ...this._address, items }, transferables);
    else this._early.push(structuredClone({ items, transferables }, { transfer: transferables as any }));
  }

  /** Finds the values that cannot be cloned, and sends all that came before them and all that other streams gave. */
  private _postOneByOne(items: Item[]): void {
    const failures = new Map<number, unknown>();
    const singles = items.flatMap((item): Item[] =>
      item.kind === 'run' ? item.values.map((value) => ({ ...item, values: [value] })) : [item],
    );
    for (const item of singles) {
      const id = 'id' in item ? item.id : 0;
      if (failures.has(id) && item.kind !== 'cancel') continue;
      try {
        this._post([item]);
      } catch (error) {
        failures.set(id, error);
      }
    }
    for (const [id, error] of failures) this.owner.unsendable(id, error);
  }

  private _greetedByPeer(): void {
    if (this._greeted) return;
    this._greeted = true;
    const gone = (): void => this.owner.lost('the worker or page at the other end has gone');
    if (this._presence) this._presence.watch(() => this._sendEarly(), gone);
    else this._sendEarly();
  }

  private _sendEarly(): void {
    const early = this._early ?? [];
    this._early = undefined;
    for (const { items, transferables } of early) this._port.post({ ...this._address, items }, transferables);
  }
}

function valuesIn(item: Item): unknown[] {
  return item.kind === 'run' ? item.values : 'value' in item ? [item.value] : [];
}

/** The other end of a port may be another origin's. */
function checked(frame: Frame): Frame {
  const isCount = (value: number): boolean => Number.isInteger(value) && value > 0 && value <= maxInt31;
  switch (frame.kind) {
    case 'error':
      return { ...frame, error: recordOf(frame.error) };
    case 'request':
      if (typeof frame.route === 'string' && isCount(frame.id) && isCount(frame.credit)) return frame;
      break;
    case 'credit':
      if (isCount(frame.credit)) return frame;
      break;
    case 'setup':
      if (frame.lifetime > 0) return frame;
      break;
    case 'value':
    case 'complete':
    case 'cancel':
    case 'keepalive':
      return frame;
  }
  throw new ProtocolError('a message makes no sense');
}
