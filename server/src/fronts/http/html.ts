import type { FastifyReply } from 'fastify';

/** All fields are inserted as HTML, so the caller must escape user text. */
export interface HtmlPage {
  title: string;
  /** Content-Security-Policy directives. Everything else is forbidden. */
  cspDirectives: string[];
  head: string;
  body: string;
}

const baseCspDirectives = ["default-src 'none'", "base-uri 'none'", "form-action 'none'", "frame-ancestors 'none'"];

export function sendHtml(reply: FastifyReply, { title, cspDirectives, head, body }: HtmlPage): FastifyReply {
  return reply.type('text/html; charset=utf-8').headers({
    'content-security-policy': [...baseCspDirectives, ...cspDirectives].join('; '),
    // The page trusts messages posted to its window, so no other page may get a reference to that window.
    'cross-origin-opener-policy': 'same-origin',
    'referrer-policy': 'no-referrer',
  }).send(`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    ${head}
  </head>
  <body>${body}</body>
</html>
`);
}
