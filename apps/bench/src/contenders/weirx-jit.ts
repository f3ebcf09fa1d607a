import { enableJit } from '@weirx/core/jit';

if (!enableJit()) throw new Error('The JIT cannot be measured where code generation is forbidden.');

export { contender } from './weirx.js';
