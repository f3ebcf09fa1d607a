import { expect, test } from 'vitest';
import { placeValues } from '../src/marbles/lane-layout.js';
import { readMarbles } from '../src/marbles/marble-text.js';

const place = (marbles) => placeValues(marbles, (time) => 20 + time * 10, 200);

test('marbles that would cover each other hang lower, and past four are counted', () => {
  const { placed, hidden } = place(readMarbles('(abcdef)---gh--i|', 0));
  expect(placed.map(({ text, level }) => text + level).join(' ')).toBe('a0 b1 c2 d3 g0 h1 i0');
  expect(hidden).toBe(2);
});

test('a long label is shortened, and stays inside the lane', () => {
  const { placed } = place([0, 18].map((time) => ({ kind: 'next', label: 'abcdefghijklmnop', time })));
  expect(placed[0].text).toBe('abcdefghijk…');
  expect([placed[0].x - placed[0].width / 2, Math.round(placed[1].x + placed[1].width / 2)]).toEqual([
    0, 200,
  ]);
});

test('of a date and a time, the time is shown', () => {
  expect(place([{ kind: 'next', label: '2024-05-01T09:00:02.500Z', time: 0 }]).placed[0].text).toBe(
    '09:00:02.500',
  );
});
