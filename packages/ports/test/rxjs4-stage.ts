import * as ours from '@weirx/ports/rxjs4';
import theirs from 'rx';
import { comparing, type Signal } from './differential.js';

export const compare = comparing(ours, theirs, (Rx) => {
  const scheduler = new Rx.TestScheduler();
  // The original's would put off by a tick what is due now (see the README).
  if (Rx === theirs) scheduler.scheduleAbsolute = Rx.VirtualTimeScheduler.prototype.scheduleAbsolute;
  const { onNext, onError, onCompleted } = Rx.ReactiveTest;
  const records = (signals: Signal[]) =>
    signals.map(([time, kind, value]) => ({ N: onNext, E: onError, C: onCompleted })[kind](time, value));
  const at = (time: number, task: () => void) => scheduler.scheduleAbsolute(null, time, () => void task());
  return {
    scheduler,
    at,
    hot: (signals) => scheduler.createHotObservable(...records(signals)),
    cold: (signals) => scheduler.createColdObservable(...records(signals)),
    lifetimes: (stream) => stream.subscriptions.map((log: any) => [log.subscribe, log.unsubscribe]),
    play: () => scheduler.advanceTo(41_000),
  };
});
