// Each example runs on both libraries: it pins our value, and shows that RxJS's is another.
import { describe, expect, it } from 'vitest';
import { rxjs, weirx } from '../src/libraries.js';
import { bugsOfTheDropInToo, rxjsBugs } from '../src/rxjs-bugs.js';

/** Returns a function that does `work` at its first call only. */
function once(work) {
  let done = false;
  return () => {
    if (done) return;
    done = true;
    work();
  };
}

function play(library, example) {
  const { api } = library;
  const events = [];
  const log = (event) => void events.push(event);
  const scheduler = library.makeScheduler(100);
  /** Logs a stream's signals, and calls `after` from inside each. */
  const watch = (stream, after) => {
    const see = (event) => {
      log(event);
      after?.(event);
    };
    return stream.subscribe({
      next: see,
      error: (error) => see(`# ${error.name ?? error}`),
      complete: () => see('|'),
    });
  };
  /** A silent stream that logs its subscription and teardown. */
  const logged = (name, onTeardown) =>
    new api.Observable(() => {
      log(`+${name}`);
      return () => {
        log(`-${name}`);
        onTeardown?.();
      };
    });
  const fail = () => {
    throw 'boom';
  };
  example(api, { input: new api.Subject(), other: new api.Subject(), log, watch, logged, fail, scheduler });
  scheduler.flush();
  return events;
}

/** For each bug, the right events and the code that should give them. */
// prettier-ignore
const examples = {
  'starts work for a consumer that has gone': [
    [['+a', '-a'], (rx, { logged }) => rx.onErrorResumeNext(logged('a'), logged('b')).subscribe().unsubscribe()],
    [[1, '|'], (rx, { watch, logged }) => watch(rx.of(1).pipe(rx.expand(() => logged('inner')), rx.take(1)))],
  ],
  'starts a queued stream while it delivers the end': [
    [['# boom'], (rx, { input, other, watch, logged }) => {
      watch(input.pipe(rx.concatAll()), () => other.complete());
      input.next(other);
      input.next(logged('queued'));
      input.error('boom');
    }],
  ],
  'loses track of an inner stream if re-entered while starting it': [
    [['+2', '-2'], (rx, { input, logged }) => {
      const project = (n) => {
        if (n === 1) input.next(2);
        return n === 3 ? rx.NEVER : logged(n);
      };
      input.pipe(rx.switchMap(project)).subscribe();
      input.next(1);
      input.next(3);
    }],
  ],
  'loses or repeats values if re-entered while it emits a batch': [
    [[[], [1], [], '|'], (rx, { input, watch, scheduler }) => {
      watch(input.pipe(rx.bufferTime(4, scheduler)), once(() => input.next(1)));
      scheduler.schedule(() => input.complete(), 10);
    }],
    [[[], '|'], (rx, { input, other, watch }) => {
      watch(input.pipe(rx.buffer(other)), once(() => other.next()));
      input.complete();
    }],
  ],
  'never ends a window that opens while another is closing': [
    [[0, 0, '|'], (rx, { input, other, watch }) => {
      watch(input.pipe(rx.window(other), rx.mergeMap(rx.count())), once(() => other.next()));
      input.complete();
    }],
  ],
  'keeps a signal from the other windows if windowToggle is left while one gets it': [
    [['|', '|'], (rx, { input, watch }) => {
      const windows = input.pipe(rx.windowToggle(rx.of(1, 2), () => rx.NEVER));
      const subscription = windows.subscribe((window) => watch(window, () => subscription.unsubscribe()));
      input.complete();
    }],
    [[7, 7], (rx, { input, watch }) => {
      const windows = input.pipe(rx.windowToggle(rx.of(1, 2), () => rx.NEVER));
      const subscription = windows.subscribe((window) => watch(window, () => subscription.unsubscribe()));
      input.next(7);
    }],
  ],
  'keeps the inputs of groupBy subscribed after its end if re-entered': [
    [[1, '-duration', 'returned', '|'], (rx, { input, other, log, watch }) => {
      const duration = () => other.pipe(rx.finalize(() => log('-duration')));
      const end = () => {
        input.complete();
        log('returned');
      };
      watch(input.pipe(rx.groupBy(() => 0, { duration }), rx.mergeMap(rx.count())), once(end));
      input.next(1);
      other.next();
    }],
  ],
  'loses a value that is sent as the duration of its group is torn down': [
    [[1, 2], (rx, { input, other, watch }) => {
      const duration = () => other.pipe(rx.finalize(() => input.next(2)));
      watch(input.pipe(rx.groupBy(() => 0, { duration }), rx.mergeAll()));
      input.next(1);
      other.next();
    }],
  ],
  'exceeds the concurrency of expand, or ends it early, if re-entered': [
    [[1, '+1'], (rx, { input, watch, logged }) => {
      watch(input.pipe(rx.expand((n) => logged(n), 1)), once(() => input.next(2)));
      input.next(1);
    }],
  ],
  'keeps a stale timeout running if re-entered': [
    [[1, 2, 3, '|'], (rx, { input, watch, scheduler }) => {
      watch(input.pipe(rx.timeout(5, scheduler)), once(() => input.next(2)));
      input.next(1);
      scheduler.schedule(() => input.next(3), 4);
      scheduler.schedule(() => input.complete(), 8);
    }],
  ],
  'always reports null as the last value before a timeout': [
    [[7, 7, '|'], (rx, { input, watch, scheduler }) => {
      watch(input.pipe(rx.timeout({ each: 5, scheduler, with: ({ lastValue }) => [lastValue] })));
      input.next(7);
    }],
  ],
  'cannot stop a synchronous source behind connect or refCount': [
    [[1], (rx, { log }) => rx.of(1, 2).pipe(rx.tap(log), rx.connect(rx.take(1))).subscribe()],
    [[1], (rx, { log }) => rx.of(1, 2).pipe(rx.tap(log), rx.publish(), rx.refCount(), rx.take(1)).subscribe()],
  ],
  'drops a subscriber that joins a connectable while it disconnects': [
    [['+source', '-source', '+source'], (rx, { logged }) => {
      const source = logged('source', once(() => shared.subscribe()));
      const shared = source.pipe(rx.publish(), rx.refCount());
      shared.subscribe().unsubscribe();
    }],
  ],
  'never disconnects once refCount has counted a closed subscriber': [
    [['+source', '-source'], (rx, { logged, fail }) => {
      const shared = logged('source').pipe(rx.publish(), rx.refCount());
      const subscription = shared.subscribe();
      rx.combineLatest([rx.defer(fail), shared]).subscribe({ error() {} });
      subscription.unsubscribe();
    }],
  ],
  'crashes if a scheduled generate is unsubscribed from its own callback': [
    [[0, 'left'], (rx, { log, watch, scheduler }) => {
      const iterate = () => {
        subscription.unsubscribe();
        log('left');
      };
      const subscription = watch(rx.generate({ initialState: 0, iterate, scheduler }));
    }],
  ],
  'crashes if race is re-entered as a loser is torn down': [
    [['+loser', '-loser', 2, 1], (rx, { input, watch, logged }) => {
      watch(rx.race(logged('loser', () => input.next(2)), input));
      input.next(1);
    }],
  ],
  'keeps the resource of using if the factory throws': [
    [['# boom', 'released'], (rx, { log, watch, fail }) => watch(rx.using(() => ({ unsubscribe: () => log('released') }), fail))],
  ],
  'leaves later subscribers waiting if a bound function throws': [
    [['# boom', '# boom'], (rx, { watch, fail }) => {
      const result = rx.bindCallback(fail)();
      watch(result);
      watch(result);
    }],
  ],
  'finds sequences equal if the longer is ahead and ends last': [
    [[false, '|'], (rx, { input, other, watch }) => {
      watch(input.pipe(rx.sequenceEqual(other)));
      input.next(1);
      other.complete();
      input.complete();
    }],
  ],
  'keeps the source of groupBy for a duration alone, even before a queue': [
    [[1, '|', '-source'], (rx, { log, watch }) => {
      const source = rx.concat(rx.of(1), rx.NEVER).pipe(rx.finalize(() => log('-source')));
      watch(source.pipe(rx.groupBy(String, { duration: rx.skip(1) }), rx.concatAll(), rx.take(1)));
    }],
  ],
  'lets the subscribers of one connection of refCount count against the next': [
    [['+second', '-second'], (rx, { input, logged }) => {
      const sources = [input, logged('second')];
      const shared = rx.defer(() => sources.shift()).pipe(rx.multicast(() => new rx.Subject()), rx.refCount());
      const retrying = shared.pipe(rx.retry(1)).subscribe();
      shared.subscribe({ error() {} });
      input.error('boom');
      retrying.unsubscribe();
    }],
  ],

  // The recipes steer clear of these two.
  'repeats a buffer for each value that its closing stream gives while being subscribed': [
    [[[]], (rx, { watch }) => watch(rx.NEVER.pipe(rx.bufferToggle(rx.of(0), () => rx.of(1, 2))))],
  ],
  'loses the values that wait for a slot of expand, given a scheduler': [
    [[1, 2, '|'], (rx, { watch, scheduler }) => {
      const project = () => rx.timer(1, scheduler).pipe(rx.ignoreElements());
      watch(rx.of(1, 2).pipe(rx.expand(project, 1, scheduler)));
    }],
  ],
};

describe('unlike RxJS, which', () => {
  it.each(Object.keys(examples))('%s', (bug) => {
    for (const [right, example] of examples[bug]) {
      expect(play(weirx, example)).toEqual(right);
      expect(play(rxjs, example)).not.toEqual(right);
    }
  });
});

it('has an example of every bug that the differential tests excuse', () => {
  expect(Object.keys(examples)).toEqual(
    expect.arrayContaining(Object.keys({ ...rxjsBugs, ...bugsOfTheDropInToo })),
  );
});
