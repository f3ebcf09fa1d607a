import { deepEqual } from '../assertions/deep-equal.js';
import { firstDifference, sameSignal } from '../assertions/same-signal.js';
import { showSignal } from '../assertions/show.js';
import { Counter, endless } from './probes.js';
import { type Contract, Trial } from './trial.js';

/** Enough tasks for a timed operator to deliver something, and to show whether it goes on pulling. */
const aWhile = 200;

export const stopsSource: Contract = async (operator, loop) => {
  for (const moment of ['its first value', "the source's tenth value"]) {
    const source = new Counter();
    const trial = new Trial(operator, source, loop);
    let pulledAtEnd: number | undefined;
    trial.consumer.add(() => (pulledAtEnd = source.pulled));
    if (moment === 'its first value') trial.onValue = () => trial.consumer.unsubscribe();
    else source.onPull = () => source.pulled === 10 && trial.consumer.unsubscribe();
    await trial.subscribe();
    await trial.run(aWhile);
    await trial.end();
    for (let tasks = 0; tasks < aWhile && trial.scheduler.pending > 0; tasks++) {
      await trial.step(() => trial.scheduler.runNext());
    }
    if (source.pulled > pulledAtEnd!) {
      return `the consumer left at ${moment}, and ${source.pulled - pulledAtEnd!} more were pulled; subscribe with down.listen`;
    }
  }
  return undefined;
};

export const sameOnDemand: Contract = async (operator, loop) => {
  // More than the default prefetch, so that an operator's queue fills.
  const length = 300;
  const eager = new Trial(operator, new Counter(length), loop);
  const slow = new Trial(operator, new Counter(length), loop);
  const requestOne = (): void => slow.afterwards(() => slow.gate.resume());
  slow.onValue = () => {
    if (!slow.gate.paused) requestOne();
    slow.gate.pause();
  };
  slow.gate.pause();
  requestOne();
  const cutShort: number[] = [];
  for (const trial of [eager, slow]) {
    await trial.subscribe();
    if (await trial.run()) cutShort.push(trial.signals.length);
    await trial.end();
  }
  const index = firstDifference(slow.signals, eager.signals, (a, b) => sameSignal(a, b, deepEqual));
  if (index < 0 || index >= Math.min(...cutShort)) return undefined;
  return (
    `signal ${index + 1} was ${showSignal(eager.signals[index])} for a consumer that never pauses, ` +
    `but ${showSignal(slow.signals[index])} for one that requests a value at a time`
  );
};

export const stopsPulling: Contract = async (operator, loop) => {
  for (const moment of ['from the start', 'at its first value']) {
    const source = new Counter();
    const trial = new Trial(operator, source, loop);
    // Leaving would stop the source, and hide that the pause did not.
    trial.mostSignals = endless * 20;
    let pulledInPause = 0;
    source.onPull = () => trial.gate.paused && pulledInPause++;
    if (moment === 'from the start') trial.gate.pause();
    else trial.onValue = () => trial.gate.pause();
    await trial.subscribe();
    await trial.run(aWhile);
    const [wasPaused, prefetched] = [trial.gate.paused, pulledInPause];
    await trial.run(aWhile);
    await trial.end();
    const flooded = source.pulled === endless || trial.signals.length >= trial.mostSignals;
    if ((pulledInPause > 0 && flooded) || (wasPaused && pulledInPause > prefetched)) {
      return `the consumer paused ${moment}, and ${pulledInPause} values were pulled with no sign of stopping; give the source the consumer's gate, as down.listen does`;
    }
  }
  return undefined;
};
