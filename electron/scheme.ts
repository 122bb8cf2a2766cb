import { readPage, refusal } from '../host/server/pages.ts';
import { DESKTOP_SCHEME } from '../shared/protocol/addresses.ts';
import type { ElectronApi } from './api.ts';

export const STUDIO_URL = `${DESKTOP_SCHEME}://studio/`;

/** Chromium has normalised the address, so its start settles scheme and host. */
export const isStudioUrl = (url: string): boolean => url.startsWith(STUDIO_URL);

/** Once, before `ready`. */
export function registerScheme({ protocol }: ElectronApi): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true };
  protocol.registerSchemesAsPrivileged([{ scheme: DESKTOP_SCHEME, privileges }]);
}

/** After `ready`. Serves the same files, with the same headers, as the browser shell. */
export function servePages({ protocol }: ElectronApi, folder: string): void {
  protocol.handle(DESKTOP_SCHEME, async ({ url }) => {
    const { status, headers, body } = isStudioUrl(url)
      ? await readPage(folder, new URL(url).pathname)
      : refusal(404, 'There is no such site.');
    return new Response(body, { status, headers });
  });
}
