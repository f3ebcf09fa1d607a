import { map, type Observable, range } from '@weirx/core';
import { type Row, rowAt } from './way.js';

export const service = {
  row: rowAt,
  rows: (count: number): Observable<Row> => range(0, count).pipe(map(rowAt)),
  async *generated(count: number): AsyncGenerator<Row> {
    for (let id = 0; id < count; id++) yield rowAt(id);
  },
};
