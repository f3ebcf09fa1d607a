export { all, race, spawn } from './children.js';
export { CooperativeScheduler, type UpdateOptions } from './cooperative-scheduler.js';
export type { Coroutine, CoroutineInput, Instruction } from './coroutine.js';
export { fromCoroutine } from './from-coroutine.js';
export { wait } from './wait.js';
