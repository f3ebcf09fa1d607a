// The browser knows more than the server did, from the start.
import { map, of, timer } from '@weirx/core';
import { useSuspenseValue, useValue } from '@weirx/react';
import { state } from '@weirx/state';
import { StrictMode, Suspense } from 'react';
import { hydrateRoot } from 'react-dom/client';
import * as server from 'react-dom/server';
import { BehaviorSubject } from 'rxjs';

const inBrowser = Boolean(globalThis.document);
const user = state(inBrowser ? 'Ada' : 'nobody');
const theme = new BehaviorSubject(inBrowser ? 'dark' : 'unknown');
const level = of('high');
const forecast = timer(20).pipe(map(() => 'rain'));

const Known = () => (
  <p>{[useValue(user, 'guest'), useValue(theme, 'light'), useValue(level, 'low')].join()}</p>
);
const Forecast = () => <output>{useSuspenseValue(forecast)}</output>;

const app = (
  <StrictMode>
    <Known />
    <Suspense fallback="loading">
      <Forecast />
    </Suspense>
  </StrictMode>
);

export function streamInto(destination) {
  const rendering = server.renderToPipeableStream(app, { onAllReady: () => rendering.pipe(destination) });
  return destination;
}

if (inBrowser) hydrateRoot(document.querySelector('main'), app);
