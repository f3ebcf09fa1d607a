import type { Kit, Recipes } from '../kit.js';

function values(kit: Kit): number[] {
  return kit.stage.streams[0].events.map(([, value]) => value);
}

function dictionary(kit: Kit): object {
  return Object.fromEntries(kit.streams.map((stream, index) => [`key${index}`, stream]));
}

function loop(kit: Kit): object {
  return {
    initialState: kit.number(0),
    condition: kit.callback('condition', (state) => state < 5),
    iterate: kit.callback('iterate', (state) => state + 1),
    resultSelector: kit.flag(1) ? kit.combine : undefined,
  };
}

/** Methods that add and remove a handler, which is called with the values of the stage's stream. */
function handlers(kit: Kit): [add: (...args: any[]) => unknown, remove: (...args: any[]) => void] {
  const subscriptions = new Map<unknown, any>();
  const handlerOf = (args: unknown[]): any => args.find((arg) => typeof arg === 'function');
  const add = (...args: unknown[]): string => {
    const next = (value: number): void => handlerOf(args)(...[value, 1, 2].slice(0, kit.number(0) % 3));
    subscriptions.set(handlerOf(args), kit.stream.subscribe({ next, error: () => {} }));
    return 'token';
  };
  const remove = (...args: unknown[]): void => {
    kit.world.trace.log(`${kit.label}.remove`, ...args);
    subscriptions.get(handlerOf(args))?.unsubscribe();
  };
  return [kit.callback('add', add), remove];
}

function emitter(kit: Kit): object {
  const [add, remove] = handlers(kit);
  return kit.pick<object>(
    1,
    { addEventListener: add, removeEventListener: remove },
    { addListener: add, removeListener: remove },
    { on: add, off: remove },
  );
}

function bound(bind: any, kit: Kit, ...first: unknown[]): unknown {
  const action = kit.callback('action', (_argument, callback) => {
    const answer = (): void => callback(...first, ...values(kit));
    if (kit.flag(0)) kit.world.at(kit.number(1), answer);
    else answer();
  });
  return bind(action, ...kit.maybe(2, kit.combine), ...kit.maybe(3, kit.scheduler))(7);
}

/** A subject that the stage's stream feeds from the first frame on. */
function fed(subject: any, kit: Kit): unknown {
  kit.world.at(0, () => kit.world.subscriptions.push(kit.stream.subscribe(subject)));
  return kit.flag(3) ? subject.asObservable() : subject;
}

/** Sources that are synchronous if their inputs are. */
export const untimedSources: Recipes = {
  from: (from, kit) => from(kit.stream),
  'from/array': (from, kit) => from(values(kit)),
  'from/iterable': (from, kit) => from(new Set(values(kit))),
  'from/string': (from, kit) => from(values(kit).join('')),
  EMPTY: (EMPTY) => EMPTY,
  NEVER: (NEVER) => NEVER,
  combineLatest: (combineLatest, kit) => combineLatest(kit.streams, ...kit.maybe(0, kit.combine)),
  'combineLatest/dictionary': (combineLatest, kit) => combineLatest(dictionary(kit)),
  concat: (concat, kit) => concat(...kit.streams),
  defer: (defer, kit) => defer(kit.project),
  forkJoin: (forkJoin, kit) => forkJoin(kit.streams, ...kit.maybe(0, kit.combine)),
  'forkJoin/dictionary': (forkJoin, kit) => forkJoin(dictionary(kit)),
  generate: (generate, kit) => generate(loop(kit)),
  iif: (iif, kit) => iif(kit.predicate, kit.stream, kit.streams.at(-1)),
  merge: (merge, kit) => merge(...kit.streams, ...kit.maybe(0, kit.size(1))),
  of: (of, kit) => of(...values(kit)),
  onErrorResumeNext: (resume, kit) => resume(...kit.streams),
  partition: (partition, kit) => kit.api.merge(...partition(kit.stream, kit.predicate)),
  race: (race, kit) => race(kit.streams),
  range: (range, kit) => range(kit.number(0), ...kit.maybe(1, kit.number(2))),
  throwError: (throwError, kit) => throwError(kit.callback('factory', () => new Error('made'))),
  using: (using, kit) =>
    using(
      kit.callback('open', () => ({ unsubscribe: () => kit.world.trace.log('released') })),
      kit.project,
    ),
  zip: (zip, kit) => zip(kit.streams, ...kit.maybe(0, kit.combine), ...kit.prefetch),
};

export const timedSources: Recipes = {
  bindCallback: (bind, kit) => bound(bind, kit),
  bindNodeCallback: (bind, kit) => bound(bind, kit, kit.number(1) % 3 ? null : new Error('called back')),
  'concat/scheduler': (concat, kit) => concat(...kit.streams, kit.scheduler),
  fromEvent: (fromEvent, kit) => fromEvent(emitter(kit), 'event', ...kit.maybe(2, kit.combine)),
  'fromEvent/list': (fromEvent, kit) => fromEvent([emitter(kit), emitter(kit)], 'event'),
  fromEventPattern: (fromPattern, kit) => fromPattern(...handlers(kit), ...kit.maybe(2, kit.combine)),
  'generate/scheduler': (generate, kit) => generate({ ...loop(kit), scheduler: kit.scheduler }),
  interval: (interval, kit) => interval(kit.size() + 2, ...kit.clock),
  scheduled: (scheduled, kit) =>
    scheduled(kit.pick<unknown>(0, kit.stream, values(kit), new Set(values(kit))), kit.scheduler),
  timer: (timer, kit) => timer(kit.pick<unknown>(1, kit.number(), new Date(kit.number())), ...kit.clock),
  'timer/period': (timer, kit) => timer(kit.number(), kit.size(1) + 2, ...kit.clock),

  Subject: (Subject, kit) => fed(new Subject(), kit),
  AsyncSubject: (AsyncSubject, kit) => fed(new AsyncSubject(), kit),
  BehaviorSubject: (BehaviorSubject, kit) => fed(new BehaviorSubject(8), kit),
  ReplaySubject: (ReplaySubject, kit) =>
    fed(new ReplaySubject(kit.pick(0, undefined, 1, 2), kit.pick(1, undefined, 1, 3), kit.scheduler), kit),
};
