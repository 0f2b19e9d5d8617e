import { createHash, randomUUID } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import type { Socket } from 'node:net';
import { escapeUTF8 } from 'entities/escape';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { ErrorBody } from '../../protocol/served-runs';
import { sendHtml } from './html';
import { asHttpError, HttpError } from './http-error';

/** Sends the error as JSON, or as an HTML page if the Accept header prefers HTML. */
export function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const known = asHttpError(error);
  if (!known) console.error(`error: request ${request.id} failed:`, error);
  const failure = known ?? new HttpError(500, 'internal', "The request failed. The cause is in the server's output.");
  const body = bodyOf(failure, request.id);
  reply.code(body.statusCode).headers({ ...failure.details.headers, vary: 'accept' });
  if (wantsHtml(request.headers.accept ?? '')) sendErrorPage(reply, body);
  else reply.type('application/json').send(body);
}

/** Handles connection errors that occur before a request is parsed. */
export function sendConnectionError({ code }: { code: string }, socket: Socket): void {
  if (code === 'ECONNRESET' || !socket.writable) return void socket.destroy();
  const status = { HPE_HEADER_OVERFLOW: 431, ERR_HTTP_REQUEST_TIMEOUT: 408 }[code] ?? 400;
  const body = bodyOf(new HttpError(status, 'bad-request', 'The request could not be read.'), randomUUID());
  const text = JSON.stringify(body);
  const head = [
    `HTTP/1.1 ${status} ${body.error}`,
    'connection: close',
    'content-type: application/json; charset=utf-8',
    `content-length: ${text.length}`,
    `x-request-id: ${body.requestId}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${text}`, () => socket.destroy());
}

function bodyOf({ statusCode, code, message, details: { errors } }: HttpError, requestId: string): ErrorBody {
  return { statusCode, error: STATUS_CODES[statusCode] ?? 'Error', code, message, errors, requestId };
}

function wantsHtml(accept: string): boolean {
  const named = [...accept.toLowerCase().matchAll(/(text\/html|application\/json)(?:[^,]*;\s*q=([\d.]+))?/g)];
  const ranked = named.map(([, type, quality = '1']) => ({ type, quality: Number(quality) }));
  const best = ranked.sort((left, right) => right.quality - left.quality).at(0);
  return best?.type === 'text/html' && best.quality > 0;
}

/** Inlined, because a client without the token cannot fetch a style sheet. */
const style = `:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
main { max-width: 36em; margin: 18vh auto 0; padding: 0 20px; overflow-wrap: anywhere }`;
const styleHash = createHash('sha256').update(style).digest('base64');

function sendErrorPage(reply: FastifyReply, { statusCode, error, message, requestId }: ErrorBody): void {
  const title = `${statusCode} ${error}`;
  const homeLink = [401, 403].includes(statusCode) ? '' : '<p><a href="/">All runs</a></p>';
  sendHtml(reply, {
    title,
    cspDirectives: [`style-src 'sha256-${styleHash}'`],
    head: `<style>${style}</style>`,
    body: `<main><h1>${title}</h1><p>${escapeUTF8(message)}</p>${homeLink}<small>Request ${requestId}</small></main>`,
  });
}
