import * as core from '@weirx/core';

type Stream = core.Observable<unknown>;

/** `combineLatest` by Rx.NET's rule: a value that makes no row ends it, if all the other sources have completed. */
export function latestRows(streams: Stream[], selector?: (...values: any[]) => unknown): Stream {
  return new core.Observable((down) => {
    let open = streams.length;
    let hopeless = false;
    const watched = core.operator((source, input) => {
      let empty = true;
      input.listen(source, {
        next: (value) => {
          empty = false;
          if (hopeless && open === 1) down.complete();
          else input.next(value);
        },
        complete: () => {
          open--;
          hopeless ||= empty;
          input.complete();
        },
      });
    });
    down.listen(core.combineLatest(streams.map(watched), selector!));
  });
}
