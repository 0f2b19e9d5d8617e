import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutIcons, withoutLinks } from '../../../client/extension/feedback/plain-text';

const visible = (text: string) => text.replaceAll('\u2060', '');

test('links are disabled, and the visible text is unchanged', () => {
  const pieces = fc.constantFrom('[', ']', '(', ')', '\\', 'run', 'command:workbench.action.quit');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      expect(withoutLinks(text)).not.toContain('](');
      expect(visible(withoutLinks(text))).toBe(text);
    }),
  );
});

test('a name that looks like an icon is shown as text', () => {
  expect(withoutIcons('$(trash)/$(bug)')).not.toContain('$(');
  expect(visible(withoutIcons('$(trash)/$(bug)'))).toBe('$(trash)/$(bug)');
});
