import { Queue } from '../../collections/queue.js';

/**
 * A line is a slice, which keeps all of the string that it was cut from alive. So text is copied in pieces of this length
 * first; a copy of each line would take half as long again.
 */
const pieceLength = 1024;

/** Hands out, one at a time, the lines of the text added so far. Each character is scanned once. */
export class LineSplitter {
  /** Set when no more text will come, so that an unfinished line counts. */
  ended = false;
  private readonly _chunks = new Queue<string>();
  /** How much of the oldest chunk has been taken. */
  private _taken = 0;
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
        this._text = this._takePiece();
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

  private _takePiece(): string {
    const chunk = this._chunks.at(0);
    const piece = chunk.slice(this._taken, (this._taken += pieceLength));
    if (this._taken >= chunk.length) {
      this._chunks.shift();
      this._taken = 0;
    }
    // Slicing a joined string makes the engine copy it.
    return ` ${piece}`.slice(1);
  }

  private _seek(character: string): number {
    const index = this._text.indexOf(character, this._position);
    return index < 0 ? this._text.length : index;
  }

  private _takeLine(): string {
    const line = this._partial;
    this._partial = '';
    this._count++;
    return line;
  }
}
