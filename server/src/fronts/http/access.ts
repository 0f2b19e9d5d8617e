import { timingSafeEqual } from 'node:crypto';
import { parse, serialize } from 'cookie';
import type { FastifyRequest } from 'fastify';
import { HttpError } from './http-error';

export interface Access {
  token: string;
  /** In lower case, with IPv6 addresses in brackets, as in a URL. */
  hostNames: string[];
}

/** Returns a function that gives the error for a rejected request, or undefined for an allowed one. */
export function createGuard({ token, hostNames }: Access): (request: FastifyRequest) => HttpError | undefined {
  const expected = Buffer.from(token);
  const isToken = (given: unknown): boolean =>
    typeof given === 'string' &&
    Buffer.byteLength(given) === expected.length &&
    timingSafeEqual(Buffer.from(given), expected);

  return (request) => {
    // Ignore the port: the local end of an SSH tunnel may use a different one.
    if (!hostNames.includes((request.headers.host ?? '').replace(/:\d+$/, '').toLowerCase())) {
      const message = 'The name in the Host header is not allowed. To allow it, start rerank serve with --allow-host.';
      return new HttpError(403, 'wrong-host', message);
    }
    if (isToken(tokenInHeader(request)) || isToken(tokenInCookie(request)) || isToken(tokenInLink(request)))
      return undefined;
    const message =
      'Open the link that rerank serve printed, or send its token as a Bearer token. The token changes at each start.';
    return new HttpError(401, 'no-token', message, { headers: { 'www-authenticate': 'Bearer realm="rerank"' } });
  };
}

/** Uses `SameSite=Lax`: a `Strict` cookie is not sent when the link is clicked in a web-based terminal. */
export function tokenCookie(request: FastifyRequest, token: string): string {
  return serialize(cookieName(request), token, { httpOnly: true, sameSite: 'lax', path: '/' });
}

function tokenInHeader({ headers }: FastifyRequest): string | undefined {
  return /^bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

function tokenInCookie(request: FastifyRequest): string | undefined {
  return parse(request.headers.cookie ?? '')[cookieName(request)];
}

function tokenInLink({ routeOptions, query }: FastifyRequest): unknown {
  return routeOptions.url === '/' && (query as { token?: unknown }).token;
}

/** Includes the port: browsers share cookies across a host's ports, so two servers would overwrite each other's. */
function cookieName({ port }: FastifyRequest): string {
  return `rerank-${port ?? 80}`;
}
