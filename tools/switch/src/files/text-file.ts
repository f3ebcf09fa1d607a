import { existsSync, readFileSync } from 'node:fs';
import { Refusal } from '../refusal.js';

const byteOrderMark = '\uFEFF';

/** A file that is changed in memory, so that nothing is written until every change is known to be possible. */
export class TextFile {
  /** Null if there is no such file. */
  readonly original: string | null;
  text: string | null;
  private readonly prefix: string = '';

  constructor(readonly path: string) {
    this.original = existsSync(path) ? decode(path) : null;
    if (this.original?.startsWith(byteOrderMark)) {
      this.prefix = byteOrderMark;
      this.original = this.original.slice(1);
    }
    this.text = this.original;
  }

  get changed(): boolean {
    return this.text !== this.original;
  }

  get content(): string | null {
    return this.text === null ? null : this.prefix + this.text;
  }

  get lineEnd(): string {
    return this.text?.includes('\r\n') ? '\r\n' : '\n';
  }

  /** One level of indentation. */
  get indent(): string {
    return /^[ \t]+(?=[^\s#-])/m.exec(this.text ?? '')?.[0] ?? '  ';
  }
}

function decode(path: string): string {
  const bytes = readFileSync(path);
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw new Refusal(`${path} is not in UTF-8. Save it in that encoding.`);
  }
}
