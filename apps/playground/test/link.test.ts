import { expect, test } from 'vitest';
import { readLink, writeLink } from '../src/link.js';
import { presets } from '../src/marbles/presets.js';
import { versionOne, versionTwo } from './stored-links.js';

const withSketch = (sketch) => writeLink({ panel: 'marbles', speed: 25, sketch });

test('a stored version-1 link opens', () => {
  expect(readLink(versionOne)).toEqual({
    panel: 'marbles',
    speed: 25,
    sketch: {
      sources: [
        { marbles: '-1-2-é|', hot: false },
        { marbles: '--x', hot: true },
      ],
      code: 'a.pipe(map((v) => v + "✓"))',
    },
  });
});

test('a stored version-2 link opens', () => {
  expect(readLink(versionTwo)).toEqual({
    panel: 'inspect',
    fault: 'leak',
    speed: 70,
    sketch: { sources: [], code: 'of(1)' },
  });
});

test('only a link to the inspector needs format 2', () => {
  expect(writeLink(readLink(versionTwo))).toBe(versionTwo);
  expect(writeLink({ ...readLink(versionOne), fault: 'leak' })).toBe(versionOne);
});

test('a link gives back what was written, and needs no escaping', () => {
  for (const sketch of [...presets.map((preset) => preset.sketch), { sources: [], code: '🦆 & ?>>>~~~\n' }]) {
    const state = { panel: 'flow', speed: 150, sketch };
    expect(readLink(writeLink(state))).toEqual(state);
    expect(writeLink(state)).toMatch(/^#[\w=&-]+$/);
  }
});

test.each([versionOne, versionTwo])('a link that is cut short anywhere is called damaged (%#)', (link) => {
  for (let length = 2; length < link.length; length++) {
    expect(() => readLink(link.slice(0, length))).toThrow('This link is damaged');
  }
});

test.each([
  versionOne.replace('v=1', 'v=0'),
  versionOne.replace('marbles', 'other'),
  versionOne.replace('25', '0'),
  versionTwo.replace('leak', 'other'),
  versionTwo.replace('v=2', 'v=1'),
  withSketch(null),
  withSketch({ sources: 'ab', code: '' }),
  withSketch({ sources: [null], code: '' }),
  withSketch({ sources: [], code: 1 }),
  withSketch({ sources: Array(5).fill({ marbles: '', hot: false }), code: '' }),
])('a link with a wrong field is called damaged (%#)', (link) => {
  expect(() => readLink(link)).toThrow('This link is damaged');
});

test('a newer link says so, whatever else it holds', () => {
  expect(() => readLink('#v=3&anything')).toThrow('in format 3, and this playground reads up to format 2');
});
