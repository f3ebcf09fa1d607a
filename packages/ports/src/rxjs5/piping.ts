// `pipe` takes the operators of two worlds: RxJS 5's, which work on its streams, and the engine's.
import type * as core from '@weirx/core';
import type { Method } from '../chain/dialect.js';
import { type Declared, taking } from '../chain/forms.js';
import { Stream } from '../chain/stream.js';

/** The operators of this dialect, which need only its face. */
export const pipeables: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** The engine's stream, with the dialect's methods besides. Nothing tells which of the two a function expects. */
function eitherWay(face: any): core.Observable<unknown> {
  return new Proxy(face._engine, {
    get(engine, key) {
      if (key === 'pipe') return (...operators: unknown[]) => either(face.pipe(...operators));
      if (key in engine) return engine[key];
      return typeof face[key] === 'function' ? face[key].bind(face) : face[key];
    },
  });
}

function either(result: unknown): unknown {
  return result instanceof Stream ? eitherWay(result) : result;
}

export const pipe: Declared<Method> = /* @__PURE__ */ taking(
  '...operators: function',
  (call, ...operators) =>
    () =>
      operators.reduce(
        (stream, apply, index) =>
          pipeables.has(apply)
            ? apply(stream)
            : call.dialect.wrap(call.stream(apply(either(stream)), `operator ${index + 1}'s result`)),
        call.receiver,
      ),
);
