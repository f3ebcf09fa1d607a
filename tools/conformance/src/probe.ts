// Watches the stages of a pipeline that runs on RxJS, to tell when one meets a situation that it gets wrong.
// A probe hands each subscriber on as it is, so it changes nothing.
import type { World } from './world.js';

/** Counts the delivery of a signal to `subscriber` as an activity. */
function track(world: World, subscriber: any, signal: string, activity: string): void {
  const deliver = subscriber[signal].bind(subscriber);
  subscriber[signal] = (payload: unknown): void => {
    world.within(activity, () => deliver(payload));
  };
}

/** Watches a source, or an operator's result. */
export function probeOutput(
  world: World,
  label: string,
  stream: any,
  joining?: (subscriber: any) => void,
): any {
  return new world.api.Observable((subscriber: any) => {
    if (subscriber.closed) world.trace.note(`${label} runs for nobody`);
    joining?.(subscriber);
    track(world, subscriber, 'next', `${label} emits`);
    track(world, subscriber, 'complete', `${label} ends`);
    track(world, subscriber, 'error', `${label} ends`);
    const fail = subscriber.error;
    subscriber.error = (error: any): void => {
      world.trace.note(`${label} fails with ${error?.name}`);
      fail(error);
    };
    stream.subscribe(subscriber);
  });
}

/** Applies an operator, and watches both its sides. */
export function probeOperator(world: World, label: string, operator: (source: any) => any, source: any): any {
  const { trace } = world;
  /** The operator's subscribers to its source: while being subscribed, and until torn down. */
  const connecting = new Set<any>();
  const connected = new Set<any>();
  let newest: any;

  const input = new world.api.Observable((subscriber: any) => {
    if (newest?.closed) trace.note(`${label} is left while connecting`);
    track(world, subscriber, 'complete', `${label} sees the end`);
    track(world, subscriber, 'error', `${label} sees the end`);
    connecting.add(subscriber);
    connected.add(subscriber);
    source.subscribe(subscriber);
    connecting.delete(subscriber);
    return () => connected.delete(subscriber);
  });
  return probeOutput(world, label, operator(input), (subscriber) => {
    newest = subscriber;
    if ([...connected].some((each) => each.isStopped)) trace.note(`${label} is joined while disconnecting`);
    if (world.isWithin(`${label} sees the end`)) trace.note(`${label} is joined as its source ends`);
    subscriber.add(() => {
      if ([...connecting].some((each) => !each.isStopped)) trace.note(`${label} is left while connecting`);
    });
  });
}
