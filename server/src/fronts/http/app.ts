import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import { fastify, type FastifyBaseLogger, type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { createGuard, type Access } from './access';
import { sendConnectionError, sendError } from './error-replies';
import { HttpError, MAX_BODY_BYTES } from './http-error';
import { commonHeaders, compileValidator, REQUEST_ID } from './validation';

export type App = FastifyInstance<Server, IncomingMessage, ServerResponse, FastifyBaseLogger, TypeBoxTypeProvider>;

/** Sets up what all routes share: request ids, access checks, validation, limits and the error format. */
export function createApp(access: Access): App {
  const app: App = fastify({
    bodyLimit: MAX_BODY_BYTES,
    requestTimeout: 60_000,
    routerOptions: { maxParamLength: 4096 },
    // The access guard rejects a missing Host header instead, so that the reply has a request id.
    http: { requireHostHeader: false },
    genReqId: ({ headers: { 'x-request-id': given } }) =>
      typeof given === 'string' && REQUEST_ID.test(given) ? given : randomUUID(),
    frameworkErrors: (error, request, reply) => sendError(error, request, withCommonHeaders(reply)),
    clientErrorHandler: sendConnectionError,
  }).withTypeProvider<TypeBoxTypeProvider>();

  const checkAccess = createGuard(access);
  app.addHook('onRequest', (request, reply, done) => {
    withCommonHeaders(reply);
    done(checkAccess(request) ?? (request.is404 ? routeNotFoundError(app, request) : undefined));
  });
  app.addHook('onRoute', (route) => {
    route.schema = { ...route.schema, headers: commonHeaders };
  });
  app.removeContentTypeParser('text/plain');
  app.setValidatorCompiler(compileValidator);
  app.setErrorHandler(sendError);
  return app;
}

function withCommonHeaders(reply: FastifyReply): FastifyReply {
  return reply
    .header('x-request-id', reply.request.id)
    .header('cache-control', 'no-store')
    .header('x-content-type-options', 'nosniff')
    .header('cross-origin-resource-policy', 'same-origin');
}

function routeNotFoundError(app: App, { url }: FastifyRequest): HttpError {
  const allow = (['GET', 'HEAD', 'POST'] as const).filter((method) => app.findRoute({ method, url })).join(', ');
  if (allow === '') return new HttpError(404, 'no-route', 'There is nothing at this address.');
  return new HttpError(405, 'wrong-method', `This address accepts only ${allow}.`, { headers: { allow } });
}
