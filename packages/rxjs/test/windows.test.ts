import { same } from './side-by-side.js';

const operators = {
  window: (rx, signal) => rx.window(signal),
  windowToggle: (rx, signal) => rx.windowToggle(signal.pipe(rx.startWith(0)), () => signal),
  windowWhen: (rx, signal) => rx.windowWhen(() => signal),
  groupBy: (rx) => rx.groupBy(String),
  windowCount: (rx) => rx.windowCount(2),
  windowTime: (rx) => rx.windowTime(1, null, 2, new rx.VirtualTimeScheduler()),
};

for (const [name, make] of Object.entries(operators)) {
  same(`subscribing to the windows of ${name} after it has ended`, (rx, log) => {
    for (const ending of ['unsubscribe', 'complete', 'error']) {
      const [source, signal, windows] = [new rx.Subject(), new rx.Subject(), []];
      const subscription = source
        .pipe(make(rx, signal))
        .subscribe({ next: (window) => windows.push(window), error: rx.noop });
      for (const subject of [source, source, signal, source]) subject.next(1);
      log(ending);
      (ending === 'unsubscribe' ? subscription : source)[ending]('why');
      for (const window of windows) {
        log.attempt(() => window.subscribe(log.observer()).closed);
        window.pipe(rx.map(String)).subscribe(log.observer('piped'));
      }
    }
  });
}
