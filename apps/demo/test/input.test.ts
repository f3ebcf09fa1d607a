import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { readLogs } from '../src/logs.js';
import { line, reportOf } from './log-lines.js';

const folder = mkdtempSync(join(tmpdir(), 'weirx-demo-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const log = line({ path: '/café' }).repeat(3);
const utf16 = Buffer.from(`\uFEFF${log}`, 'utf16le');
const zipped = gzipSync(log);
const counted = [{ path: '/café', count: 3 }];

function saved(content) {
  writeFileSync(join(folder, 'log'), content);
  return join(folder, 'log');
}
const read = (file, showProgress = false) =>
  reportOf(readLogs([file], showProgress)).then(
    (report) => report.paths.top(5),
    ({ message }) => message,
  );

it.each([
  ['CRLF', log.replaceAll('\n', '\r\n')],
  ['a byte-order mark', `\uFEFF${log}`],
  ['UTF-16', utf16],
  ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ['gzip, whatever the name', zipped],
  ['gzip in two members', Buffer.concat([gzipSync(log.slice(0, 9)), gzipSync(log.slice(9))])],
])('reads a file with %s', async (_, content) => {
  expect(await read(saved(content))).toEqual(counted);
});

it('reads gzip from standard input, a byte at a time', async () => {
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(
    Readable.from([...zipped].map((byte) => Buffer.of(byte))),
  );
  expect(await read('-')).toEqual(counted);
});

it.each([
  ['no such file or directory', () => join(folder, 'missing')],
  ['it is a directory', () => folder],
  ['its gzip data is cut short', () => saved(zipped.subarray(0, -10))],
  ['its gzip data is damaged', () => saved(Buffer.from(zipped).fill(255, 10))],
  ['line 1 is longer than 16777216 characters', () => saved(gzipSync(Buffer.alloc(17 << 20), { level: 1 }))],
])('says: %s', async (reason, file) => {
  const path = file();
  expect(await read(path)).toBe(`Cannot read ${path}: ${reason}.`);
});

it('shows progress, and wipes it at the end', async () => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await read(saved(log), true);
  expect(write.mock.calls.flat()).toEqual([
    `\r\x1b[KReading… ${Buffer.byteLength(log)} B (100%)`,
    '\r\x1b[K',
  ]);
});
