import type { Sketch } from './sketch.js';

export interface Preset {
  group: string;
  name: string;
  note: string;
  sketch: Sketch;
}

type Entry = [name: string, note: string, marbles: string[], code: string];

const digits = '-1--2--3--4--5--6--|';
const bursts = '-a-b-c-----d-----e-f----|';
const pair = ['-a-----b-------c---|', '---1------2--3-------|'];

const flattening = (name: string, note: string): Entry => [
  name,
  note,
  ['-a---------b----c------|', '-1--2--3|'],
  `a.pipe(\n  ${name}((x) => b.pipe(map((n) => x + n))),\n)`,
];

const sharing = (operator: string): string =>
  `const shared = a.pipe(${operator});\n\nat(0, () => shared.subscribe());\nat(7, () => shared.subscribe());\nat(15, () => shared.subscribe());`;
const sharedSource = ['--1--2---3--|'];

const groups: Record<string, Entry[]> = {
  'Start here': [
    [
      'Type-ahead search',
      'Keys come in bursts. Each pause starts a request, b, and a newer one cancels it.',
      ['-w-e-------i---r-x----|', '-------(✓|)'],
      `a.pipe(\n  scan((text, key) => text + key),\n  debounceTime(3),\n  switchMap((text) =>\n    b.pipe(map((ok) => text + ok)),\n  ),\n)`,
    ],
  ],
  'Transform and filter': [
    [
      'filter, map, scan',
      'Keep the odd ones, multiply them, and keep a running total.',
      [digits],
      `a.pipe(\n  filter((n) => n % 2 === 1),\n  map((n) => n * 10),\n  scan((total, n) => total + n),\n)`,
    ],
    [
      'skip, take',
      'Once it has enough, take cancels everything above it.',
      [digits],
      `a.pipe(skip(1), take(3))`,
    ],
    [
      'distinctUntilChanged',
      'Drops a value that equals the one before it.',
      ['-a--a--b--b--b--a--|'],
      `a.pipe(distinctUntilChanged())`,
    ],
    [
      'takeUntil',
      'An endless interval, until a emits.',
      ['----------------x'],
      `interval(3).pipe(takeUntil(a))`,
    ],
    [
      'bufferCount',
      'Gathers values in arrays, and hands over the rest at the end.',
      [digits],
      `a.pipe(bufferCount(4))`,
    ],
  ],
  Time: [
    [
      'debounceTime',
      'Emits a value once 3 ms have passed without another.',
      [bursts],
      `a.pipe(debounceTime(3))`,
    ],
    ['throttleTime', 'Emits a value, then drops the others for 5 ms.', [bursts], `a.pipe(throttleTime(5))`],
    ['delay', 'Moves every value 4 ms later.', [digits], `a.pipe(delay(4))`],
    [
      'rateLimit',
      'At most one value in 4 ms. Unlike throttling, it loses none.',
      [bursts],
      `a.pipe(rateLimit(1, 4))`,
    ],
  ],
  Flatten: [
    flattening('mergeMap', 'Runs every inner stream as soon as its value comes.'),
    flattening('concatMap', 'Runs the inner streams one after another.'),
    flattening('switchMap', 'Cancels the running inner stream for the newest.'),
    flattening('exhaustMap', 'Ignores values while an inner stream runs.'),
  ],
  Combine: [
    ['merge', 'The values of both, as they come.', pair, `merge(a, b)`],
    ['combineLatest', 'The latest of each, whenever either emits.', pair, `combineLatest([a, b])`],
    ['zip', 'The first with the first, the second with the second.', pair, `zip([a, b])`],
    ['withLatestFrom', 'Each value of a, with the latest of b.', pair, `a.pipe(withLatestFrom(b))`],
  ],
  Errors: [
    [
      'retry, catchError',
      'Tries once more after 2 ms, then falls back on b.',
      ['-1--2--#', '-x--y-|'],
      `a.pipe(\n  retry({ count: 1, delay: 2 }),\n  catchError(() => b),\n)`,
    ],
  ],
  State: [
    [
      'state, computed, hold',
      'The total follows a held stream and a state. An effect reads it, and prints each change.',
      ['---2-------3------5---|'],
      `const price = state(10);\nconst amount = hold(a, 1);\nconst total = computed(\n  () => price.value * amount.value,\n);\n\neffect(() => console.log(total.value));\nat(7, () => price.set(20));`,
    ],
  ],
  Sharing: [
    [
      'share, publish and shareReplay',
      'Subscribers come at 0, 7 and 15. For the last, share starts again, publish has only the end, and shareReplay repeats the latest value.',
      sharedSource,
      `const shared = a.pipe(share());\nconst published = a.pipe(publish());\nconst replayed = a.pipe(shareReplay(1));\n\nfor (const time of [0, 7, 15]) {\n  at(time, () => {\n    shared.subscribe();\n    published.subscribe();\n    replayed.subscribe();\n  });\n}\nat(1, () => published.connect());`,
    ],
    [
      'share',
      'Starts with the first subscriber, and afresh for one who comes after the end.',
      sharedSource,
      sharing('share()'),
    ],
    [
      'publish',
      'Starts when it is connected, whoever is subscribed, and runs once.',
      sharedSource,
      `${sharing('publish()')}\nat(1, () => shared.connect());`,
    ],
    [
      'shareReplay',
      'Runs once, and gives each latecomer the latest value.',
      sharedSource,
      sharing('shareReplay(1)'),
    ],
  ],
};

export const presets: Preset[] = Object.entries(groups).flatMap(([group, entries]) =>
  entries.map(([name, note, sources, code]) => ({
    group,
    name,
    note,
    sketch: { sources: sources.map((marbles) => ({ marbles, hot: false })), code },
  })),
);
