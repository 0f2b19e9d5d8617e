/** Each file of dist/: its entry point, and where it runs. */
export const bundles = {
  cli: ['server/src/cli/main.ts', 'node'],
  library: ['server/src/library/index.ts', 'node'],
  http: ['server/src/http/main.ts', 'node'],
  server: ['server/src/lsp/main.ts', 'node'],
  trainer: ['server/src/trainer/main.ts', 'node'],
  watchdog: ['server/src/trainer/watchdog.ts', 'node'],
  worker: ['server/src/core/worker-main.ts', 'node'],
  'code-pages': ['node_modules/iconv-lite/lib/index.js', 'node'],
  extension: ['client/src/extension.ts', 'node'],
  webview: ['client/webview/main.tsx', 'browser'],
  browser: ['client/browser/main.tsx', 'browser'],
};

const training = ['trainer', 'watchdog', 'worker', 'code-pages'];

/** The bundles that each kind of package holds. `.vscodeignore` names those of the `.vsix` too. */
export const shipped = {
  npm: ['cli', 'library', 'http', 'browser', 'webview', ...training],
  vsix: ['extension', 'server', 'webview', ...training],
};
