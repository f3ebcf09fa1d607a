export { disableJit, enableJit, type JitOptions } from './jit/switch.js';
