import { EventEmitter } from 'node:events';
import type { Endpoint } from '@weirx/remote';
import type { World } from '../world.js';

export interface WirePlan {
  carries: 'bytes' | 'messages';
  /** How long each piece takes, in turn. None overtakes another. */
  delays: number[];
  /** The sizes into which bytes are cut, in turn. */
  pieces: number[];
}

/** A link on the world's clock. What is sent at the very start takes no time, so that a call begins when it would have at home. */
export class Wire {
  readonly ends: [Endpoint, Endpoint];
  private readonly _emitters = [new EventEmitter(), new EventEmitter()];
  private _turns = 0;
  private _isCut = false;

  constructor(
    private readonly _world: World,
    private readonly _plan: WirePlan,
  ) {
    this.ends = [this._end(0), this._end(1)];
  }

  /** What is on its way is lost. */
  cut(): void {
    if (this._isCut) return;
    this._isCut = true;
    for (const emitter of this._emitters) this._world.after(0, () => emitter.emit('close'));
  }

  private _end(side: number): Endpoint {
    const { carries, delays } = this._plan;
    const world = this._world;
    const gathered: any[] = [];
    let freeAt = 0;
    const deliver = (piece: any): void => {
      const peer = this._emitters[1 - side];
      if (this._isCut) return;
      if (carries === 'bytes') peer.emit('data', piece);
      else for (const message of piece) peer.emit('message', message);
    };
    // All of one moment goes together, since the real clock has a say in how it is divided among writes.
    const dispatch = (): void => {
      const now = world.scheduler.now();
      const all = gathered.splice(0);
      for (const piece of carries === 'bytes' ? this._cutUp(Buffer.concat(all)) : [all]) {
        if (now > 0) freeAt = Math.max(freeAt, now + delays[this._turns++ % delays.length]);
        world.after(freeAt - now, () => deliver(piece));
      }
    };
    const write = (item: unknown): boolean => {
      if (gathered.push(item) === 1) world.after(0, dispatch);
      return true;
    };
    const close = (): void => this.cut();
    return Object.assign(
      this._emitters[side],
      carries === 'bytes'
        ? { destroyed: false, write, pause() {}, resume() {}, end: close, destroy: close }
        : { postMessage: (message: unknown) => write(structuredClone(message)) },
    );
  }

  private *_cutUp(bytes: Uint8Array): Generator<Uint8Array> {
    const { pieces } = this._plan;
    for (let at = 0; at < bytes.length;)
      yield bytes.subarray(at, (at += pieces[this._turns++ % pieces.length]));
  }
}
