import { EventEmitter, getEventListeners } from 'node:events';
import { fromEvent, fromEventPattern } from '@weirx/core';
import { describe, expect, it, vi } from 'vitest';
import { record } from '../fixtures/record.js';

describe('fromEvent', () => {
  it('listens to a DOM target from subscription to unsubscription', () => {
    const target = new EventTarget();
    const pings = fromEvent(target, 'ping');
    expect(getEventListeners(target, 'ping')).toHaveLength(0);
    const seen = record(pings);
    const event = new Event('ping');
    target.dispatchEvent(event);
    target.dispatchEvent(new Event('other'));
    seen.unsubscribe();
    expect(seen.values).toHaveLength(1);
    expect(seen.values[0]).toBe(event);
    expect(getEventListeners(target, 'ping')).toHaveLength(0);
  });

  it('removes a listener with the options that it was added with', () => {
    const target = { addEventListener: vi.fn(), removeEventListener: vi.fn() };
    record(fromEvent(target, 'click', { capture: true })).unsubscribe();
    expect(target.addEventListener.mock.calls).toEqual([['click', expect.any(Function), { capture: true }]]);
    expect(target.removeEventListener.mock.calls).toEqual(target.addEventListener.mock.calls);
  });

  it("gives an emitter's several arguments as an array, paused or not", () => {
    const emitter = new EventEmitter();
    const name = Symbol('data');
    const seen = record(fromEvent(emitter, name), { demand: 0 });
    for (const args of [[], [1], [1, 2]]) emitter.emit(name, ...args);
    seen.unsubscribe();
    expect([seen.values, emitter.listenerCount(name)]).toEqual([[undefined, 1, [1, 2]], 0]);
  });

  it('spreads the arguments into a result selector', () => {
    const emitter = new EventEmitter();
    const seen = record(fromEvent(emitter, 'sum', (a, b) => a + b));
    emitter.emit('sum', 1, 2);
    expect(seen.values).toEqual([3]);
  });

  it('takes anything with on and off, even if it has a length as jQuery does', () => {
    const target = { length: 0, on: vi.fn(), off: vi.fn() };
    const seen = record(fromEvent(target, 'tap'));
    target.on.mock.calls[0][1]('event');
    seen.unsubscribe();
    expect(seen.values).toEqual(['event']);
    expect(target.off.mock.calls).toEqual(target.on.mock.calls);
  });

  it('merges a list of targets, and leaves them all', () => {
    const emitters = [new EventEmitter(), new EventEmitter()];
    const seen = record(fromEvent(emitters, 'data'));
    emitters[1].emit('data', 'b');
    emitters[0].emit('data', 'a');
    seen.unsubscribe();
    expect(seen.values).toEqual(['b', 'a']);
    expect(emitters.map((emitter) => emitter.listenerCount('data'))).toEqual([0, 0]);
  });
});

describe('fromEventPattern', () => {
  it('hands the handler and its token back on unsubscription', () => {
    const add = vi.fn((_handler) => 'token');
    const remove = vi.fn();
    const seen = record(fromEventPattern(add, remove));
    const [handler] = add.mock.calls[0];
    handler(1);
    handler(1, 2);
    seen.unsubscribe();
    expect([seen.values, remove.mock.calls]).toEqual([[1, [1, 2]], [[handler, 'token']]]);
  });
});
