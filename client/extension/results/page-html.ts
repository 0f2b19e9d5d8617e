import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';

/** Returns the page's HTML shell. It contains no user text: all data arrives in messages. */
export function renderPageHtml(webview: vscode.Webview, bundles: vscode.Uri, page: 'results' | 'trial'): string {
  const nonce = randomUUID();
  const urlOf = (file: string): string => webview.asWebviewUri(vscode.Uri.joinPath(bundles, file)).toString();
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src ${webview.cspSource}`,
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>Rerank ${page}</title>
        <link rel="stylesheet" href="${urlOf('webview.css')}">
      </head>
      <body data-page="${page}"><script nonce="${nonce}" src="${urlOf('webview.js')}"></script></body>
    </html>`;
}
