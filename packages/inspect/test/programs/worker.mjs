import { fromEvent, take } from '@weirx/core';
import { parentPort } from 'node:worker_threads';

fromEvent(parentPort, 'message').pipe(take(1)).subscribe();
parentPort.postMessage('ready');
