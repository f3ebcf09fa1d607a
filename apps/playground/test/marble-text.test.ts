import { expect, test } from 'vitest';
import { moveMarble, readMarbles, writeMarbles } from '../src/marbles/marble-text.js';

test.each([
  ['-a--b|', 0, 3, '---ab|', 0],
  ['-a-b--|', 0, 4, '---ba-|', 1],
  ['-a-b-|', 0, 3, '---(ab)-|', 0],
  ['-a-b-|', 0, -5, 'a--b-|', 0],
  ['-a-b-#', 0, 99, '---b-(a#)', 1],
  ['-a-b-|', 2, 0, '-a-(b|)', 2],
  ['-1m🦆', 2, 5, '-1m--🦆', 2],
  ['a 2s |', 0, 1, '-a 1999ms |', 0],
])('in %s, moving marble %i to %i gives %s', (text, index, time, expected, newIndex) => {
  const moved = moveMarble(readMarbles(text, 0), index, time);
  expect([writeMarbles(moved.script), moved.index]).toEqual([expected, newIndex]);
  expect(readMarbles(expected, 0)).toEqual(moved.script);
});

test.each([
  ['-(ab', 'A group is never closed at column 2'],
  ['-a|b', 'Nothing can follow the end at column 3'],
  ['a^b', 'leave out the "^" at column 2'],
  ['a'.repeat(401), 'At most 400 characters'],
])('a mistake in the marbles is explained (%#)', (text, problem) => {
  expect(() => readMarbles(text, 0)).toThrow(problem);
});
