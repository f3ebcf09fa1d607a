import * as core from '@weirx/core';
import { runLater, schedulerFor } from '@weirx/core/engine';

const dash = 100;
const mark = 10;

/**
 * A cold stream for a marble. A dash takes 100 ms, and a word or a bar 10 ms, at whose end it is sent. The word `x` or
 * `X` is an error. Other characters only part words, and a marble with no end completes when it has run out.
 */
export function fromMarbles(text: string, scheduler?: core.Scheduler): core.Observable<string> {
  return new core.Observable((down) => {
    const clock = schedulerFor(down, scheduler);
    let time = 0;
    const at = (signal: () => void): unknown => runLater(down, clock, signal, time);
    for (const [token] of text.matchAll(/[\p{L}\p{N}_]+|[-|]/gu)) {
      time += token === '-' ? dash : mark;
      if (token === '|') at(() => down.complete());
      else if (token.toLowerCase() === 'x') at(() => down.error(token));
      else if (token !== '-') at(() => down.next(token));
    }
    at(() => down.complete());
  });
}
