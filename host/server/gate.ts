import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { SOCKET_PATH, TOKEN_PARAMETER } from '../../shared/protocol/addresses.ts';
import { refusal, type PageResponse } from './pages.ts';

export const LOOPBACK = '127.0.0.1';

type Verdict =
  | { admitted: true; path: string; /** To be set, if the request held the token. */ cookie?: string }
  | { admitted: false; response: PageResponse };

export interface Gate {
  /** The studio's address, with the token. */
  url: string;
  check(request: IncomingMessage): Verdict;
}

const newSecret = (): string => randomBytes(24).toString('base64url');

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** Digests have one length, so the time taken tells nothing of the secret. */
const matches = (given: string, secret: string): boolean => timingSafeEqual(digest(given), digest(secret));

const refuse = (status: number, text: string): Verdict => ({
  admitted: false,
  response: refusal(status, text),
});

/**
 * The page and the socket need the token. The page's scripts and styles cannot carry it, and get by with
 * a cookie. Browsers show cookies to every port of a host, so that is a second secret, good for nothing else.
 */
export function createGate(port: number): Gate {
  const token = newSecret();
  const cookie = `muster-${port}=${newSecret()}`;
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);

  function check({ headers, url: target = '' }: IncomingMessage): Verdict {
    const host = headers.host?.toLowerCase() ?? '';
    if (!hosts.includes(host)) return refuse(403, 'Muster answers only under its own address.');
    const origin = `http://${host}`;
    if (headers.origin !== undefined && headers.origin !== origin) {
      return refuse(403, 'Muster does not answer other sites.');
    }
    if (!target.startsWith('/')) return refuse(400, 'That is not a path.');

    const { pathname: path, searchParams } = new URL(origin + target);
    if (matches(searchParams.get(TOKEN_PARAMETER) ?? '', token)) {
      return { admitted: true, path, cookie: `${cookie}; Path=/; HttpOnly; SameSite=Strict` };
    }
    const isAsset = ![SOCKET_PATH, '/', '/index.html'].includes(path);
    const hasCookie = (headers.cookie ?? '').split(';').some((pair) => matches(pair.trim(), cookie));
    if (isAsset && hasCookie) return { admitted: true, path };
    return refuse(403, 'The token is missing or out of date. Open the whole address that Muster printed.');
  }

  return { url: `http://${LOOPBACK}:${port}/?${TOKEN_PARAMETER}=${token}`, check };
}
