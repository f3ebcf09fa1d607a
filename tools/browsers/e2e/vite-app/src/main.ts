import './inspect';
import { concatAll, EMPTY, first, fromEvent, groupBy, map, mergeMap, of, timer } from '@weirx/core';
import { share } from '@weirx/multicast';
import * as rx from '@weirx/rxjs';
import { Subject } from '@weirx/subjects';
import { type Order, receipts } from './orders';

interface Seen {
  report: string;
  error: Error;
  trail: string;
  ranMeanwhile: string[];
}

declare const inspector: {
  report(): string;
};

const seen = {} as Seen;

receipts().subscribe(); // @subscribe

const clicks = fromEvent(document.querySelector('button')!, 'click'); // @fromEvent
clicks
  .pipe(
    map((_, id): Order => ({ id, price: 1 })), // @map
    mergeMap(() => timer(3_600_000)), // @mergeMap
    share(), // @share
  )
  .subscribe(); // @orders

const queries = new Subject<string>(); // @Subject
const search = rx.switchMap(() => new Promise(() => {})); // @switchMap
queries.pipe(search).subscribe(); // @search
queries.next('shoes');

// Reading a source map must let nothing else run.
const ran: string[] = [];
const { port1, port2 } = new MessageChannel();
port1.onmessage = () => ran.push('message');
port2.postMessage(null);
queueMicrotask(() => ran.push('microtask'));
setTimeout(() => ran.push('timer'));
fetch('/index.html').then(() => ran.push('response'));

// These three are wanted before the module has run to its end.
of(1, 2)
  .pipe(
    groupBy(String), // @groupBy
    concatAll(),
  )
  .subscribe();
const nothing = EMPTY.pipe(first()); // @first
nothing.subscribe({ error: (error: Error) => (seen.error = error) }); // @failing
seen.trail = seen.error.stack!;
seen.ranMeanwhile = [...ran];
seen.report = inspector.report();

Object.assign(window, { seen });
