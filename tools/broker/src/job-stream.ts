import { createClient, type RedisClientType } from 'redis';

export const stream = 'weirx:jobs';
export const group = 'workers';

export interface Job {
  id: string;
  message: Record<string, string>;
}

export interface FetchOptions {
  /** This worker's name, which no other may have. */
  consumer: string;
  /** How many jobs one request may bring. */
  batch: number;
  /** Milliseconds without an acknowledgement, after which a job is taken from the worker that holds it. */
  abandonedAfter: number;
  /** Aborting it ends the fetching, after the jobs already fetched. */
  signal: AbortSignal;
}

/** Connects, and makes the stream and its group if nobody has yet. A lost connection fails every command. */
export async function connect(url: string): Promise<RedisClientType> {
  const redis: RedisClientType = createClient({ url, socket: { reconnectStrategy: false } });
  redis.on('error', (error) => console.error(`Redis: ${error.message}`));
  await redis.connect();
  await redis.xGroupCreate(stream, group, '0', { MKSTREAM: true }).catch((error) => {
    if (!error.message.startsWith('BUSYGROUP')) throw error;
  });
  return redis;
}

/**
 * Yields the abandoned jobs and the new ones, a batch of each in turn. A generator runs only when it is asked
 * for a value, so nothing is fetched while the pipeline is paused.
 */
export async function* fetchJobs(
  url: string,
  { consumer, batch, abandonedAfter, signal }: FetchOptions,
): AsyncGenerator<Job> {
  // A read that waits holds up its connection, so acknowledgements need another.
  const redis = await connect(url);
  try {
    for (let cursor = '0-0'; !signal.aborted;) {
      const claim = await redis.xAutoClaim(stream, group, consumer, abandonedAfter, cursor, { COUNT: batch });
      const abandoned = claim.messages.filter((job) => job !== null);
      cursor = claim.nextId;
      yield* abandoned;

      const options = { COUNT: batch, BLOCK: abandoned.length > 0 ? 1 : 500 };
      const fresh = await redis.xReadGroup(group, consumer, { key: stream, id: '>' }, options);
      yield* fresh?.[0].messages ?? [];
    }
  } finally {
    if (redis.isOpen) redis.destroy();
  }
}
