// Reaching a Redis or Valkey server. Its address may hold a password, which no message repeats.
import { Redis, type RedisOptions } from 'ioredis';
import { error, fail, succeed, type Outcome } from '../../../shared/problems/problem.ts';

/** Milliseconds. */
const CONNECT_TIMEOUT = 5000;
const RECONNECT_DELAY = 500;

export interface Server {
  redis: Redis;
  /** Host and port, for messages. */
  name: string;
}

export const queueProblem = (code: string, name: string, message: string, remedy: string): Outcome<never> =>
  fail([error({ code, subject: name, message, remedy })]);

function parse(address: string): URL | null {
  const text = address.replace(/^valkey(s?):/i, 'redis$1:');
  const url = URL.canParse(text) ? new URL(text) : null;
  return url && /^rediss?:$/.test(url.protocol) && url.hostname !== '' && /^(\/\d*)?$/.test(url.pathname)
    ? url
    : null;
}

/** Fails at once if the server cannot be had. Once it has answered, a lost connection is taken up again. */
export async function connect(address: string, options: RedisOptions): Promise<Outcome<Server>> {
  const url = parse(address);
  if (!url) {
    const remedy = 'Give it as redis://HOST:PORT, as redis://:PASSWORD@HOST:PORT, or with rediss:// for TLS.';
    return queueProblem(
      'queue.badAddress',
      'queue',
      'That is not the address of a Redis or Valkey server.',
      remedy,
    );
  }
  const name = `${url.hostname}:${url.port || 6379}`;
  const redis = new Redis(url.href, {
    ...options,
    lazyConnect: true,
    connectTimeout: CONNECT_TIMEOUT,
    retryStrategy: () => RECONNECT_DELAY,
  });
  let timer: NodeJS.Timeout | undefined;
  const cause = await new Promise<string | null>((resolve) => {
    redis.on('error', (fault: NodeJS.ErrnoException) => resolve(fault.message || fault.code || 'it failed'));
    // Something else may listen there, and say nothing.
    timer = setTimeout(resolve, CONNECT_TIMEOUT, `it did not answer within ${CONNECT_TIMEOUT / 1000} s`);
    redis
      .connect()
      .then(() => redis.ping())
      .then(
        () => resolve(null),
        (fault: Error) => resolve(fault.message),
      );
  });
  clearTimeout(timer);
  if (cause === null) return succeed({ redis, name });
  redis.disconnect();
  return /NOAUTH|WRONGPASS|NOPERM/.test(cause)
    ? queueProblem(
        'queue.refused',
        name,
        `The queue at ${name} did not accept the password.`,
        'Give it in the address: redis://:PASSWORD@HOST:PORT.',
      )
    : queueProblem(
        'queue.unreachable',
        name,
        `The queue at ${name} cannot be reached: ${cause.slice(0, 200).replace(/\.$/, '')}.`,
        'Check the address, and that Redis or Valkey runs there and accepts connections from this machine.',
      );
}
