// Prints the zones in which things run, on the library at the path that it is given. The plugin cannot be unloaded, so this
// has a process of its own.
const { readFileSync } = require('node:fs');

const rx = require(process.argv[2]);
require('zone.js/node');
const plugin = readFileSync(require.resolve('zone.js/plugins/zone-patch-rxjs'), 'utf8');
new Function('require', 'exports', 'module', plugin)(() => rx, {}, {});

const zones = new Proxy({}, { get: (made, name) => (made[name] ??= Zone.root.fork({ name })) });
const inZone = (name, work) => zones[name].run(work);

const scenarios = {
  'a producer, its teardown and an observer'(note, observer) {
    const stream = inZone('made', () => {
      return new rx.Observable((subscriber) => {
        note('producer');
        inZone('sent', () => subscriber.next(1));
        return () => note('teardown');
      });
    });
    const subscription = inZone('subscribed', () => stream.subscribe(observer));
    inZone('left', () => subscription.unsubscribe());
  },

  'each kind of subject, with each ending'(note, observer) {
    for (const Subject of [rx.Subject, rx.BehaviorSubject, rx.ReplaySubject, rx.AsyncSubject]) {
      for (const ending of ['complete', 'error']) {
        const subject = new Subject(1);
        inZone('first', () => subject.subscribe(observer));
        inZone('second', () => subject.asObservable().subscribe(note, note, note));
        inZone('sent', () => [subject.next(2), subject[ending]('why')]);
      }
    }
  },

  "operators' callbacks"(note, observer) {
    const subject = new rx.Subject();
    const mapped = inZone('mapped', () => subject.pipe(rx.map((value) => (note('map'), value))));
    const merged = inZone('merged', () =>
      mapped.pipe(rx.mergeMap((value) => (note('mergeMap'), rx.of(value)))),
    );
    inZone('subscribed', () => merged.subscribe(observer));
    inZone('sent', () => [subject.next(1), subject.complete()]);
  },

  'a shared stream'(note, observer) {
    const subject = new rx.Subject();
    const shared = inZone('shared', () => subject.pipe(rx.tap(note), rx.shareReplay(1)));
    inZone('first', () => shared.subscribe(observer));
    inZone('sent', () => subject.next(1));
    inZone('second', () => shared.subscribe(observer));
  },

  'a connectable stream, and groups'(note, observer) {
    const published = inZone('made', () => rx.of(1, 2).pipe(rx.publish()));
    const groups = published.pipe(rx.groupBy((value) => value % 2));
    inZone('outer', () => groups.subscribe((group) => inZone('inner', () => group.subscribe(observer))));
    inZone('connected', () => published.connect());
  },

  'subclasses of Observable and Subscriber'(note, observer) {
    class Once extends rx.Observable {
      _subscribe(subscriber) {
        inZone('sent', () => subscriber.next(1));
      }
    }
    class Given extends rx.Observable {}
    class Noting extends rx.Subscriber {
      _next(value) {
        note('subclass', value);
      }
    }
    inZone('subscribed', () => new Once().subscribe(observer));
    inZone('subscribed', () => new Given((subscriber) => subscriber.next(2)).subscribe(observer));
    new Once().subscribe(inZone('made', () => new Noting()));
  },

  'a long run, which the engine compiles'(note) {
    const seen = new Set();
    const numbers = inZone('made', () => rx.range(200_000).pipe(rx.map(Number), rx.filter(Boolean)));
    inZone('subscribed', () => numbers.subscribe(() => seen.add(Zone.current.name)));
    note([...seen]);
  },

  async 'timers and promises'(note, observer) {
    const timer = inZone('made', () => rx.timer(1));
    const delayed = inZone('piped', () => rx.from(Promise.resolve(1)).pipe(rx.debounceTime(1)));
    for (const stream of [timer, delayed]) {
      await new Promise((resolve) => inZone('subscribed', () => stream.subscribe(observer).add(resolve)));
    }
    await inZone('looped', () => timer.forEach(note));
  },
};

(async () => {
  const notes = {};
  for (const [name, scenario] of Object.entries(scenarios)) {
    notes[name] = [];
    const note = (...parts) => void notes[name].push(`${parts.join(' ')} in ${Zone.current.name}`);
    const signal = (kind) => [kind, (value) => note(kind, value)];
    await scenario(note, Object.fromEntries(['next', 'error', 'complete'].map(signal)));
  }
  console.log(JSON.stringify(notes));
})();
