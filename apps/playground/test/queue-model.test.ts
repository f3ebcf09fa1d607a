import { expect, test } from 'vitest';
import { prefetch, QueueModel } from '../src/flow/queue-model.js';

test('under a slow consumer only the queue without backpressure grows, and a fast one drains both', () => {
  let speed = 50;
  const model = new QueueModel(() => speed);
  model.advance(10_000);
  expect(model.samples.at(-1).unbounded.depth).toBeCloseTo(500, -1);
  expect(model.samples.at(-1).bounded.depth).toBeCloseTo(prefetch, -1);
  expect(Math.max(...model.samples.map(({ bounded }) => bounded.depth))).toBeLessThanOrEqual(prefetch);

  speed = 150;
  model.advance(15_000);
  const empty = { depth: 0, wait: 0 };
  expect(model.samples.at(-1)).toEqual({ time: 25_000, bounded: empty, unbounded: empty });
  expect(model.samples[0].time).toBe(5000);
});
