export { cache, type CacheOptions } from './cache.js';
export { connect, type ConnectConfig } from './connect.js';
export { type Connectable, connectable, type ConnectableConfig, type ConnectOptions } from './connectable.js';
export { ConnectableObservable } from './connectable-observable.js';
export { multicast } from './multicast.js';
export { publish, publishBehavior, publishLast, publishReplay } from './publish.js';
export { refCount } from './ref-count.js';
export { share, type ShareConfig } from './share.js';
export { shareReplay, type ShareReplayConfig } from './share-replay.js';
