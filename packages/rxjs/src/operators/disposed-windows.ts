// In RxJS, `window` and `windowToggle` unsubscribe from their subjects when they end, so a late subscriber
// gets an `ObjectUnsubscribedError`. The engine's windows would leave it waiting.
import { noop, Observable, operator, type Subscriber } from '@weirx/core';
import { joinKept } from '@weirx/core/engine';
import { ObjectUnsubscribedError } from '@weirx/subjects';
import { showingMessage } from '../classes/error-messages.js';
import type { MonoTypeOperatorFunction } from '../types.js';

class DisposableWindow<T> extends Observable<T> {
  constructor(
    window: Observable<T>,
    private readonly _isDisposed: () => boolean,
  ) {
    super();
    this.source = window;
  }

  protected override _start(subscriber: Subscriber<T>): void {
    // One who is late only because of a pause would have found it open.
    if (joinKept(this.source!, subscriber)) return;
    if (this._isDisposed()) throw showingMessage(new ObjectUnsubscribedError());
    super._start(subscriber);
  }
}

/** When the stream of windows ends, disposes of the newest, or of all that are still open. */
export function disposing<T>(which: 'newest' | 'open'): MonoTypeOperatorFunction<Observable<T>> {
  return operator((windows, down) => {
    let opened = 0;
    const input = down.branch<Observable<T>>((window) => {
      const serial = ++opened;
      const isDisposed = (): boolean =>
        input.closed && (which === 'newest' ? serial === opened : isOpen(window));
      down.next(new DisposableWindow(window, isDisposed));
    });
    input.add(windows.subscribe(input));
  });
}

function isOpen(window: Observable<unknown>): boolean {
  const probe = window.subscribe({ error: noop });
  const { closed } = probe;
  probe.unsubscribe();
  return !closed;
}
