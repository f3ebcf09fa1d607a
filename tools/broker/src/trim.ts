// Deletes the jobs that are finished. It may run at any time, beside the producers and the workers.
import { connect, trimFinished } from './job-stream.js';

const [url] = process.argv.slice(2);
if (!url) {
  console.error('Usage: trim.js REDIS_URL');
  process.exit(2);
}

const redis = await connect(url);
console.log(`Deleted ${await trimFinished(redis)} finished jobs`);
await redis.close();
