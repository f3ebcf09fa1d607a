import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { tour } from '../src/tour.js';

test('prints the code of each dialect, and then the marble that it produces', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  let stops: string[];
  try {
    await tour();
    stops = log.mock.calls.slice(2).map(([text]) => text);
  } finally {
    log.mockRestore();
  }

  const folder = new URL('../src/tour/', import.meta.url);
  const marbles = readdirSync(folder).map((file) => {
    const code = readFileSync(new URL(file, folder), 'utf8');
    const stop = stops.find((text) => text.replace(/^ {4}/gm, '').includes(code));
    return [file.replace('.ts', ''), stop?.split('\n').at(-1)?.trim()];
  });
  expect(stops).toHaveLength(8);
  expect(Object.fromEntries(marbles)).toEqual({
    air: '---x-yx--x(y|)',
    rxjava: '--3-2-1-(0|)',
    rxjs4: '-1-2---4-------(8|)',
    rxjs5: 'a--a--a--#    a = "try", # = Error: offline',
    rxlua: '----(a|)    a = 13',
    rxpy: '------3---(a|)    a = 10',
    rxsmalltalk: '---(369|)',
    rxswift: '---0--1--3--6-|',
  });
});
