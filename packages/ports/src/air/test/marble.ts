import { checkNumber, checkPositive, expected } from '@weirx/core/engine';
import { EVENT, type Event, type SubscriptionEvent } from './events.js';

const firstFrame = 210;
const frameLength = 10;
const marks = { ERROR: '#', COMPLETE: '|', START: '^', END: '!' };

function checkScale(name: string, start: number, size: number): void {
  checkNumber(name, 'start', start);
  checkPositive(name, 'size', size);
}

/** The first character is at `start`, 210, and each takes `size`, 10: `-` is nothing, `|` completion, `#` an error, `(ab)` one frame. */
export function marble(
  text: string,
  start: number = firstFrame,
  size: number = frameLength,
): Event<string>[] {
  checkScale('marble', start, size);
  if (typeof text !== 'string' || !/^(?:[^()]|\([^()]*\))*$/u.test(text)) {
    throw expected('marble', 'text', 'a string whose parentheses pair up and do not nest', text);
  }
  const frames = text.match(/\([^()]*\)|[^()]/gu) ?? [];
  return frames.flatMap((frame, index) => {
    const time = start + index * size;
    return Array.from(frame.replace(/[-()\s]/g, ''), (mark) => {
      if (mark === '|') return EVENT.complete(time);
      return mark === '#' ? EVENT.error(time, new Error('#')) : EVENT.next(time, mark);
    });
  });
}

/** The inverse of `marble`. An event between two frames is drawn in the later, and a subscription as `^` and `!`. */
export function toMarble(
  events: readonly (Event | SubscriptionEvent)[],
  start: number = firstFrame,
  size: number = frameLength,
): string {
  checkScale('toMarble', start, size);
  if (!Array.isArray(events)) throw expected('toMarble', 'events', 'an array', events);
  const frames: string[][] = [];
  for (const event of events as readonly (Event | SubscriptionEvent)[]) {
    const index = Math.max(0, Math.ceil((event.time - start) / size));
    const mark = event.type === 'NEXT' ? String(event.value) : marks[event.type];
    (frames[index] ??= []).push(mark);
  }
  return Array.from(frames, (frame = ['-']) => (frame.length > 1 ? `(${frame.join('')})` : frame[0])).join(
    '',
  );
}
