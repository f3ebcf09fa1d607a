// Events as RxJS 4 and 5 give them: a handler's first argument, or what a selector makes of them all.
import * as core from '@weirx/core';
import { expected } from '@weirx/core/engine';
import type { Call } from './call.js';
import type { SharedFactory } from './dialect.js';
import { forms } from './forms.js';

type Handler = (...args: unknown[]) => void;

const methodPairs = [
  ['addEventListener', 'removeEventListener'],
  ['addListener', 'removeListener'],
  ['on', 'off'],
];

/** Each call's arguments as one array, which the engine's sources would confuse with a lone array. */
function callsOf(add: (handler: Handler) => unknown, remove?: (handler: Handler, token: unknown) => void) {
  return core.fromEventPattern<unknown[]>(
    (emit) => {
      const handler: Handler = (...args) => emit(args);
      const token = add(handler);
      return () => remove?.(handler, token);
    },
    (_, release) => release(),
  );
}

function eventsOf(call: Call, target: any, name: unknown, options: unknown): core.Observable<unknown[]> {
  const pair = methodPairs.find((methods) => methods.every((key) => typeof target?.[key] === 'function'));
  if (pair) {
    const more = pair === methodPairs[0] ? [options] : [];
    const [add, remove] = pair.map((key) => (handler: Handler) => target[key](name, handler, ...more));
    return callsOf(add, remove);
  }
  if (typeof target !== 'object' || typeof target?.length !== 'number')
    throw expected(call.name, 'target', 'an event target, an emitter or a list of them', target);
  return core.merge(...Array.from(target, (each) => eventsOf(call, each, name, options)));
}

function selected(calls: core.Observable<unknown[]>, select?: Handler | null): core.Observable<unknown> {
  return calls.pipe(core.map((args) => (select ? select(...args) : args[0])));
}

export const fromEvent: SharedFactory<'fromEvent'> = /* @__PURE__ */ forms<unknown>({
  'target: any, name: any, options?: object | boolean, selector?: function': (
    call,
    target,
    name,
    options,
    select,
  ) => selected(eventsOf(call, target, name, options), select),
  'target: any, name: any, selector: function, options?: object | boolean': (
    call,
    target,
    name,
    select,
    options,
  ) => selected(eventsOf(call, target, name, options), select),
});

export const fromEventPattern: SharedFactory<'fromEventPattern'> = /* @__PURE__ */ forms<unknown>({
  'add: function, remove?: function, selector?: function': (_, add, remove, select) =>
    selected(callsOf(add, remove), select),
});
