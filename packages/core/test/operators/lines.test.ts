import { concat, from, lines, map, merge, Observable, of, range, take, throwError } from '@weirx/core';
import { Subject } from '@weirx/subjects';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { record, valuesOf } from '../fixtures/record.js';

const linesOf = (chunks, options?) => valuesOf(from(chunks).pipe(lines(options)));
const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();

/** How text may arrive, and the options that it then needs. */
const forms = {
  text: [(text) => text],
  'text with a mark': [(text) => `\uFEFF${text}`],
  'UTF-8': [(text) => Buffer.from(text)],
  'UTF-8 with a mark': [(text) => Buffer.from(`\uFEFF${text}`)],
  'UTF-8 with a mark that overrules the option': [
    (text) => Buffer.from(`\uFEFF${text}`),
    { encoding: 'latin1' },
  ],
  'UTF-16LE with a mark': [(text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  'UTF-16BE with a mark': [(text) => utf16be(`\uFEFF${text}`)],
  'UTF-16LE by the option': [(text) => Buffer.from(text, 'utf16le'), { encoding: 'utf-16le' }],
  'UTF-16BE by the option': [utf16be, { encoding: 'utf-16be' }],
};

// U+0A0D has the bytes of CR and LF in UTF-16; U+FEFB starts as a mark does in UTF-8 and in UTF-16BE.
const texts = fc.string({
  unit: fc.constantFrom('a', ' ', '\n', '\r', '\r\n', 'é', '€', '😀', '\u0A0D', '\uFEFB', '\u2028', '\0'),
  maxLength: 24,
});
const sizes = fc.array(fc.nat(5), { maxLength: 40 });

function cut(whole, lengths) {
  let end = 0;
  return [...lengths.map((length) => whole.slice(end, (end += length))), whole.slice(end)];
}

describe('lines', () => {
  it.each(Object.keys(forms))('splits %s alike wherever the chunks break, paused or not', (form) => {
    const [encode, options] = forms[form];
    const property = fc.property(texts, sizes, (text, lengths) => {
      const expected = text.split(/\r\n|\r|\n/);
      if (expected.at(-1) === '') expected.pop();
      const chunks = cut(encode(text), lengths);
      expect(linesOf(chunks, options)).toEqual(expected);

      const seen = record(from(chunks).pipe(lines(options)), { demand: 0 });
      for (let count = 0; count <= expected.length; count++) {
        expect(seen.values).toEqual(expected.slice(0, count));
        seen.request(1);
      }
      expect(seen.completed).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it('emits a line at its CR, without waiting to see whether LF follows', () => {
    const chunks = new Subject<string>();
    const seen = record(chunks.pipe(lines()));
    chunks.next('a\r');
    expect(seen.values).toEqual(['a']);
    chunks.next('\nb\n');
    expect(seen.values).toEqual(['a', 'b']);
  });

  it('keeps a byte-order mark that is not at the start', () => {
    expect(linesOf([Buffer.from('a\n'), Buffer.from('\uFEFFb')])).toEqual(['a', '\uFEFFb']);
  });

  it('takes every kind of bytes, and text among them', () => {
    const { buffer } = Uint8Array.of(97, 98, 10, 99);
    expect(linesOf([buffer, new DataView(buffer, 1, 2), 'd', new Uint8Array(buffer, 3)])).toEqual([
      'ab',
      'cb',
      'dc',
    ]);
  });

  it.each([
    ['latin1', [0x63, 0xe9, 0x0a, 0xff], ['cé', 'ÿ']],
    ['latin1', [0xff], ['ÿ']],
    ['latin1', [0xef, 0xbb, 0x0a], ['ï»']],
    ['shift_jis', [0x93, 0xfa, 0x0a, 0x96, 0x7b], ['日', '本']],
    ['utf-8', [0x61, 0xff, 0x0a, 0xe2, 0x82], ['a\uFFFD', '\uFFFD']],
  ])('decodes %s bytes %j that come one at a time', (encoding, bytes, expected) => {
    const chunks = bytes.map((byte) => Uint8Array.of(byte));
    expect(linesOf(chunks, { encoding })).toEqual(expected);
  });

  it('lets a producer that cannot wait use its buffer again', () => {
    const reused = new Observable<Uint8Array>((subscriber) => {
      const buffer = Buffer.alloc(1);
      for (const byte of Buffer.from('\uFEFF€\né\nz')) subscriber.next(buffer.fill(byte));
      subscriber.complete();
    });
    const seen = record(reused.pipe(lines()), { demand: 0 });
    seen.request();
    expect(seen).toMatchObject({ values: ['€', 'é', 'z'], completed: true });
  });

  it('stops inside a chunk when the consumer has had enough', () => {
    expect(valuesOf(of('a\nb\ntoo long').pipe(lines({ maxLength: 1 }), take(2)))).toEqual(['a', 'b']);
  });

  it('delivers its whole lines before an error, and drops the unfinished one', () => {
    const failure = throwError(() => 'boom');
    const seen = record(concat(of('a\nb\nc'), failure).pipe(lines()), { demand: 1 });
    expect(seen).toMatchObject({ values: ['a'], error: undefined });
    seen.request();
    expect(seen).toMatchObject({ values: ['a', 'b'], error: 'boom' });
  });

  it('names the line that is too long, without waiting for its end', () => {
    const chunks = new Subject<string>();
    const seen = record(chunks.pipe(lines({ maxLength: 3 })));
    for (const chunk of ['abc\r\nde', 'fg']) chunks.next(chunk);
    expect([seen.values, chunks.observed]).toEqual([['abc'], false]);
    expect(seen.error.message).toMatch(/^lines: line 2 is longer than 3 .*maxLength/);
  });

  it('takes a line of 16 MiB in small chunks, and not a byte more', () => {
    const chunks = Array(64 * 1024).fill('x'.repeat(256));
    expect(linesOf(chunks).map((line) => line.length)).toEqual([16 * 1024 * 1024]);
    expect(() => linesOf([...chunks, 'x'])).toThrow(/^lines: line 1 is longer than 16777216/);
  });

  it.each(['\n', '\r'])('takes a million lines that end in %j in one chunk', (end) => {
    expect(linesOf([`x${end}`.repeat(1e6)]).length).toBe(1e6);
  });
});

it('reads no further than it is asked from a source that parked before it did', () => {
  const subject = new Subject();
  let read = 0;
  const chunks = merge(subject, range(0, 1000).pipe(map(() => `${read++}\n`)));
  const seen = record(chunks.pipe(lines()), { demand: 0 });
  subject.next('pushed\n');
  seen.request(2);
  expect([seen.values, read]).toEqual([['pushed', '0'], 1]);
});

it('decodes long chunks as one decoder would, whole characters or broken, wherever they are cut', () => {
  const pieces = ['a', '\n', 'é', '€', '😀', '\uFEFF'].map((text) => [...Buffer.from(text)]);
  const piece = fc.constantFrom(...pieces, [0xe2, 0x82], [0x80], [0xf0], [0xff]);
  fc.assert(
    fc.property(fc.array(piece, { minLength: 2000, maxLength: 2500 }), fc.nat(500), (chosen, shift) => {
      const bytes = Buffer.from([0x61, ...chosen.flat(), 0x61]);
      const cuts = [0, 1024 + shift, 2100 + shift, bytes.length];
      const chunks = cuts.slice(1).map((end, index) => bytes.subarray(cuts[index], end));
      expect(linesOf(chunks).join('\n')).toBe(new TextDecoder().decode(bytes));
    }),
    { seed: 1, numRuns: 40 },
  );
});

it('a line that is kept does not keep its chunk', () => {
  const chunk = Buffer.from(`a line that is worth keeping\n${'x'.repeat(500_000)}\n`);
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  const kept = [];
  const before = heapUsed();
  from(Array(100).fill(chunk))
    .pipe(lines())
    .subscribe((line) => line.length < 100 && kept.push(line));
  expect(heapUsed() - before).toBeLessThan(10_000_000);
  expect(kept).toHaveLength(100);
});
