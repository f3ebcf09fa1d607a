// `zone.js/plugins/zone-patch-rxjs` patches the exported classes, and counts on three things that the engine does not do.
// They are made so only once the plugin loads, so that no one else pays for them.
import * as core from '@weirx/core';
import { ownField } from './yielding-getters.js';

declare const Zone: { current: unknown };

/** Returns `Subscriber`, and has the engine adapt if the plugin is ever loaded. */
export function awaitingZonePlugin<C extends { prototype: object }>(Subscriber: C, Observable: object): C {
  // The plugin's first step is to save `_subscribe` under this name.
  const key = `${Reflect.get(globalThis, '__Zone_symbol_prefix') || '__zone_symbol__'}_subscribe`;
  Object.defineProperty(core.Observable.prototype, key, {
    configurable: true,
    set(subscribe) {
      ownField(this, key, subscribe);
      // The plugin gives the original `_subscribe` only to a stream of this class.
      this.constructor = Observable;
      showProducers(this, subscribe);
      showSubscribers(this, Subscriber.prototype);
    },
  });
  return Subscriber;
}

/** The plugin binds a producer to the current zone when it is assigned to `_subscribe`. */
function showProducers(streams: object, inherited: unknown): void {
  Object.defineProperty(streams, '_producer', {
    configurable: true,
    set(producer) {
      ownField(this, '_producer', producer);
      if (producer && this._subscribe === inherited) this._subscribe = producer;
    },
  });
}

/** The plugin's methods, which the engine's subscribers do not inherit, run a signal in the subscriber's `_zone`. */
function showSubscribers(streams: any, patched: any): void {
  const start = streams._start;
  streams._start = function (subscriber: core.Subscriber<unknown>): void {
    if (!('_zone' in subscriber && subscriber._zone)) {
      const { next, error, complete } = patched;
      Object.assign(subscriber, { _zone: Zone.current, next, error, complete });
    }
    start.call(this, subscriber);
  };
}
