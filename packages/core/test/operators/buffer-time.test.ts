import { bufferTime, map } from '@weirx/core';
import { marbles } from '@weirx/testing';
import { describe, it } from 'vitest';

const joined = map((buffer: string[]) => buffer.join(''));
const values = { _: '', x: 'ab', y: 'c' };

describe('bufferTime with options', () => {
  it.each([
    [{}, '-ab----------c---|', '-----x----_----y-(_|)'],
    [{ skipEmpty: true }, '-ab----------c---|', '-----x---------y-|'],
    [{ skipEmpty: true }, '-ab----------c|', '-----x--------(y|)'],
    [{ skipEmpty: true }, '------------|', '------------|'],
    [{ skipEmpty: true, maxSize: 2 }, '-ab------c-----|', '--x---------y--|'],
    [
      { skipEmpty: true, creationInterval: 10 },
      '-ab----d-------------c-----|',
      '-----x-------------------y-|',
    ],
  ])('%j turns %s into %s', (options, source, result) =>
    marbles(({ cold, expectObservable }) => {
      expectObservable(cold(source).pipe(bufferTime(5, options), joined)).toBe(result, values);
    }),
  );
});
