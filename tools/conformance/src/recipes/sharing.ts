import type { Kit, Recipes } from '../kit.js';

function connector(kit: Kit, slot: number): () => unknown {
  const { Subject, ReplaySubject, BehaviorSubject, AsyncSubject } = kit.api;
  return kit.pick(
    slot,
    () => new Subject(),
    () => new ReplaySubject(2),
    () => new BehaviorSubject(8),
    () => new AsyncSubject(),
  );
}

function selector(kit: Kit): (shared: any) => unknown {
  const { api } = kit;
  const join = kit.pick(2, api.merge, api.zip, api.concat);
  return kit.callback('selector', (shared) => join(shared.pipe(api.take(3)), shared.pipe(api.skip(1))));
}

/** Connects by hand, and perhaps disconnects and connects again. */
function connectedByHand(connectable: any, kit: Kit): unknown {
  const { world } = kit;
  const connect = (): any => {
    const connection = connectable.connect(
      ...(world.inheritsScheduler ? [{ scheduler: kit.scheduler }] : []),
    );
    world.trace.log(`${kit.label} connected`, connection.closed);
    world.subscriptions.push(connection);
    return connection;
  };
  world.at(kit.number(1), () => {
    const connection = connect();
    if (kit.flag(2)) world.at(kit.number(2), () => connection.unsubscribe());
    if (kit.number(2) > 1) world.at(4, connect);
  });
  return connectable;
}

function connected(publishing: (source: any) => any, kit: Kit): unknown {
  return (source: any) =>
    kit.flag(3) ? connectedByHand(publishing(source), kit) : kit.api.refCount()(publishing(source));
}

function reset(kit: Kit, slot: number): unknown {
  // The last one is called from a teardown, and RxJS swallows or misroutes what those throw.
  if (slot === 3 && kit.stage.mishap?.kind === 'throw') return kit.flag(slot);
  return kit.pick<unknown>(slot, true, false, kit.projection(`reset${slot}`));
}

/** Sharing that starts with a subscriber, and so can be synchronous. */
export const untimedSharing: Recipes = {
  connect: (connect, kit) => connect(selector(kit), ...kit.maybe(1, { connector: connector(kit, 0) })),
  'multicast/selector': (multicast, kit) => multicast(connector(kit, 0), selector(kit)),
  'publish/selector': (publish, kit) => publish(selector(kit)),
  'publishReplay/selector': (publishReplay, kit) => publishReplay(kit.size(), undefined, selector(kit)),
  refCount: (refCount, kit) => kit.api.pipe(kit.api.multicast(connector(kit, 0)), refCount()),
  share: (share) => share(),
  shareReplay: (shareReplay, kit) => shareReplay(...kit.maybe(1, kit.size())),
};

export const timedSharing: Recipes = {
  connectable: (connectable, kit) => (source: unknown) =>
    connectedByHand(
      connectable(source, { connector: connector(kit, 0), resetOnDisconnect: kit.flag(3) }),
      kit,
    ),
  multicast: (multicast, kit) => connected(multicast(connector(kit, 0)), kit),
  'multicast/subject': (multicast, kit) => connected(multicast(connector(kit, 0)()), kit),
  publish: (publish, kit) => connected(publish(), kit),
  publishBehavior: (publishBehavior, kit) => connected(publishBehavior(8), kit),
  publishLast: (publishLast, kit) => connected(publishLast(), kit),
  publishReplay: (publishReplay, kit) => connected(publishReplay(kit.size(), kit.size(1), ...kit.clock), kit),
  'share/config': (share, kit) =>
    share({
      connector: connector(kit, 0),
      resetOnError: reset(kit, 1),
      resetOnComplete: reset(kit, 2),
      resetOnRefCountZero: reset(kit, 3),
    }),
  'shareReplay/config': (shareReplay, kit) =>
    shareReplay({
      bufferSize: kit.size(0),
      windowTime: kit.pick(1, undefined, 1, 4),
      refCount: kit.flag(2),
      scheduler: kit.clock[0],
    }),
};
