import { expected } from '@weirx/core/engine';
import { EVENT, type Event } from './events.js';

const firstFrame = 210;
const frameLength = 10;

/** The first character is at 210, and each takes 10: `-` is nothing, `|` completion, `#` an error, `(ab)` one frame. */
export function marble(text: string): Event<string>[] {
  if (typeof text !== 'string' || !/^(?:[^()]|\([^()]*\))*$/u.test(text)) {
    throw expected('marble', 'text', 'a string whose parentheses pair up and do not nest', text);
  }
  const frames = text.match(/\([^()]*\)|[^()]/gu) ?? [];
  return frames.flatMap((frame, index) => {
    const time = firstFrame + index * frameLength;
    return Array.from(frame.replace(/[-()\s]/g, ''), (mark) => {
      if (mark === '|') return EVENT.complete(time);
      return mark === '#' ? EVENT.error(time, new Error('#')) : EVENT.next(time, mark);
    });
  });
}

/** The inverse of `marble`. An event between two frames is drawn in the later. */
export function toMarble(events: readonly Event[]): string {
  if (!Array.isArray(events)) throw expected('toMarble', 'events', 'an array', events);
  const frames: string[][] = [];
  for (const event of events as readonly Event[]) {
    const index = Math.max(0, Math.ceil((event.time - firstFrame) / frameLength));
    const mark = event.type === 'NEXT' ? String(event.value) : event.type === 'ERROR' ? '#' : '|';
    (frames[index] ??= []).push(mark);
  }
  return Array.from(frames, (marks = ['-']) => (marks.length > 1 ? `(${marks.join('')})` : marks[0])).join(
    '',
  );
}
