import '@angular/compiler';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  createEnvironmentInjector,
  type EnvironmentInjector,
  ErrorHandler,
  EventEmitter,
  inject,
  Injector,
  ɵINJECTOR_SCOPE,
} from '@angular/core';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import {
  createAction,
  createFeatureSelector,
  createReducer,
  createSelector,
  on,
  props,
  provideStore,
  Store,
} from '@ngrx/store';
import { Observable as EngineObservable } from '@weirx/core';
import { debounceTime, filter, firstValueFrom, map, switchMap, timer } from 'rxjs';

const typed = createAction('typed', props<{ query: string }>());
const found = createAction('found', props<{ result: string }>());
const results = createReducer<string[]>(
  [],
  on(found, (state, { result }) => [...state, result]),
);
const selectResults = createFeatureSelector<string[]>('results');

const search = createEffect(
  () =>
    inject(Actions).pipe(
      ofType(typed),
      debounceTime(5),
      switchMap(({ query }) => timer(1).pipe(map(() => found({ result: query.toUpperCase() })))),
    ),
  { functional: true },
);

test('an NgRx store reduces, selects and runs effects', async () => {
  const injector = createEnvironmentInjector(
    [
      { provide: ɵINJECTOR_SCOPE, useValue: 'root' },
      ErrorHandler,
      provideStore({ results }),
      provideEffects({ search }),
    ],
    Injector.NULL as EnvironmentInjector,
  );
  const store = injector.get(Store);
  const counts: number[] = [];
  const subscription = store
    .select(createSelector(selectResults, (all) => all.length))
    .subscribe((count) => counts.push(count));

  for (const query of ['w', 'we', 'weir']) store.dispatch(typed({ query }));
  const state = await firstValueFrom(store.select(selectResults).pipe(filter((all) => all.length > 0)));
  assert.deepEqual(state, ['WEIR']);
  assert.deepEqual(counts, [0, 1]);
  assert.ok(store instanceof EngineObservable);
  assert.ok(store.pipe(map(String), filter(Boolean)) instanceof Store);

  injector.destroy();
  assert.ok(subscription.closed);
});

test("Angular's EventEmitter delivers at once, or later if asked", async () => {
  const seen: string[] = [];
  const [now, later] = [new EventEmitter<number>(), new EventEmitter<number>(true)];
  for (const emitter of [later, now]) emitter.pipe(map(String)).subscribe((value) => seen.push(value));
  later.emit(1);
  now.emit(2);
  await firstValueFrom(timer(10));
  assert.deepEqual(seen, ['2', '1']);
});
