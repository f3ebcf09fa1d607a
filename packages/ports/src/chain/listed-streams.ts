import * as core from '@weirx/core';
import { itemsOf, withInputs } from '@weirx/core/engine';
import { Stream } from './stream.js';

type Inner = core.Observable<unknown>;

/**
 * Flattens `outer`. If that is just an array of streams, `ofList` gets them without their faces, so that a pause can
 * see the hot ones and miss nothing of them. The array is read at each subscription.
 */
export function flattened(outer: Inner, ofList: (streams: Inner[]) => Inner, ofAny: () => Inner): Inner {
  const members = itemsOf(outer);
  const general = ofAny();
  if (!members) return general;
  const current = (): Inner => {
    const streams = Array.from(members, (member) => (member instanceof Stream ? member._engine : member));
    return streams.every((stream) => stream instanceof core.Observable) ? ofList(streams) : general;
  };
  return withInputs(core.defer(current), () => [current()]);
}
