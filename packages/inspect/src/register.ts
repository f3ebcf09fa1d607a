// For `node --import @weirx/inspect/register app.js`, or as a bundle's first import.
import { nodeProcess } from './host.js';
import { inspect } from './inspect.js';
import { reportOnSignal } from './threads.js';
import type { Inspector } from './types.js';

export const inspector: Inspector = inspect();

const process = nodeProcess();
// Not on standard output, which may be the program's product.
if (process) reportOnSignal(process, inspector.report, (text) => console.error('%s', text));
