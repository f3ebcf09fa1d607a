// The differential tests are worth only as much as they can notice.
import { describe, expect, it } from 'vitest';
import { compareSignals, compareTraces } from '../src/compare.js';
import { explore } from '../src/explore.js';
import { weirx } from '../src/libraries.js';
import { scenarios, synchronousScenarios } from '../src/scenario.js';

const { Observable, delay, map, mergeMap, operator, skip, take } = weirx.api;

function exploring(name, faulty, arbitrary, compare) {
  const library = { ...weirx, api: { ...weirx.api, [name]: faulty } };
  const cases = arbitrary({ sources: ['from'], operators: [name] });
  return () =>
    explore(cases, (scenario) => compare(library, scenario), { cases: 500, seed: 1, shrink: false });
}

describe('a fault that is planted', () => {
  it.each([
    ['a wrong value', 'skip', (count) => skip(count + 1)],
    ['a wrong time', 'delay', (due, clock) => delay(typeof due === 'number' ? due + 1 : due, clock)],
    ['a wrong index', 'map', (project) => map((value, index) => project(value, index + 1))],
    ['an inner stream that is kept', 'switchMap', (project) => mergeMap(project)],
    [
      'a source that is never unsubscribed',
      'take',
      (count) => (source) =>
        take(count)(
          new Observable(
            (down) =>
              void source.subscribe({
                next: (value) => down.next(value),
                error: (error) => down.error(error),
                complete: () => down.complete(),
              }),
          ),
        ),
    ],
    [
      'a teardown out of order',
      'finalize',
      (callback) =>
        operator((source, down) => {
          down.add(callback);
          source.subscribe(down);
        }),
    ],
    [
      'state that is updated after emitting',
      'pairwise',
      () =>
        operator((source, down) => {
          let previous;
          down.listen(source, (value) => {
            if (previous) down.next([previous.value, value]);
            previous = { value };
          });
        }),
    ],
  ])('is found: %s', (_, name, faulty) => {
    expect(exploring(name, faulty, scenarios, compareTraces)).toThrow(/differs from RxJS/);
  });

  it('is found: a value that is dropped in a pause', () => {
    const endWith = (...values) =>
      operator((source, down) => {
        const complete = () => {
          for (const value of values) if (!down.paused) down.next(value);
          down.complete();
        };
        down.listen(source, { complete });
      });
    const compare = (flow) => (library, scenario) => compareSignals(library, scenario, flow);
    expect(exploring('endWith', endWith, synchronousScenarios, compare({}))).not.toThrow();
    expect(exploring('endWith', endWith, synchronousScenarios, compare({ oneAtATime: true }))).toThrow(
      /differs/,
    );
  });
});
