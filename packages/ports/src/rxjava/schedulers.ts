import { defaultScheduler, type Scheduler } from '@weirx/core';
import { asFallback } from '@weirx/core/engine';

const eventLoop = (): Scheduler => asFallback(defaultScheduler);

/** There is one thread, so each of these is the event loop. A subscription's own scheduler takes their place. */
export const Schedulers = { computation: eventLoop, io: eventLoop, newThread: eventLoop };
