// `npm run fuzz` runs this file in mode `fuzz`, with more cases. FUZZ_SEED=n makes it try others.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ProtocolError } from '../src/links/frames.js';
import { FrameCutter } from '../src/rsocket/frame-cutter.js';
import { FrameReader } from '../src/rsocket/frame-reader.js';
import { FrameWriter } from '../src/rsocket/frame-writer.js';
import { C, F, frame, M, N, PAYLOAD, route, setup, sized, STREAM, uint } from './fixtures/raw-peer.js';

const fuzzing = import.meta.env.MODE === 'fuzz';
const runs = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: numRuns * (fuzzing ? 30 : 1),
});

const terms = () => ({ composite: true, readsErrorRecords: true });
const openId = 1;

/** All that a server's reader says of these chunks, and last how it closed, if it did. */
function read(chunks, maxMessageSize = 10_000) {
  const said = [];
  const owner = {
    receive: (each) => said.push(each.data ? { ...each, data: [...each.data] } : each),
    refuse: (id, code) => said.push({ kind: 'refused', id, code }),
    isOpen: (id) => id === openId,
  };
  const cutter = new FrameCutter(new FrameReader(owner, { maxMessageSize, maxStreams: 2 }, terms(), true));
  cutter.push(sized(3, setup()));
  try {
    for (const chunk of chunks) cutter.push(chunk);
  } catch (error) {
    if (!(error instanceof ProtocolError)) throw error;
    said.push({ kind: 'closed', message: error.message });
  }
  return said.slice(1);
}

/** Reads the bytes whole, one at a time, and cut in two at every place. */
function readEveryWay(bytes, limit) {
  const whole = read([bytes], limit);
  const expected = JSON.stringify(whole);
  const ways = Array.from(bytes, (_, at) => [bytes.subarray(0, at), bytes.subarray(at)]);
  for (const chunks of [Array.from(bytes, (byte) => Uint8Array.of(byte)), ...ways])
    if (JSON.stringify(read(chunks, limit)) !== expected) expect(read(chunks, limit)).toEqual(whole);
  return whole;
}

const text = fc.string({ unit: 'grapheme', maxLength: 6 });
const value = fc
  .jsonValue({ maxDepth: 1, stringUnit: 'grapheme' })
  .map((each) => JSON.parse(JSON.stringify(each)));
const credit = fc.integer({ min: 1, max: 2 ** 31 - 1 });
const of = (kind, fields) =>
  fc.record({ kind: fc.constant(kind), id: fc.constant(openId), ...fields }, { noNullPrototype: true });
const frames = fc.array(
  fc.oneof(
    of('value', { value: fc.option(value, { nil: undefined }), last: fc.boolean() }),
    of('request', {
      id: fc.integer({ min: 2, max: 2 ** 31 - 1 }),
      mode: fc.constantFrom('stream', 'channel'),
      route: text,
      value,
      credit,
      streamOnly: fc.boolean(),
    }),
    of('request', { id: fc.constant(3), mode: fc.constantFrom('once', 'forget'), route: text, value }),
    of('credit', { credit }),
    of('complete'),
    of('cancel'),
    of('error', {
      code: fc.constant(0x201),
      error: fc.record({ name: text, message: text, code: fc.oneof(text, fc.nat()) }),
    }),
  ),
  { minLength: 1, maxLength: 3 },
);

function written(list) {
  const writer = new FrameWriter(terms(), true);
  for (const each of list) writer.write(each);
  return writer.out.take();
}

describe('wherever the bytes are cut', () => {
  test('it reads what was written', () => {
    fc.assert(
      fc.property(frames, (list) => void expect(readEveryWay(written(list))).toMatchObject(list)),
      runs(25),
    );
  });

  test('it joins fragments, wherever those were cut', () => {
    fc.assert(
      fc.property(text, value, fc.array(fc.nat(), { maxLength: 4 }), (name, sent, places) => {
        const [metadata, data] = [route(name).subarray(3), Buffer.from(JSON.stringify(sent))];
        const size = metadata.length + data.length;
        const ends = [...places.map((place) => place % size).sort((a, b) => a - b), size];
        const fragments = ends.map((end, index) => {
          const start = ends[index - 1] ?? 0;
          const hasMetadata = start < metadata.length;
          const flags = (hasMetadata ? M : 0) | (index < ends.length - 1 ? F : 0);
          const parts = [
            hasMetadata ? sized(3, metadata.subarray(start, end)) : '',
            data.subarray(Math.max(start - metadata.length, 0), Math.max(end - metadata.length, 0)),
          ];
          return index === 0
            ? frame(3, STREAM, flags, uint(4, 5), ...parts)
            : frame(3, PAYLOAD, flags | N, ...parts);
        });
        const between = sized(3, frame(openId, PAYLOAD, C));
        const said = readEveryWay(Buffer.concat(fragments.flatMap((each) => [between, sized(3, each)])));
        expect(said).toMatchObject([
          ...ends.map(() => ({ kind: 'complete' })),
          { id: 3, route: name, value: sent, credit: 5 },
        ]);
      }),
      runs(20),
    );
  });

  test('it says the same of damaged frames, and throws only to close', () => {
    const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const kinds = new Set();
    fc.assert(
      fc.property(frames, damage, (list, changes) => {
        const bytes = written(list);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        for (const { kind } of readEveryWay(bytes, 60)) kinds.add(kind);
      }),
      runs(40),
    );
    expect([...kinds]).toEqual(expect.arrayContaining(['closed', 'refused', 'value', 'request']));
  });

  test('it says the same of frames with any header and any body', () => {
    const anyFrame = fc
      .tuple(
        fc.nat(5),
        fc.nat(15),
        fc.nat(0x3ff),
        fc.array(fc.constantFrom(0, 0, 0, 1, 0x31, 0xfe), { maxLength: 16 }),
      )
      .map((parts) => sized(3, frame(...parts)));
    const kinds = new Set();
    fc.assert(
      fc.property(fc.array(anyFrame, { maxLength: 5 }), (list) => {
        for (const { kind } of readEveryWay(Buffer.concat(list), 12)) kinds.add(kind);
      }),
      runs(100),
    );
    expect([...kinds]).toEqual(expect.arrayContaining(['closed', 'refused', 'cancel', 'error']));
  });
});
