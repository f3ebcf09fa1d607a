export { type NodeStreamOptions, toNodeStream } from './consumers/node-stream.js';
