import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `server/src`, from the top. Each may import only from those after it. */
const layers = [
  ...['fronts', 'jobs', 'project'],
  ...['induction', 'nbest', 'languages'],
  ...['results', 'inputs', 'learning'],
  ...['factory', 'settings', 'protocol', 'base'],
];

const zones = [
  ...layers.map((layer, index) => ({ target: `server/src/${layer}`, from: 'server/src', except: layers.slice(index) })),
  { target: 'client', from: 'server/src', except: ['protocol'] },
  { target: 'client/page', from: 'client/extension' },
  { target: 'client/extension', from: 'client/page' },
  { target: 'server', from: 'client' },
];

const lspPackages = {
  regex: '^vscode($|-languageclient|-languageserver$|-languageserver/)',
  message: 'Keep it in fronts/lsp/.',
};
const inputOutput = { regex: '^node:(fs|child_process)', message: 'Languages are given their file access.' };

export default defineConfig(
  globalIgnores([
    'dist',
    '.vscode-test',
    'test/editor/output',
    '**/node_modules',
    '**/kernels/compiled.js',
    '**/authoring/typings.js',
    '**/new-feature/sample-features.js',
    'samples/*/rerank.d.ts',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{client,server/src}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/resolver-next': [createTypeScriptImportResolver()],
      'import-x/extensions': ['.ts', '.tsx'],
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones }],
    },
  },
  // That is how a file with no imports finds its typings.
  { files: ['samples/**'], rules: { '@typescript-eslint/triple-slash-reference': 'off' } },
  {
    files: ['server/src/**'],
    ignores: ['server/src/fronts/lsp/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [lspPackages] }] },
  },
  {
    files: ['server/src/languages/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [lspPackages, inputOutput] }] },
  },
);
