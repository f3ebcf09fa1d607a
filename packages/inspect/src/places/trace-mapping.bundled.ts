// The build puts the library's code in this module's place, so that users need not install it.
export { FlattenMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';
