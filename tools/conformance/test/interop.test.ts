import * as core from '@weirx/core';
import { Subject } from '@weirx/subjects';
import * as rx from 'rxjs';
import { describe, expect, it } from 'vitest';
import { compareSignals, compareTraces } from '../src/compare.js';
import { explore } from '../src/explore.js';
import { rxjs, weirx } from '../src/libraries.js';
import { scenarios } from '../src/scenario.js';
import { exportOf, shared } from '../src/vocabularies.js';

/** One library's sources and subjects, with the other's operators. */
function mixed(streams, operators) {
  const borrowed = shared.operators.map(exportOf).map((name) => [name, operators.api[name]]);
  return { api: { ...streams.api, ...Object.fromEntries(borrowed) }, makeScheduler: rxjs.makeScheduler };
}

function collect(stream) {
  const signals = [];
  stream.subscribe({
    next: (value) => signals.push(value),
    error: (error) => signals.push(`# ${error}`),
    complete: () => signals.push('|'),
  });
  return signals;
}

describe.each([
  ["RxJS's operators in our pipe", weirx, rxjs],
  ["our operators in RxJS's pipe", rxjs, weirx],
])('%s', (_, streams, operators) => {
  it('behave as RxJS does alone, on random pipelines', () => {
    const library = mixed(streams, operators);
    // RxJS wraps a foreign inner stream, which can change the order of teardown but never the signals.
    const compare = (scenario) => {
      const difference = compareTraces(library, scenario);
      return difference && !difference.reason && operators === rxjs
        ? compareSignals(library, scenario, {})
        : difference;
    };
    const { recipes } = explore(scenarios(shared), compare, { cases: 600, seed: 1 });
    expect(shared.operators.filter((recipe) => !recipes.has(recipe))).toEqual([]);
  });

  it('stop an endless synchronous source, taking turns with the other library', () => {
    const [own, other] = [streams.api, operators.api];
    const evens = own.range(0, Infinity).pipe(
      other.filter((n) => n % 2 === 0),
      own.map((n) => n * 10),
      other.take(3),
    );
    expect(collect(evens)).toEqual([0, 20, 40, '|']);
  });
});

describe.each([
  ["our from, given RxJS's streams", core.from, core.Observable, rx, rx.Subject],
  ["RxJS's from, given our streams", rx.from, rx.Observable, core, Subject],
])('%s', (_, from, Observable, other, OtherSubject) => {
  it('makes a stream of its own, with the same signals', () => {
    const failing = other.concat(
      other.of(1, 2),
      other.throwError(() => 'boom'),
    );
    expect(from(failing)).toBeInstanceOf(Observable);
    expect(collect(from(failing))).toEqual([1, 2, '# boom']);
    expect(collect(from(other.of(1)))).toEqual([1, '|']);
  });

  it('passes an unsubscription on', () => {
    const subject = new OtherSubject();
    const subscription = from(subject).subscribe();
    expect(subject.observed).toBe(true);
    subscription.unsubscribe();
    expect(subject.observed).toBe(false);
  });

  it('stops an endless synchronous one', () => {
    expect(collect(from(other.range(0, Infinity)).pipe(core.take(2)))).toEqual([0, 1, '|']);
  });
});

it("takes a stream that calls its observer's functions without their object, as the browser's does", () => {
  const subscribe = ({ next, complete }) => {
    next(1);
    complete();
  };
  expect(collect(core.from({ subscribe }))).toEqual([1, '|']);
});
