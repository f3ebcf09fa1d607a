// RxJS 5 defines `Symbol.observable` as it loads, which the other test files of the same worker must not see.
import { createRequire } from 'node:module';

export default createRequire(import.meta.url)('rxjs5');
delete Symbol.observable;
