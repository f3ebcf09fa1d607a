import { EMPTY, first, type Observable } from '@weirx/core';

interface Order {
  id: number;
}

const orders: Observable<Order> = EMPTY;

const firstOrder = orders.pipe(first());
firstOrder.subscribe();
