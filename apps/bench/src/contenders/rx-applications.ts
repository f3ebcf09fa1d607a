// The application workloads, in the API that weirx, its drop-in and RxJS share.
import type * as Rx from 'rxjs';
import {
  errorPage,
  handle,
  initialState,
  isRefused,
  jobs,
  poolSize,
  reducer,
  refusal,
  type Reply,
  replyTo,
  requestTimeLimit,
  type State,
  work,
} from '../applications.js';
import { type Contender, tally } from '../workloads.js';

export function rxApplications(rx: typeof Rx): Contender['runs'] {
  const { BehaviorSubject, catchError, combineLatest, concatMap, defer, distinctUntilChanged, filter } = rx;
  const { from, groupBy, lastValueFrom, map, mergeMap, of, reduce, scan, share, Subject, takeUntil } = rx;
  const { range, tap, throwError, timeout } = rx;

  class Badge {
    private readonly _destroyed = new Subject<void>();

    constructor(unread: Rx.Observable<number>, id: number, render: (n: number) => void) {
      unread
        .pipe(
          filter((count) => count > 0),
          map((count) => count + id),
          takeUntil(this._destroyed),
        )
        .subscribe((label) => render(label));
    }

    destroy(): void {
      this._destroyed.next();
      this._destroyed.complete();
    }
  }

  const get = (id: number): Rx.Observable<Reply> =>
    isRefused(id) ? throwError(() => refusal) : of(replyTo(id));

  return {
    store({ size }) {
      const store = new BehaviorSubject(initialState);
      const select = <T>(selector: (state: State) => T): Rx.Observable<T> =>
        store.pipe(map(selector), distinctUntilChanged());
      const sum = tally();
      for (let row = 0; row < 20; row++) {
        select((state) => state.user.unread).subscribe((unread) => sum.add(unread));
        select((state) => state.user.name).subscribe((name) => sum.add(name.length));
        select((state) => state.cart).subscribe((cart) => sum.add(cart.items));
        select((state) => state.route).subscribe((route) => sum.add(route.length));
        select((state) => state.rows[row]).subscribe((cell) => sum.add(cell));
      }
      for (let action = 0; action < size; action++) store.next(reducer(store.value, action));
      store.complete();
      return sum.total;
    },

    components({ size }) {
      const unread = new BehaviorSubject(1);
      const sum = tally();
      const perPage = 10;
      for (let page = 0; page < size / perPage; page++) {
        const badges: Badge[] = [];
        for (let id = 0; id < perPage; id++) badges.push(new Badge(unread, id, sum.add));
        unread.next(page % 5);
        for (const badge of badges) badge.destroy();
      }
      return sum.total;
    },

    requests({ numbers }) {
      const sum = tally();
      from(numbers)
        .pipe(
          concatMap((id) =>
            get(id).pipe(
              map((reply) => reply.length),
              catchError(() => of(-1)),
            ),
          ),
        )
        .subscribe((length) => sum.add(length));
      return sum.total;
    },

    diamond({ size }) {
      const ticks = new Subject<number>();
      const quotes = ticks.pipe(
        map((tick) => ({ bid: tick % 1000, ask: (tick % 1000) + (tick % 3) })),
        share(),
      );
      const bids = quotes.pipe(map((quote) => quote.bid));
      const spreads = quotes.pipe(
        map((quote) => quote.ask - quote.bid),
        filter((spread) => spread > 0),
      );
      const sum = tally();
      combineLatest([bids, spreads])
        .pipe(map(([bid, spread]) => bid + spread))
        .subscribe((price) => sum.add(price));
      for (let tick = 0; tick < size; tick++) ticks.next(tick);
      ticks.complete();
      return sum.total;
    },

    groups({ orders }) {
      const sum = tally();
      from(orders)
        .pipe(
          groupBy((order) => order.customer),
          mergeMap((group) =>
            group.pipe(
              reduce((total, order) => total + order.quantity * order.price, 0),
              map((total) => ({ customer: group.key, total })),
            ),
          ),
        )
        .subscribe((account) => sum.add(account.customer + account.total));
      return sum.total;
    },

    records({ orders }) {
      const sum = tally();
      from(orders)
        .pipe(
          filter((order) => order.quantity > 0),
          map((order) => ({ customer: order.customer, total: order.quantity * order.price })),
          filter((line) => line.total >= 10),
          map((line) => (line.customer < 50 ? line.total - 5 : line.total)),
          scan((balance, total) => (balance + total) % 10_007, 0),
        )
        .subscribe((balance) => sum.add(balance));
      return sum.total;
    },

    async interceptors({ size }) {
      const sum = tally();
      for (let id = 0; id < size; id++) {
        const reply = await lastValueFrom(
          defer(() => handle(id)).pipe(
            timeout(requestTimeLimit),
            tap(({ status }) => sum.add(status)),
            catchError(() => of(errorPage)),
          ),
        );
        sum.add(reply.length);
      }
      return sum.total;
    },

    async concatMapAsync({ size }) {
      const sum = tally();
      await from(jobs(size)).pipe(concatMap(work)).forEach(sum.add);
      return sum.total;
    },

    async mergeMapAsync({ size }) {
      const sum = tally();
      await from(jobs(size)).pipe(mergeMap(work, poolSize)).forEach(sum.add);
      return sum.total;
    },

    async mergeMapRange({ size }) {
      const sum = tally();
      await range(0, size).pipe(mergeMap(work, poolSize)).forEach(sum.add);
      return sum.total;
    },
  };
}
