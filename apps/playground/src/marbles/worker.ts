import { concatMap, fromEvent, map, merge, tap } from '@weirx/core';
import type { Compiled } from '../code/compile.js';
import { inScope } from '../code/packages.js';
import { evaluate } from './evaluate.js';
import type { Started } from './sandbox.js';
import type { Sketch } from './sketch.js';

const uncaught = merge(
  fromEvent<ErrorEvent>(self, 'error'),
  fromEvent<PromiseRejectionEvent>(self, 'unhandledrejection'),
).pipe(
  tap((event) => event.preventDefault()),
  map((event): unknown => ('reason' in event ? event.reason : event.error)),
);

function onStart({ packages }: Compiled): void {
  const reusable = [...packages.values()].every((exports) => Object.values(inScope).includes(exports));
  postMessage({ reusable } satisfies Started);
}

fromEvent<MessageEvent<Sketch>>(self, 'message')
  .pipe(concatMap(({ data }) => evaluate(data, { uncaught, onStart })))
  .subscribe((outcome) => postMessage(outcome));
