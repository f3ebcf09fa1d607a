export type { Endpoint } from './endpoints.js';
export { DisconnectedError } from './errors.js';
export { expose } from './expose.js';
export type { ExposeOptions, WrapOptions } from './options.js';
export { transfer } from './ports/transfer.js';
export type { Call, Remote } from './remote-types.js';
export { release, wrap } from './wrap.js';
