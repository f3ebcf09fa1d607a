import { Queue } from '../../collections/queue.js';

/** Hands out, one at a time, the lines of the text added so far. Each character is scanned once. */
export class LineSplitter {
  /** Set when no more text will come, so that an unfinished line counts. */
  ended = false;
  private readonly _chunks = new Queue<string>();
  private _text = '';
  private _position = 0;
  /** The next of each in `_text`, or its length. Kept, so that a kind that never comes is sought only once. */
  private _lf = -1;
  private _cr = -1;
  private _afterCr = false;
  private _partial = '';
  private _count = 0;

  constructor(private readonly _maxLength: number) {}

  add(text: string): void {
    if (text !== '') this._chunks.push(text);
  }

  nextLine(): string | undefined {
    for (;;) {
      if (this._position >= this._text.length) {
        if (this._chunks.size === 0) return this.ended && this._partial !== '' ? this._takeLine() : undefined;
        this._text = this._chunks.shift();
        this._position = 0;
        this._lf = this._cr = -1;
      }
      const text = this._text;
      if (this._afterCr && text[this._position] === '\n') this._position++;

      if (this._lf < this._position) this._lf = this._seek('\n');
      if (this._cr < this._position) this._cr = this._seek('\r');
      const end = Math.min(this._lf, this._cr);
      this._partial += text.slice(this._position, end);
      if (this._partial.length > this._maxLength) {
        throw new RangeError(
          `lines: line ${this._count + 1} is longer than ${this._maxLength} characters; raise maxLength if that is intended`,
        );
      }
      this._position = end + 1;
      this._afterCr = end < this._lf;
      if (end < text.length) return this._takeLine();
    }
  }

  private _seek(character: string): number {
    const index = this._text.indexOf(character, this._position);
    return index < 0 ? this._text.length : index;
  }

  private _takeLine(): string {
    // A slice would keep its whole chunk alive. Slicing a joined string makes the engine copy it first.
    const line = ` ${this._partial}`.slice(1);
    this._partial = '';
    this._count++;
    return line;
  }
}
