export { measure, measureLimiter } from './metrics/measure.js';
export type { MeterLike } from './metrics/meter.js';
