import {
  lifetime,
  onComplete,
  onError,
  onNext,
  parseMarbles,
  parseSubscriptionMarbles,
} from '@weirx/testing';
import fc from 'fast-check';
import { TestScheduler as RxTestScheduler } from 'rxjs/testing';
import { describe, expect, it } from 'vitest';

describe('parseMarbles', () => {
  it.each([
    ['-a-b|', [onNext(1, 'a'), onNext(3, 'b'), onComplete(4)]],
    ['  -a \t-\n#', [onNext(1, 'a'), onError(3, 'error')]],
    ['(ab)c', [onNext(0, 'a'), onNext(0, 'b'), onNext(4, 'c')]],
    ['10ms a 1.1s b 2m |', [onNext(10, 'a'), onNext(1111, 'b'), onComplete(121_112)]],
    ['1s', []],
    ['a1s', [onNext(0, 'a'), onNext(1, '1'), onNext(2, 's')]],
    ['a 5ms ^-b', [onNext(-6, 'a'), onNext(2, 'b')]],
    ['-(^a)b', [onNext(0, 'a'), onNext(4, 'b')]],
    ['😀é', [onNext(0, '😀'), onNext(1, 'é')]],
  ])('reads %j', (marbles, records) => expect(parseMarbles(marbles)).toStrictEqual(records));

  it('takes values, an error, a frame length and instant groups', () => {
    const options = { values: { a: undefined, b: 0 }, error: null, frame: 10, groups: 'instant' } as const;
    expect(parseMarbles('(ab)a 5ms #', options)).toEqual([
      onNext(0, undefined),
      onNext(0, 0),
      onNext(10, undefined),
      onError(25, null),
    ]);
    expect(parseMarbles('10', { values: ['x', 'y'] })).toEqual([onNext(0, 'y'), onNext(1, 'x')]);
  });

  it.each([
    ['-(ab', 'a group is never closed at column 2'],
    ['😀a)', '")" closes no group at column 3'],
    ['(a(b))', 'a group opens inside another at column 3'],
    ['^ 10ms ^', 'a second "^" stands at column 8'],
    ['--!', '"!" belongs in a subscription marble, but stands at column 3'],
  ])('names the column of the mistake in %j', (marbles, message) => {
    expect(() => parseMarbles(marbles)).toThrow(message);
  });

  it('points at a character that has no value', () => {
    expect(() => parseMarbles('-a-c', { values: { a: 1 } })).toThrow(
      'parseMarbles: the values have nothing for "c" at column 4\n\n  -a-c\n     ^',
    );
  });

  it('refuses bad arguments', () => {
    expect(() => parseMarbles(3 as any)).toThrow('marbles must be a string, got 3');
    expect(() => parseMarbles('a', { frame: -1 })).toThrow('frame must be');
    expect(() => parseMarbles('a', { groups: 'x' as any })).toThrow('groups must be');
    expect(() => parseMarbles('a', { values: 1 as any })).toThrow('values must be an object');
  });
});

describe('parseSubscriptionMarbles', () => {
  it.each([
    ['-^ 1s !', lifetime(1, 1002)],
    ['--(^!)', lifetime(2, 2)],
    ['---', lifetime(Infinity)],
    ['^p-r-p!', lifetime(0, 6, { paused: 1, resumed: 3 }, { paused: 5, resumed: Infinity })],
  ])('reads %j', (marbles, record) => expect(parseSubscriptionMarbles(marbles)).toStrictEqual(record));

  it.each([
    ['^-a', 3],
    ['^^', 2],
    ['^!!', 3],
    ['!-^', 3],
    ['^r', 2],
    ['^pp', 3],
    ['p^', 2],
  ])('refuses %j', (marbles, column) => {
    expect(() => parseSubscriptionMarbles(marbles)).toThrow(`at column ${column}`);
  });
});

describe('beside RxJS', () => {
  const attempt = (parse) => {
    try {
      return parse();
    } catch {
      return 'refused';
    }
  };
  const text = (...pieces) =>
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
  const theirs = (marbles, runMode) =>
    RxTestScheduler.parseMarbles(marbles, undefined, undefined, false, runMode).map(
      ({ frame, notification }: any) =>
        notification.kind === 'N'
          ? onNext(frame, notification.value)
          : notification.kind === 'E'
            ? onError(frame, notification.error)
            : onComplete(frame),
    );
  const spans = [' 10ms ', '2s ', ' 1.5m', '3'];
  const frame = RxTestScheduler.frameTimeFactor;
  const runs = { seed: 1, numRuns: 1500 };

  describe.each([
    ['rxjs', true],
    ['rxjs-classic', false],
  ] as const)('the %s syntax', (syntax, runMode) => {
    it('reads any text as RxJS does', () => {
      const property = fc.property(text(...Array.from('--ab|#()^ !😀\t'), ...spans), (marbles) => {
        expect(attempt(() => parseMarbles(marbles, { syntax, frame }))).toEqual(
          attempt(() => theirs(marbles, runMode)),
        );
      });
      fc.assert(property, runs);
    });

    it('reads any subscription as RxJS does', () => {
      const property = fc.property(text(...Array.from('-----()^! p'), ' 10ms ', '2s '), (marbles) => {
        const wanted = attempt(() => {
          const log = RxTestScheduler.parseMarblesAsSubscriptions(marbles, runMode);
          return lifetime(log.subscribedFrame, log.unsubscribedFrame);
        });
        expect(attempt(() => parseSubscriptionMarbles(marbles, { syntax, frame }))).toEqual(wanted);
      });
      fc.assert(property, runs);
    });
  });

  it('the strict syntax reads a well-formed marble as run mode does', () => {
    const property = fc.property(
      text('-', '--', 'a', 'b', ' ', '(ab)', '(a |)', '#', '|', ' 10ms ', ' 2s ', ' 0.5m '),
      (marbles) => {
        expect(parseMarbles(marbles, { frame })).toEqual(theirs(marbles, true));
      },
    );
    fc.assert(property, runs);
  });
});
