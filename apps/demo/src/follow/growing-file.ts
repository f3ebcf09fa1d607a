import { closeSync } from 'node:fs';
import { type Line, parseLine } from '../line.js';
import { possibleCopiesOf } from './copies.js';
import { type ReadAt, readerOf } from './descriptors.js';

const chunkSize = 65_536;
const bookmarkSize = 1024;
/** Text with no line break is cut here, so that a file which is no log cannot fill the memory. */
const longestLine = 1 << 20;
// oxlint-disable-next-line no-control-regex
const leadingZeros = /^\0+/;
// A CR at the very end may be half of a CRLF.
const lineBreak = /\r?\n|\r(?!$)/;

/** An open file that a server is writing. It stays the same file when it is renamed or deleted. */
export class GrowingFile {
  /** The start of a line whose end has not been written yet. */
  unfinished = '';
  private offset = 0;
  /** The bytes just before `offset`. Unlike the size, they show a truncation even once the file has grown back. */
  private bookmark: Buffer = Buffer.alloc(0);
  private decoder: TextDecoder | undefined = undefined;
  private count = 0;

  constructor(
    readonly name: string,
    private readonly descriptor: number,
    private readonly warn: (sentence: string) => void,
  ) {}

  /** The whole lines that have been written since the last call, a chunk at a time. */
  *read(): Generator<Line[]> {
    while (!(yield* this.readOn(readerOf(this.descriptor)))) {
      yield* this.readRestOfCopy();
      yield this.finish();
      this.offset = this.count = 0;
      this.bookmark = Buffer.alloc(0);
      this.decoder = undefined;
    }
  }

  /** The last line, for when no more of it can come. */
  finish(): Line[] {
    return this.unfinished === '' ? [] : this.split('\n');
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Reads from the bookmark to the end. Returns `false` if the file does not have the bookmark in its place. */
  private *readOn(readAt: ReadAt): Generator<Line[], boolean> {
    for (;;) {
      const known = this.bookmark.length;
      const buffer = Buffer.allocUnsafe(known + chunkSize);
      const bytes = buffer.subarray(0, readAt(buffer, this.offset - known));
      if (!bytes.subarray(0, known).equals(this.bookmark)) return false;
      // It takes two bytes to tell the encoding.
      if (bytes.length === known || bytes.length < 2) return true;
      this.offset += bytes.length - known;
      this.bookmark = bytes.subarray(-bookmarkSize);
      this.decoder ??= new TextDecoder(encodingOf(bytes));
      yield this.split(this.decoder.decode(bytes.subarray(known), { stream: true }));
    }
  }

  /** The lines that were not read before a truncation may be in a copy, which the bookmark identifies. */
  private *readRestOfCopy(): Generator<Line[]> {
    for (const copy of possibleCopiesOf(this.name)) if (yield* this.readOn(copy)) return;
    this.warn(`${this.name} was truncated, so any lines that had not been read yet are lost.`);
  }

  private split(text: string): Line[] {
    // A writer that does not append goes on at its old offset after a truncation, and leaves zeros before that.
    const texts = (this.unfinished + text).replace(leadingZeros, '').split(lineBreak);
    this.unfinished = texts.at(-1)!.length > longestLine ? '' : texts.pop()!;
    return texts.map((line) => parseLine(this.name, ++this.count, line));
  }
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
