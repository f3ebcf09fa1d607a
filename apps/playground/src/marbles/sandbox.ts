import {
  catchError,
  defer,
  filter,
  finalize,
  fromEvent,
  map,
  merge,
  type Observable,
  of,
  switchMap,
  take,
  timer,
} from '@weirx/core';
import { failure, type Outcome, type Sketch } from './sketch.js';

/** The worker's word that the code has begun to run. */
export interface Started {
  /** False if the code can change a package's settings, which the next run must not inherit. */
  reusable: boolean;
}

const timeLimit = 3000;

/** Runs sketches, one at a time, in a worker: there they cannot reach the page, nor freeze it. */
export class Sandbox {
  private _worker: Worker | undefined;

  /** Emits one outcome. Unsubscribing before that ends the worker, and the next run gets a new one. */
  run(sketch: Sketch): Observable<Outcome> {
    return defer(() => {
      const worker = (this._worker ??= new Worker(new URL('./worker.ts', import.meta.url), {
        type: 'module',
      }));
      const messages = fromEvent<MessageEvent<Outcome | Started>>(worker, 'message').pipe(
        map(({ data }) => data),
      );
      let answered = false;
      let reusable = true;
      worker.postMessage(sketch);

      const answer = messages.pipe(
        filter((message): message is Outcome => Array.isArray((message as Outcome | null)?.stages)),
        map((outcome) => {
          answered = true;
          return outcome;
        }),
      );
      // Loading the worker does not count against the code.
      const overtime = messages.pipe(
        take(1),
        switchMap((started) => {
          ({ reusable = true } = started as Partial<Started>);
          return timer(timeLimit);
        }),
        map(() => failure(`Stopped after ${timeLimit / 1000} seconds. Is there an endless loop?`)),
      );
      const crash = fromEvent<ErrorEvent>(worker, 'error').pipe(
        map(({ message }) => failure(message ?? 'The worker could not be loaded.')),
      );
      return merge(answer, overtime, crash).pipe(
        take(1),
        finalize(() => (answered && reusable) || this._discard()),
      );
    }).pipe(catchError((error) => of(failure(String(error)))));
  }

  private _discard(): void {
    this._worker?.terminate();
    this._worker = undefined;
  }
}
