import type { Marble } from './sketch.js';

export const marbleSize = 26;
const levels = 4;
const longestText = 12;
const characterWidth = 7.3;

export interface Placed {
  marble: Marble;
  /** Its position among the lane's marbles. */
  index: number;
  text: string;
  x: number;
  width: number;
  /** 0 is on the line; a marble that would cover another hangs below it. */
  level: number;
}

/** Places a lane's values within `room` pixels. Those that do not fit are only counted. */
export function placeValues(
  marbles: Marble[],
  xOf: (time: number) => number,
  room: number,
): { placed: Placed[]; hidden: number } {
  const placed: Placed[] = [];
  const textEnds = new Array<number>(levels).fill(-Infinity);
  let hidden = 0;
  marbles.forEach((marble, index) => {
    if (marble.kind !== 'next') return;
    // Of a moment there is room for the time of day alone, which is what differs from one to the next.
    const label = marble.label.replace(/^\d{4}-\d\d-\d\dT([\d:.]+)Z$/, '$1');
    const characters = Array.from(label);
    const text =
      characters.length > longestText ? `${characters.slice(0, longestText - 1).join('')}…` : label;
    const textWidth = Math.min(characters.length, longestText) * characterWidth;
    const width = Math.max(marbleSize, textWidth + 11);
    const x = Math.max(width / 2, Math.min(xOf(marble.time), room - width / 2));
    // Edges may overlap, as long as the text stays clear.
    const level = textEnds.findIndex((end) => x - width / 2 >= end);
    if (level < 0) return void hidden++;
    textEnds[level] = x + textWidth / 2;
    placed.push({ marble, index, text, x, width, level });
  });
  return { placed, hidden };
}
