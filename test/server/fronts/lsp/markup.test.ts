import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toSupportedFormat } from '../../../../server/src/fronts/lsp/markup';
import { codeBlock, codeSpan, escapeMarkdown } from '../../../../server/src/languages/markdown';

test('without Markdown, any text comes back as it was written', () => {
  const text = fc.string({ unit: fc.constantFrom('`', '```', '\\', '**', '[a](b)', 'c d', '$&'), minLength: 1 });
  fc.assert(
    fc.property(text, text, text, (code, name, prose) => {
      const value = `${codeBlock(`${code}\n${code}`, 'infact')}\n\n**Key** ${codeSpan(name)}: ${escapeMarkdown(prose)}`;
      expect(toSupportedFormat(['plaintext'], { kind: 'markdown', value })).toEqual({
        kind: 'plaintext',
        value: `${code}\n${code}\n\nKey ${name}: ${prose}`,
      });
    }),
  );
});
