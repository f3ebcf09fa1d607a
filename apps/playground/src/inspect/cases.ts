export const faults = ['stall', 'leak', 'lost'] as const;
export type Fault = (typeof faults)[number];

/** A small program with a fault, and the same program cured. Each has core, `share` and `show` in scope. */
export interface Case {
  symptom: string;
  cure: string;
  faulty: string;
  cured: string;
}

/** Far below the defaults, so that nobody waits long for a diagnosis. */
export const thresholds = { stallAfter: 1500, leakAfter: 20 };

const shipping = (stages: string): string => `const ship = (order) =>
  new Promise((done) => {
    setTimeout(done, 300, order);
  });

range(1, 1000).pipe(
  map((id) => ({ id, buyer: id })),
${stages}
  map(({ id }) => \`shipped \${id}\`),
).subscribe(show);`;

const tickers = (ending: string): string => `const prices = interval(500).pipe(
  map((tick) => 100 + (tick * 7) % 13),
  share(),
);

function openTicker(id, closed) {
  prices.pipe(
    map((price) => \`#\${id}: $\${price}\`),${ending}
  ).subscribe(show);
}

// Each ticker is open for a second.
interval(150).pipe(take(200)).subscribe(
  (id) => openTicker(id, timer(1000)),
);`;

const sorting = (flatten: string): string => `const kinds = ['red', 'green', 'blue'];

interval(150).pipe(
  take(12),
  map((n) => kinds[n % 3]),
  groupBy((kind) => kind),
  ${flatten}((group) => group.pipe(
    count(),
    map((n) => \`\${n} \${group.key}\`),
  )),
  repeat(),
).subscribe(show);`;

export const cases: Record<Fault, Case> = {
  stall: {
    symptom: 'Two of a thousand orders are shipped. Then nothing happens, and nothing fails.',
    cure: 'mapAsync keeps each buyer’s orders in order with no group to hold a slot.',
    faulty: shipping(`  groupBy((order) => order.buyer, {
    pace: 'slowest',
  }),
  mergeMap((orders) => orders.pipe(
    concatMap(ship),
  ), 2),`),
    cured: shipping(`  mapAsync(ship, {
    concurrency: 2,
    key: (order) => order.buyer,
  }),`),
  },
  leak: {
    symptom: 'Tickers that were closed long ago still draw every price.',
    cure: 'takeUntil ends each subscription when its ticker closes.',
    faulty: tickers(''),
    cured: tickers('\n    takeUntil(closed),'),
  },
  lost: {
    symptom: 'There are four of each colour, but only the red ones are counted.',
    cure: 'mergeMap subscribes to each group as soon as it opens.',
    faulty: sorting('concatMap'),
    cured: sorting('mergeMap'),
  },
};
