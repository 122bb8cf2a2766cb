// How the page finds its host in each shell.

/** The desktop shell serves the page under this scheme. */
export const DESKTOP_SCHEME = 'muster';
/** The page posts this to its own window to ask the preload for a port. */
export const PORT_REQUEST = 'muster:connect';
/** The preload posts this back, with the port. */
export const PORT_REPLY = 'muster:port';

export const SOCKET_PATH = '/socket';
/** The query parameter of the page's and the socket's address that holds the token. */
export const TOKEN_PARAMETER = 'token';

/** The address of the WebSocket that belongs to the page at `pageAddress`. */
export function socketAddress(pageAddress: string): string {
  const page = new URL(pageAddress);
  const token = encodeURIComponent(page.searchParams.get(TOKEN_PARAMETER) ?? '');
  return `ws://${page.host}${SOCKET_PATH}?${TOKEN_PARAMETER}=${token}`;
}
