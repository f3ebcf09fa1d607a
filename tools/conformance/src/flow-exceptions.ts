import type { Flow } from './library.js';
import { untimedSharing } from './recipes/sharing.js';
import type { Scenario, Stage } from './scenario.js';
import type { Trace } from './trace.js';
import { exportOf } from './vocabularies.js';

const queueing = /^(concatMap|concatAll|mergeMap|mergeAll|mergeScan)$/;
const withInnerStreams = /^(concat|merge|switch|exhaust)(Map|All|Scan)$|^expand$/;

/** Whether a stage hands one value to several subscribers: sharing, or windows with a stride of their own. */
function isShared({ recipe, numbers }: Stage): boolean {
  return recipe in untimedSharing || (recipe === 'windowCount' && numbers[1] % 2 === 1);
}

/**
 * Where holding a synchronous pipeline back may change its values, by design. Operators with a control input
 * are the other exception, and take no part.
 */
export const flowExceptions: Record<string, (scenario: Scenario, flow: Flow, reference: Trace) => boolean> = {
  'an error that would have overtaken a queue stays in its source while the queue is full': (
    { source, operators },
    { prefetch },
    { notes },
  ) =>
    prefetch !== undefined &&
    [source, ...operators].some(({ recipe, streams }, position) => {
      const name = exportOf(recipe);
      // Among synchronous streams, values wait for a slot only behind one that never ends, or that feeds itself.
      const fills =
        /^(zip|zipAll|expand)$/.test(name) ||
        (queueing.test(name) && streams.some(({ end }) => end === 'never'));
      return fills && notes.some(({ text }) => text.startsWith(`${name}${position} fails`));
    }),

  'a completion does not wait for demand, so neither does what a callback throws on seeing it': (
    _,
    { oneAtATime },
    { notes },
  ) => oneAtATime === true && notes.some(({ text }) => /^thrown while \w+ ends$/.test(text)),

  "a shared source's error waits its turn behind a value that was merged in meanwhile": (
    { operators },
    { oneAtATime },
    { signals },
  ) => {
    const shared = operators.findIndex(isShared);
    const merges = operators.slice(shared + 1).some(({ recipe }) => exportOf(recipe) === 'mergeWith');
    return oneAtATime === true && shared >= 0 && merges && / error /.test(signals.at(-1) ?? '');
  },

  'a shared source cannot wait, so its values overtake an inner stream that does': (
    { operators },
    { oneAtATime },
  ) => {
    const shared = operators.findIndex(isShared);
    return (
      oneAtATime === true &&
      shared >= 0 &&
      operators.slice(shared + 1).some(({ recipe }) => withInnerStreams.test(exportOf(recipe)))
    );
  },
};
