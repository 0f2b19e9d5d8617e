import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const foundations = ['factory', 'settings', 'problems', 'messages'];

/** What each folder of `server/src` may import, besides itself. */
const layers = {
  cli: ['http', 'lsp', 'slurm', 'trainer', 'project', 'languages', 'core', ...foundations],
  http: ['project', 'core', ...foundations],
  lsp: ['trainer', 'project', 'languages', 'core', ...foundations],
  library: ['trainer', 'project', 'languages', 'core', ...foundations],
  slurm: ['project', 'core', ...foundations],
  trainer: ['project', 'core', ...foundations],
  project: ['languages', 'core', ...foundations],
  languages: foundations,
  core: foundations,
  factory: ['problems'],
  settings: [],
  messages: ['problems'],
  problems: [],
};

const zones = [
  ...Object.entries(layers).map(([layer, allowed]) => ({
    target: `server/src/${layer}`,
    from: 'server/src',
    except: [layer, ...allowed],
  })),
  { target: 'client', from: 'server/src', except: ['messages'] },
  { target: 'server', from: 'client' },
];

const protocol = { regex: '^vscode($|-languageclient|-languageserver$|-languageserver/)', message: 'Keep it in lsp/.' };
const inputOutput = { regex: '^node:(fs|child_process)', message: 'Languages are given their file access.' };

export default defineConfig(
  globalIgnores([
    'dist',
    '.vscode-test',
    'test/editor/output',
    '**/node_modules',
    '**/kernels/compiled.js',
    '**/authoring/typings.js',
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
    ignores: ['server/src/lsp/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [protocol] }] },
  },
  {
    files: ['server/src/languages/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [protocol, inputOutput] }] },
  },
);
