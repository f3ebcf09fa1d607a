import { concatMap, NEVER, type Observable, range } from '@weirx/core';

// The types take up lines that the compiled module does not have.
export interface Order {
  id: number;
  price: number;
}

export type Receipt = {
  order: Order;
  paid: boolean;
};

export function receipts(): Observable<Receipt> {
  const ids = range(0, 1000); // @range
  const pay = concatMap<number, Observable<Receipt>>(() => NEVER); // @concatMap
  return ids.pipe(pay);
}
