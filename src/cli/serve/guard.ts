import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * Gives the part of a request's path after the token, or why the request is refused.
 *
 * The token keeps out other users of this computer. It is in the path because a cookie would be sent to every
 * other port of the host too. The Host check stops DNS rebinding, and the Origin check stops other sites.
 */
export function admit(
  { url = '', headers, socket }: IncomingMessage,
  token: string,
): { route: string } | { refusal: string } {
  // Browsers leave out the default port.
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  if (headers.host !== `127.0.0.1${port}` && headers.host !== `localhost${port}`) {
    return { refusal: 'Tinsmith answers only at the address that it printed.' };
  }
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`) {
    return { refusal: 'Tinsmith answers only its own page.' };
  }
  const [, given = '', route = ''] = /^\/([^/?]*)\/([^?]*)/.exec(url) ?? [];
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  if (a.length !== b.length || !timingSafeEqual(a, b)) {
    return { refusal: 'This address lacks its token. Use the whole address that Tinsmith printed.' };
  }
  return { route };
}
