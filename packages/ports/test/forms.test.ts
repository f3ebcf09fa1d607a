import { NEVER } from '@weirx/core';
import { queueScheduler } from '@weirx/schedulers';
import { describe, expect, it } from 'vitest';
import { Call } from '../src/chain/call.js';
import { forms, refused } from '../src/chain/forms.js';
import { engineSpelling } from '../src/chain/observer.js';

const unit = Symbol('unit');
const kinds = { unit: { wording: 'a unit', test: (value) => value === unit } };
const call = new Call('last', { spelling: engineSpelling, indexed: true, wrap: (stream) => stream, kinds });

/** A function that tells which of the forms was chosen, and with what. */
function taking(...texts) {
  const row = forms(Object.fromEntries(texts.map((text, index) => [text, (_, ...args) => [index, ...args]])));
  return (...args) => row(call, ...args);
}

describe('the forms of a row', () => {
  const last = taking('count: number', 'time: number | date, unit, scheduler?');

  it('chooses the form that understands the most', () => {
    expect(last(1)).toEqual([0, 1]);
    expect(last(1, unit)).toEqual([1, 1, unit]);
    expect(last(1, unit, null)).toEqual([1, 1, unit, null]);
    expect(last(1, unit, queueScheduler)).toEqual([1, 1, unit, queueScheduler]);
  });

  it('ignores a surplus argument that no form has a use for', () => {
    expect([5, 6].map(last)).toEqual([
      [0, 5],
      [0, 6],
    ]);
  });

  it('does not fall back on a shorter form when a longer one goes wrong', () => {
    expect(() => last(1, unit, 'soon')).toThrow(
      new TypeError('last: scheduler must be an object with now and schedule, got "soon"'),
    );
  });

  it('says all that could have stood where the call went wrong', () => {
    expect(() => last('x')).toThrow('last: argument 1 must be a number or a date, got "x"');
    expect(() => last(new Date())).toThrow('last: unit must be a unit, got undefined');
  });

  it('gathers a rest parameter that others follow', () => {
    const merge = taking('...sources: stream, limit: number', '...sources: stream');
    expect(merge(NEVER, [1], 2)).toEqual([0, [NEVER, [1]], 2]);
    expect(merge(NEVER, [1])).toEqual([1, NEVER, [1]]);
    expect(merge()).toEqual([1]);
    expect(() => merge(NEVER, 2, NEVER)).toThrow(/^last: argument 2 must be an Observable, .* got 2$/);
  });

  it('keeps the number of arguments, since a seed of undefined is a seed', () => {
    const fold = taking('function, seed?: any');
    expect(fold(Math.max)).toHaveLength(2);
    expect(fold(Math.max, undefined)).toHaveLength(3);
  });

  it('refuses a form that cannot exist, and says what to write', () => {
    const row = forms({ number: () => 0, 'number, unit': refused('use takeWhile') });
    expect(() => row(call, 1, unit)).toThrow('last: this form is not supported; use takeWhile');
  });
});
