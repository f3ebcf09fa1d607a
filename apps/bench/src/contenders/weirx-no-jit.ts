import { disableJit } from '@weirx/core/jit';

disableJit();

export { contender } from './weirx.js';
