// For `node --import @weirx/inspect/register app.js`, or as a bundle's first import.
import { nodeProcess } from './host.js';
import { inspect } from './inspect.js';
import type { Inspector } from './types.js';

export const inspector: Inspector = inspect();

// Not on standard output, which may be the program's product.
nodeProcess()?.on('SIGUSR2', () => console.error('%s', inspector.report()));
