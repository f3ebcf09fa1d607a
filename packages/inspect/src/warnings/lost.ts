import type { Gate } from '@weirx/core';
import { obeys } from '@weirx/core/engine';
import { type Hot, isDuration } from '../graph/hot.js';
import type { Waits } from '../graph/pauses.js';
import { downstreamFrom, lastOf } from '../graph/stage.js';
import type { Tap } from '../graph/tap.js';
import { mention } from '../places/place.js';
import { formatCount } from '../views/figures.js';
import { awaitReply } from './endless.js';
import type { Warn } from './warn.js';

/** `member` has just been subscribed to `hot`. Warns if that comes too late for values that it was meant to get. */
export function checkForLoss(member: Tap, hot: Hot, waits: Waits, warn: Warn): void {
  if (hot.part?.missed) checkLatePart(member, hot.part, warn);
  else if (hot.emittedAt > 0 && waits.resuming.length > 0) checkPutOff(member, hot, waits, warn);
}

function checkLatePart(member: Tap, { kind, maker, missed }: NonNullable<Hot['part']>, warn: Warn): void {
  if (isDuration(member, maker)) return;
  warn('lost', maker, () => {
    const stages = downstreamFrom(member.first);
    const late = stages.find(({ role }) => role === 'inner')?.consumer ?? stages.at(-1)!.root!;
    const remedy =
      kind === 'group' ? 'give groupBy a connector that makes a ReplaySubject' : 'use a buffer operator';
    return (
      `A ${kind} of ${mention(maker)} emitted ${formatCount(missed!)} value${missed === 1 ? '' : 's'} before ` +
      `${mention(late)} subscribed to it, and does not replay. Subscribe to each ${kind} as it comes, with mergeMap ` +
      `and no limit, or ${remedy}.`
    );
  });
}

function checkPutOff(member: Tap, hot: Hot, waits: Waits, warn: Warn): void {
  // A shared stream connects for its first subscriber, and so was put off together with that one.
  const [sharer = member] = lastOf(member.first).root?.feeds?.members ?? [];
  // What the pipeline heard in an earlier round is not lost to it. Through a share, it cannot be told who heard.
  if (hot.heardBy && (sharer !== member || hot.heardBy.get(lastOf(member.first)) === hot.emittedAt)) return;
  const stages = [...new Set([...downstreamFrom(member.first), ...downstreamFrom(sharer.first)])];
  const late = stages.findIndex(({ role }) => role === 'inner');
  if (awaitReply(stages.slice(0, late + 1))) return;
  // A producer's own subscription has no gate, but was put off together with the producer.
  const { subscriber: putOff } =
    stages.find(({ subscribedAt, role }) => subscribedAt && role === 'input')?.consumer?.tap ?? sharer;
  const obeyed = ({ gate }: { gate: Gate }): boolean =>
    obeys(member.subscriber!, gate) || obeys(putOff!, gate);
  if (!waits.resuming.some((resume) => resume.since < hot.emittedAt && obeyed(resume))) return;
  // The subject's own line would stand for all who listen to it.
  const [first, ...later] = stages;
  const subscriber = later.find(({ place }) => !place.internal) ?? first;
  warn(
    'lost',
    subscriber,
    () =>
      `${mention(first)} emitted while a pause put off its subscription in ${mention(subscriber)}, and does not ` +
      'replay. Subscribe to it early with concatEager, or put readAhead(Infinity) last.',
  );
}
