import * as core from '@weirx/core';
import * as dropIn from '@weirx/rxjs';
import * as subjects from '@weirx/subjects';
import { useObservable } from '@vueuse/rxjs';
import * as rxjs from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { computed, effectScope, reactive, ref, watchEffect } from 'vue';

const effect = (run) => onTestFinished(watchEffect(run, { flush: 'sync' }));

/** What a subscriber gets from a subject in `reactive` that an effect feeds, and then a hand. */
function fedByEffect(subject, operators = []) {
  const [state, count, seen] = [reactive({ subject }), ref(1), []];
  state.subject.pipe(...operators).subscribe((value) => seen.push(value));
  effect(() => state.subject.next(count.value));
  state.subject.next(9);
  count.value = 2;
  state.subject.next(8);
  return seen;
}

describe.each([
  ['native', { ...core, ...subjects }],
  ["the drop-in's", dropIn],
])('%s subjects in reactive', (_, library) => {
  it.each([
    ['BehaviorSubject', (rx) => [new rx.BehaviorSubject(0)]],
    ['Subject', (rx) => [new rx.Subject()]],
    ['ReplaySubject', (rx) => [new rx.ReplaySubject()]],
    [
      'steps that count',
      (rx) => [new rx.Subject(), [rx.scan((sum, n) => sum + n, 0), rx.skip(1), rx.take(9)]],
    ],
    ['a queue', (rx) => [new rx.BehaviorSubject(0), [rx.concatMap((n) => rx.of(n, -n))]]],
  ])('do not make an effect that feeds them run again: %s', (_name, make) => {
    const expected = fedByEffect(...make(rxjs));
    expect(fedByEffect(...make(library))).toEqual(expected);
  });

  it('show their value and the end of a subscription to Vue', () => {
    const state = reactive({ subject: new library.BehaviorSubject(0), subscription: null });
    state.subscription = state.subject.subscribe();
    const shown = computed(() => `${state.subject.value} ${state.subscription.closed}`);
    expect(shown.value).toBe('0 false');
    state.subject.next(1);
    expect(shown.value).toBe('1 false');
    state.subscription.unsubscribe();
    expect(shown.value).toBe('1 true');
  });
});

it.each([
  ['queues its deliveries', () => new subjects.BehaviorSubject(0, { reentry: 'queue' }), [0, 1, 9, 2, 8]],
  ['replays a few', () => new subjects.ReplaySubject(2, 1000), [1, 9, 2, 8]],
])('nor does a subject that %s', (_, make, expected) => {
  expect(fedByEffect(make())).toEqual(expected);
});

it("VueUse follows a native stream through RxJS's from, and lets it go", () => {
  const subject = new subjects.BehaviorSubject(1);
  const scope = effectScope();
  const shown = scope.run(() => useObservable(rxjs.from(subject)));
  subject.next(2);
  expect(shown.value).toBe(2);
  scope.stop();
  expect(subject.observed).toBe(false);
});
