import { BehaviorSubject } from '@weirx/subjects';
import { presets } from './presets.js';

const storageKey = 'weirx-playground:v1:last-run';

/** Whether the code in the editor may run. That of a link may not, edited or not, until the user says so. */
export class Consent extends BehaviorSubject<boolean> {
  constructor() {
    super(true);
  }

  /** An example's code needs no click, nor does the user's own after a reload. */
  askAbout(code: string): void {
    const known = presets.some(({ sketch }) => sketch.code === code);
    this.next(known || withStorage((storage) => storage.getItem(storageKey)) === code);
  }

  remember(code: string): void {
    withStorage((storage) => storage.setItem(storageKey, code));
  }
}

/** A browser may refuse storage, which only costs a click. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
