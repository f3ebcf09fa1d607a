// With no import of its own to name the types by.
import * as others from './other-entries.js';
import * as streams from './streams.js';

export const {
  one,
  sources,
  piped,
  records,
  operators,
  shared,
  subjects,
  subscriptions,
  subscribers,
  schedulers,
} = streams;
export const { requests, socket, scheduler, marbles } = others;
