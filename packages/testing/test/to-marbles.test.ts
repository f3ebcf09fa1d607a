import { onComplete, onError, onNext, parseMarbles, toMarbles } from '@weirx/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

describe('toMarbles', () => {
  it.each(['', '-a--b|', '(ab)-c#', 'a 100ms b 2s c 1m |', '50ms x', 'a-^-b', 'a(^b)'])(
    'draws %j as it was written',
    (marbles) => {
      expect(toMarbles(parseMarbles(marbles)).marbles).toBe(marbles);
    },
  );

  it('lets digits and characters stand for themselves, and names the rest', () => {
    const diagram = toMarbles<unknown>([
      onNext(0, 7),
      onNext(1, 'a'),
      onNext(2, [1]),
      onNext(3, '-'),
      onNext(4, 7),
      onError(5, 'x'),
    ]);
    expect(diagram).toEqual({
      marbles: '7abc7#',
      values: { 7: 7, a: 'a', b: [1], c: '-' },
      error: 'x',
      frame: 1,
      groups: 'spelled',
    });
  });

  it('uses the names and the frame that it is given', () => {
    expect(toMarbles([onNext(20, true), onComplete(50)], { frame: 10, values: { T: true } }).marbles).toBe(
      '--T--|',
    );
  });

  it('changes the timing only when it must', () => {
    expect(toMarbles([onNext(0, 'a'), onNext(0, 'b'), onComplete(1)])).toMatchObject({
      marbles: '(ab)|',
      groups: 'instant',
      frame: 1,
    });
    expect(toMarbles([onNext(0, 'a'), onComplete(0.5)])).toMatchObject({ marbles: 'a 0.5ms |', frame: 0 });
  });

  it('has names for thousands of values', () => {
    const records = Array.from({ length: 25_000 }, (_, index) => onNext(index, { index }));
    const diagram = toMarbles(records);
    expect(
      parseMarbles(diagram.marbles, diagram).every((record: any, index) => record.value.index === index),
    ).toBe(true);
    expect(Object.keys(diagram.values)).toHaveLength(25_000);
  });

  it('refuses what no marble can show', () => {
    expect(() => toMarbles([onNext(2, 'a'), onNext(1, 'b')])).toThrow('in order of time');
    expect(() => toMarbles([onError(1, 'a'), onError(2, 'b')])).toThrow('different errors');
    expect(() => toMarbles([onComplete(Infinity)])).toThrow('finite');
    expect(() => toMarbles([{ time: 1 }] as any)).toThrow("a record's kind");
  });

  it('is the inverse of parseMarbles', () => {
    const gap = fc.oneof(
      fc.nat(3),
      fc.nat(3).map((n) => n * 1000),
      fc.nat(200_000),
      fc.nat(3000).map((n) => n / 1000),
    );
    const value = fc.oneof(
      fc.constantFrom(...Array.from('ab1ms-|#(^! 😀.'), 1, 0, -0, NaN, undefined),
      fc.anything({ maxDepth: 1 }),
    );
    const ending = fc.constantFrom(
      undefined,
      onComplete,
      (time) => onError(time, undefined),
      (time) => onError(time, 'x'),
    );
    const timing = fc.record({
      frame: fc.constantFrom(1, 10, 0.1),
      groups: fc.constantFrom('spelled', 'instant'),
    });
    const property = fc.property(
      fc.constantFrom(0, 0, -4, -2000),
      fc.array(fc.tuple(gap, value)),
      gap,
      ending,
      timing,
      (start, steps, lastGap, end, options) => {
        let time: number = start;
        const after = (duration) => (time = Math.round((time + duration) * 1000) / 1000 + 0);
        const records = steps.map(([duration, item]) => onNext(after(duration), item));
        if (end) records.push(end(after(lastGap)));
        const diagram = toMarbles(records, options);
        const parsed = parseMarbles(diagram.marbles, diagram);
        expect(parsed).toEqual(records);
        expect(toMarbles(parsed, options)).toEqual(diagram);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
