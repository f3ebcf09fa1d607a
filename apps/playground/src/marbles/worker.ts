import { concatMap, fromEvent } from '@weirx/core';
import { evaluate } from './evaluate.js';
import type { Sketch } from './sketch.js';

fromEvent<MessageEvent<Sketch>>(self, 'message')
  .pipe(
    concatMap(({ data }) => {
      postMessage('started');
      return evaluate(data);
    }),
  )
  .subscribe((outcome) => postMessage(outcome));
