import * as fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { FollowedFiles } from '../src/follow/followed-files.js';
import { scratchFolder } from './scratch-folder.js';

afterEach(() => vi.restoreAllMocks());

function following(contents) {
  const at = scratchFolder();
  const warnings: string[] = [];
  const files = new FollowedFiles((sentence) => warnings.push(sentence.replace(at('log'), 'log')));
  onTestFinished(() => files.close());
  for (const [name, content] of Object.entries(contents)) {
    fs.writeFileSync(at(name), content);
    files.add(at(name));
  }
  const read = () => {
    files.look();
    return [...files.read()].flat().map(({ text }) => text);
  };
  const append = (text, name = 'log') => fs.appendFileSync(at(name), text);
  const move = (from, to) => fs.renameSync(at(from), at(to));
  return { at, files, warnings, read, append, move };
}

it.each([
  ['UTF-8', Buffer.from('\uFEFFcafé\r\n€\r\n')],
  ['UTF-16', Buffer.from('\uFEFFcafé\r\n€\r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\uFEFFcafé\r€\n', 'utf16le').swap16()],
])('gives only whole lines of %s that is written a byte at a time', (_, bytes) => {
  const { read, append } = following({ log: '' });
  expect([...bytes].flatMap((byte) => (append(Buffer.of(byte)), read()))).toEqual(['café', '€']);
});

it('goes on with a file that was moved away, and with the one that takes its name', () => {
  const { read, append, move } = following({ log: 'a\nb' });
  expect(read()).toEqual(['a']);
  move('log', 'log.1');
  expect(read()).toEqual([]);
  append('c\n');
  expect(read()).toEqual(['c']);
  append('b\n', 'log.1');
  expect(read()).toEqual(['bb']);
});

it('keeps each file that it has had a look at, through rotations and deletions, until it can read it', () => {
  const { at, files, read, append } = following({ log: 'a\n' });
  for (const text of ['b\n', 'c\n']) {
    fs.rmSync(at('log'));
    append(text);
    files.look();
  }
  expect(read()).toEqual(['a', 'b', 'c']);
});

it('lets go of a rotated file once it has been quiet for a minute, and never of the present one', () => {
  const { read, append, move } = following({ log: 'a\nlast' });
  move('log', 'log.1');
  append('b\n');
  expect(read()).toEqual(['a', 'b']);
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 61_000);
  expect(read()).toEqual(['last']);
  append('too late\n', 'log.1');
  append('c\n');
  expect(read()).toEqual(['c']);
});

it('reads a file once as it passes through several names that are followed', () => {
  const { read, append, move } = following({ log: 'b\n', 'log.1': 'a\n' });
  expect(read()).toEqual(['b', 'a']);
  move('log', 'log.1');
  append('c\n');
  expect(read()).toEqual(['c']);
});

it.each(['c\n', 'c\nd\n', 'c\nd\ne\n'])(
  'starts again when a file is truncated and grows back to %j',
  (text) => {
    const { at, read, warnings } = following({ log: 'a\nb\n' });
    read();
    fs.writeFileSync(at('log'), text);
    expect(read()).toEqual(text.trim().split('\n'));
    expect(warnings).toEqual(['log was truncated, so any lines that had not been read yet are lost.']);
  },
);

it.each([
  ['log.1', (bytes) => bytes],
  ['log.1.gz', gzipSync],
])('finds in %s what it had not read before a truncation', (copy, pack) => {
  const { at, read, append, warnings } = following({ log: 'a\nb' });
  append('older\nlines\n', 'log.0');
  read();
  append('b\nc\n');
  fs.writeFileSync(at(copy), pack(fs.readFileSync(at('log'))));
  fs.writeFileSync(at('log'), 'd\n');
  expect([read(), warnings]).toEqual([['bb', 'c', 'd'], []]);
});

it('skips the zeros that a writer leaves when it goes on at its old offset', () => {
  const { at, read } = following({ log: 'a\n' });
  read();
  fs.writeFileSync(at('log'), `${'\0'.repeat(200_000)}b\n`);
  expect(read()).toEqual(['b']);
});

it('does not keep endless text for want of a line break', () => {
  expect(following({ log: 'x'.repeat(1_200_000) }).read()).toHaveLength(1);
});

it('says once that a name cannot be read, and goes on when it can', () => {
  const { at, read, append, warnings } = following({ log: '' });
  fs.rmSync(at('log'));
  fs.mkdirSync(at('log'));
  expect([...read(), ...read()]).toEqual([]);
  expect(warnings).toEqual(['Cannot read log: it is no longer a file. Still trying.']);
  fs.rmdirSync(at('log'));
  append('a\n');
  expect(read()).toEqual(['a']);
});

it("at the end gives a rotated file's last line, and owns up to one that is still being written", () => {
  const { files, read, append, move, warnings } = following({ log: 'whole' });
  move('log', 'log.1');
  append('half');
  read();
  expect(files.finish().map(({ text }) => text)).toEqual(['whole']);
  expect(warnings).toEqual(['The last line of log is unfinished, and is not counted.']);
});
