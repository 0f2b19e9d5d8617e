/** The entry point and platform of each bundle in dist/. */
export const bundles = {
  cli: ['server/src/fronts/cli/launcher.ts', 'node'],
  commands: ['server/src/fronts/cli/main.ts', 'node'],
  'run-model': ['server/src/fronts/cli/run-model-main.ts', 'node'],
  'run-model-start': ['server/src/fronts/cli/run-model-start.ts', 'node'],
  library: ['server/src/fronts/library/index.ts', 'node'],
  http: ['server/src/fronts/http/main.ts', 'node'],
  server: ['server/src/fronts/lsp/main.ts', 'node'],
  trainer: ['server/src/jobs/process/main.ts', 'node'],
  watchdog: ['server/src/jobs/process/watchdog.ts', 'node'],
  worker: ['server/src/jobs/host/worker-main.ts', 'node'],
  'code-pages': ['node_modules/iconv-lite/lib/index.js', 'node'],
  'format-libraries': ['scripts/format-libraries.cjs', 'node'],
  'any-ascii': ['node_modules/any-ascii/any-ascii.js', 'node'],
  extension: ['client/extension/extension.ts', 'node'],
  webview: ['client/page/hosts/webview/main.tsx', 'browser'],
  browser: ['client/page/hosts/browser/main.tsx', 'browser'],
};

const training = ['trainer', 'watchdog', 'worker', 'code-pages', 'format-libraries', 'any-ascii'];

/** The bundles in each kind of package. Keep the `vsix` list consistent with `.vscodeignore`. */
export const shipped = {
  npm: ['cli', 'commands', 'run-model', 'run-model-start', 'library', 'http', 'browser', 'webview', ...training],
  vsix: ['extension', 'server', 'webview', ...training],
};
