import { timingSafeEqual } from 'node:crypto';
import { parse, serialize } from 'cookie';
import type { FastifyRequest } from 'fastify';
import { HttpError } from './http-error';

export interface Access {
  token: string;
  /** In lower case, as a URL has them. */
  hostNames: string[];
}

/** Returns a function that says why a request is turned away, if it is. */
export function createGuard({ token, hostNames }: Access): (request: FastifyRequest) => HttpError | undefined {
  const expected = Buffer.from(token);
  const isToken = (given: unknown): boolean =>
    typeof given === 'string' &&
    Buffer.byteLength(given) === expected.length &&
    timingSafeEqual(Buffer.from(given), expected);

  return (request) => {
    // Any port will do, since a tunnel's near end may have another.
    if (!hostNames.includes((request.headers.host ?? '').replace(/:\d+$/, '').toLowerCase())) {
      const message = 'The Host header names another server. To reach this one by that name, give it --allow-host.';
      return new HttpError(403, 'wrong-host', message);
    }
    if (isToken(inHeader(request)) || isToken(inCookie(request)) || isToken(inLink(request))) return undefined;
    const message =
      'Open the link that rerank serve printed, or send its token as a bearer. Each start makes a new one.';
    return new HttpError(401, 'no-token', message, { headers: { 'www-authenticate': 'Bearer realm="rerank"' } });
  };
}

/** Not `Strict`, which would be withheld after a click on the link in a terminal that is itself a web page. */
export function tokenCookie(request: FastifyRequest, token: string): string {
  return serialize(cookieName(request), token, { httpOnly: true, sameSite: 'lax', path: '/' });
}

function inHeader({ headers }: FastifyRequest): string | undefined {
  return /^bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

function inCookie(request: FastifyRequest): string | undefined {
  return parse(request.headers.cookie ?? '')[cookieName(request)];
}

function inLink({ routeOptions, query }: FastifyRequest): unknown {
  return routeOptions.url === '/' && (query as { token?: unknown }).token;
}

/** A browser shares cookies among a host's ports, and two servers must not overwrite each other's. */
function cookieName({ port }: FastifyRequest): string {
  return `rerank-${port ?? 80}`;
}
