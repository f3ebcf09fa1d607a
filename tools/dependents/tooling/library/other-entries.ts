import { ajax, AjaxError } from 'rxjs/ajax';
import { fromFetch } from 'rxjs/fetch';
import { mergeWith, retry, tap } from 'rxjs/operators';
import { TestScheduler } from 'rxjs/testing';
import { webSocket } from 'rxjs/webSocket';

export const operators = [retry(1), tap(), mergeWith([1])] as const;
export const requests = [ajax, ajax<number>('/'), ajax.getJSON<number>('/'), fromFetch('/')] as const;
export const failure = (error: unknown) => (error instanceof AjaxError ? error : undefined);
export const socket = webSocket<number>('/');
export const channel = socket.multiplex(String, String, Boolean);

export const scheduler = new TestScheduler(() => {});
export const marbles = [scheduler.createColdObservable('a'), scheduler.createHotObservable('a')] as const;
export const logs = [marbles[0].subscriptions, marbles[0].messages, marbles[0].scheduler] as const;
export const helpers = scheduler.run((given) => given);
export const expectations = [scheduler.expectObservable(socket), scheduler.expectSubscriptions([])] as const;
