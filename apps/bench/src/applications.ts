// Workloads that are shaped like an application's code, with the data and the services that they use.

export const applicationWorkloads = {
  store: { title: 'a store: 5,000 actions, 100 selectors', size: 5_000 },
  components: { title: '20,000 components that come and go', size: 20_000 },
  requests: { title: '30,000 requests, each with `catchError`', size: 30_000 },
  diamond: { title: 'a diamond of `share` and `combineLatest`, 100,000', size: 100_000 },
  groups: { title: '`groupBy` and `reduce`, 200,000 into 500', size: 200_000 },
  records: { title: 'a chain over 300,000 records', size: 300_000 },
} as const;

export const asyncWorkloads = {
  interceptors: { title: "a server's interceptors, 10,000 requests", size: 10_000 },
  concatMapAsync: { title: '`concatMap` of 50,000 `async` jobs from a generator', size: 50_000 },
  mergeMapAsync: { title: '`mergeMap` of the same, 8 at a time', size: 50_000 },
  mergeMapRange: { title: 'the same from a range, 100,000', size: 100_000 },
  lines: { title: 'a file of 200,000 lines', size: 200_000 },
} as const;

export interface Order {
  id: number;
  customer: number;
  quantity: number;
  price: number;
}

export const orderOf = (id: number): Order => ({
  id,
  customer: (id * 31) % 500,
  quantity: id % 7,
  price: id % 100,
});

export interface State {
  user: { name: string; unread: number };
  cart: { items: number };
  route: string;
  rows: number[];
}

export const initialState: State = {
  user: { name: 'ada', unread: 0 },
  cart: { items: 0 },
  route: '/',
  rows: Array.from({ length: 20 }, () => 0),
};

/** Each action changes one slice, so most selectors see nothing new. */
export function reducer(state: State, action: number): State {
  const { user, cart, route, rows } = state;
  switch (action % 4) {
    case 0:
      return { user: { name: user.name, unread: user.unread + 1 }, cart, route, rows };
    case 1:
      return { user, cart: { items: action % 9 }, route, rows };
    case 2:
      return { user, cart, route: action % 100 === 2 ? `/page/${action}` : route, rows };
    default:
      return { user, cart, route, rows: rows.with(action % 19, action) };
  }
}

export interface Reply {
  status: number;
  length: number;
}

// Made once, since capturing a stack would cost more than any of the libraries does.
export const refusal: Error = new Error('503');
export const isRefused = (id: number): boolean => id % 20 === 7;
export const replyTo = (id: number): Reply => ({ status: 200, length: id % 1000 });
export const errorPage: Reply = { status: 503, length: 1 };
export const requestTimeLimit = 30_000;

/** A server's route. */
export async function handle(id: number): Promise<Reply> {
  if (isRefused(id)) throw refusal;
  return replyTo(id);
}

export const poolSize = 8;

export async function* jobs(count: number): AsyncGenerator<number> {
  for (let id = 0; id < count; id++) yield id;
}

/** It is done at once, so that the time is all the library's. */
export async function work(job: number): Promise<number> {
  return job % 1000;
}

export const logLine = (id: number): string =>
  `10.0.${id % 256}.${id % 199} - - [12/Mar/2024:10:15:32 +0000] "GET /orders/${id} HTTP/1.1" 200 ${id % 5000}`;
