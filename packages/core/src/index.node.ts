// What Node loads in place of `index.ts`. Bundlers never see it, so their bundles hold no compiler.
import { enableJitInNode } from './jit/switch.js';

export * from './index.js';

enableJitInNode();
