// Fills the stream with numbered jobs of 4 kB each.
import { count, lastValueFrom, mapAsync, range } from '@weirx/core';
import { connect, ensureGroup, stream } from './job-stream.js';

const [url, total] = process.argv.slice(2);
if (!url || !/^\d+$/.test(total)) {
  console.error('Usage: producer.js REDIS_URL COUNT');
  process.exit(2);
}

const redis = await connect(url);
await ensureGroup(redis);
const text = 'weir'.repeat(1024);
const added = await lastValueFrom(
  range(0, Number(total)).pipe(
    mapAsync((number) => redis.xAdd(stream, '*', { number: String(number), text }), 64),
    count(),
  ),
);

console.log(`Added ${added} jobs`);
await redis.close();
