import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { Type } from 'typebox';
import { tokenCookie } from './access';
import type { App } from './app';
import { sendHtml, type HtmlPage } from './html';
import type { RunCatalog } from './run-catalog';
import { runId } from './validation';

/** `webview` is the page that the editor shows too. `browser` replaces the editor as its host, so it loads first. */
const listAssets = ['webview.css', 'browser.css', 'browser.js'];
const runAssets = [...listAssets, 'webview.js'];

export async function addPageRoutes(app: App, catalog: RunCatalog, token: string): Promise<void> {
  // Other query parameters hold the page's selection, and are read only in the browser.
  const querystring = Type.Object({ token: Type.Optional(Type.String()), run: Type.Optional(runId) });
  app.get('/', { schema: { querystring } }, async (request, reply) => {
    const { query, url } = request;
    if (query.token !== undefined) {
      return reply.header('set-cookie', tokenCookie(request, token)).redirect(withoutToken(url), 303);
    }
    if (query.run === undefined) return sendHtml(reply, createPageShell(listAssets));
    await catalog.find(query.run);
    return sendHtml(reply, createPageShell(runAssets));
  });

  for (const name of runAssets) {
    const content = await readFile(path.join(__dirname, name));
    const type = name.endsWith('.css') ? 'text/css' : 'text/javascript';
    app.get(`/assets/${name}`, (_, reply) => reply.type(`${type}; charset=utf-8`).send(content));
  }
}

function withoutToken(url: string): string {
  const query = new URLSearchParams(url.slice(url.indexOf('?')));
  query.delete('token');
  return query.size === 0 ? '/' : `/?${query.toString()}`;
}

/** The HTML contains no user text. The page fetches its data separately. */
function createPageShell(assets: string[]): HtmlPage {
  const tags = assets.map((name) =>
    name.endsWith('.css')
      ? `<link rel="stylesheet" href="/assets/${name}">`
      : `<script defer src="/assets/${name}"></script>`,
  );
  return {
    title: 'Rerank Lab',
    cspDirectives: ["script-src 'self'", "style-src 'self'", "connect-src 'self'", 'img-src data:'],
    head: ['<link rel="icon" href="data:,">', ...tags].join('\n    '),
    body: '<div id="host"></div><div id="page"></div>',
  };
}
