import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Observable as EngineObservable } from '@weirx/core';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { combineEpics, createEpicMiddleware, type Epic, ofType } from 'redux-observable';
import { firstValueFrom, map, mergeMap, of, takeUntil, timer, withLatestFrom } from 'rxjs';

type Action =
  | { type: 'ping' }
  | { type: 'pong' }
  | { type: 'load' }
  | { type: 'cancel' }
  | { type: `seen ${number}` }
  | { type: 'loaded' };

test('epics answer in order, see the state and can be cancelled', async () => {
  const answer: Epic<Action, Action, string[]> = (actions, states) => {
    assert.ok(actions instanceof EngineObservable && states instanceof EngineObservable);
    return actions.pipe(
      ofType('ping'),
      withLatestFrom(states),
      mergeMap(([, state]) => of<Action[]>({ type: 'pong' }, { type: `seen ${state.length}` })),
    );
  };
  const load: Epic<Action, Action, string[]> = (actions) =>
    actions.pipe(
      ofType('load'),
      mergeMap(() =>
        timer(5).pipe(
          map((): Action => ({ type: 'loaded' })),
          takeUntil(actions.pipe(ofType('cancel'))),
        ),
      ),
    );
  const middleware = createEpicMiddleware<Action, Action, string[]>();
  const log = (state: string[] = [], { type }: Action): string[] =>
    type.startsWith('@@') ? state : [...state, type];
  const store = createStore(log, applyMiddleware(middleware));
  middleware.run(combineEpics(answer, load));

  for (const type of ['ping', 'load', 'cancel', 'load'] as const) store.dispatch({ type });
  await firstValueFrom(timer(20));
  assert.deepEqual(store.getState(), ['ping', 'pong', 'seen 1', 'load', 'cancel', 'load', 'loaded']);
});
