// All of the page's state: what the user has chosen, and what the server says to that.
import { backoff, debounceTime, type Observable, retry, switchMap, take, tap } from '@weirx/core';
import { wrap } from '@weirx/remote';
import { computed, hold, state } from '@weirx/state';
import type { Service } from '../dashboard/service.js';
import type { Span } from '../dashboard/views.js';

// With a credit of one, the server sends nothing more to a tab that has not taken the last value.
const server = wrap<Service>(() => new WebSocket(location.href.replace(/^http([^?#]*).*/, 'ws$1')), {
  credit: 1,
});

export const link = state<'connecting' | 'live' | 'lost'>('connecting');
export const span = state<Span>('all');
export const filter = state('');
export const isPaused = state(false);

/** Makes a call again whenever the link is lost, which also connects again. */
function lasting<T>(call: Observable<T>): Observable<T> {
  return call.pipe(retry({ delay: backoff({ base: 250, max: 3000 }), resetOnSuccess: true }));
}

export const overview = hold(
  lasting(server.overview().pipe(tap({ next: () => link.set('live'), error: () => link.set('lost') }))),
  undefined,
);

export const chart = hold(span.pipe(switchMap((chosen) => lasting(server.chart(chosen)))), undefined);

/** While paused, the rows change only with the filter. */
export const rows = hold(
  computed(() => ({ words: filter.value, most: isPaused.value ? 1 : Infinity })).pipe(
    debounceTime(100),
    switchMap(({ words, most }) => lasting(server.rows(words)).pipe(take(most))),
  ),
  undefined,
);
