import { none } from '../protocol/none.js';
import { jit, type Step } from '../protocol/steps.js';
import { fail, Subscriber } from '../protocol/subscriber.js';
import { fingerprint } from './callback-text.js';

const capacity = 256;

/** Compiled code stands in for this very method, and not for one that has been patched over it since. */
const { next } = Subscriber.prototype;

let serial = 0;

/** Compiled runs, the least recently used dropped first. It holds no callback and no value. */
export class CodeCache {
  private readonly _compiled = new Map<string, any>();

  /**
   * The compiled function for these steps and this consumer. V8 can inline a callback only at a call site that
   * sees no others, so runs share code only if their callbacks read the same. `undefined` if the host forbids it.
   */
  get<F>(form: string, steps: Step[], down: Subscriber<any>, write: () => string): F | undefined {
    const key = [
      form,
      ...steps.map(({ kind, state, callback }) => `${kind} ${state === none} ${fingerprint(callback)}`),
      fingerprint(down._onNext),
    ].join('\0');
    const compiled = this._compiled.get(key) ?? compile(write());
    if (!compiled) return undefined;
    this._compiled.delete(key);
    this._compiled.set(key, compiled);
    if (this._compiled.size > capacity) this._compiled.delete(this._compiled.keys().next().value!);
    return compiled;
  }
}

function compile(body: string): unknown {
  // V8 shares one compilation, with all that it has learnt about call sites, among equal texts.
  const text = `'use strict'; ${body} // ${serial++}`;
  try {
    return new Function('none', 'fail', 'next', text)(none, fail, next);
  } catch {
    // Hosts refuse with errors of several classes, and none changes its mind.
    jit.compiler = null;
    return undefined;
  }
}
