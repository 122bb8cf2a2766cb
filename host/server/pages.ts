// The studio's own files, as both shells serve them.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { realPathBelow } from '../files/paths.ts';

export interface PageResponse {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer>;
}

const CONTENT_POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** A worker takes its policy from its script. The navigation lab's runs the engine's kernels; pages may not. */
const WORKER_POLICY = `${CONTENT_POLICY}; script-src 'self' 'wasm-unsafe-eval'`;

const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  // The page's address holds the token.
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

const respond = (status: number, type: string, body: Uint8Array<ArrayBuffer>): PageResponse => ({
  status,
  headers: {
    ...SECURITY_HEADERS,
    'Content-Type': type,
    ...(type === CONTENT_TYPES['.js'] && { 'Content-Security-Policy': WORKER_POLICY }),
  },
  body,
});

export const refusal = (status: number, text: string): PageResponse =>
  respond(status, 'text/plain; charset=utf-8', new TextEncoder().encode(`${text}\n`));

/** The file of `folder` that a URL's path names. Whatever lies outside the folder does not exist. */
export async function readPage(folder: string, urlPath: string): Promise<PageResponse> {
  try {
    const name = urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath);
    const file = await realPathBelow(folder, path.join(folder, name));
    if (file !== null) {
      const type = CONTENT_TYPES[path.extname(file)] ?? 'application/octet-stream';
      return respond(200, type, await readFile(file));
    }
  } catch {
    // A broken escape, a folder and a missing file all get the same answer.
  }
  return refusal(404, 'The studio has no such file.');
}
