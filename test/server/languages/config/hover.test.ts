import { expect, test } from 'vitest';
import type { MarkupContent } from 'vscode-languageserver-types';
import { hoverConfig } from '../../../../server/src/languages/config/hover';
import { configOptions } from '../../../../server/src/settings/config-options';
import { at, listFiles, modelOf } from './fixture';

function hover(marked: string, files?: string[]): string | undefined {
  const result = hoverConfig(modelOf(marked.replace('|', ''), files), marked.indexOf('|'));
  return (result?.contents as MarkupContent | undefined)?.value;
}

test('a key shows its meaning and its defaults', () => {
  expect(hover('use|log=true')).toContain(configOptions.useLog.description);
  expect(hover('use|log=true')).toContain('Default: `false`; `true` with corpora.');
});

test('a path shows what it resolves to for each language', () => {
  const text = hover('wikidir=wiki\ndictfile=di|ct.$LANG$', [...listFiles('es'), 'fr/wiki/a']);
  expect(text).toContain(`- \`es\`: \`${at('dict.es')}\`\n- \`fr\`: \`${at('dict.fr')}\` (not found)`);
});

test('Markdown in a path stays text', () => {
  expect(hover('dict|file=`[a](b)`')).toContain(`\`\` ${at('`[a](b)`')} \`\``);
});

test.each(['# se|ed=1', 'col|our=red', 'seed=1 # wh|y'])('%j shows nothing', (marked) => {
  expect(hover(marked)).toBeUndefined();
});
