import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withoutIcons, withoutLinks } from '../../../client/extension/feedback/plain-text';

const visible = (text: string) => text.replaceAll('\u2060', '');

test('no text keeps a link, and all of it stays visible', () => {
  const pieces = fc.constantFrom('[', ']', '(', ')', '\\', 'run', 'command:workbench.action.quit');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (text) => {
      expect(withoutLinks(text)).not.toContain('](');
      expect(visible(withoutLinks(text))).toBe(text);
    }),
  );
});

test('a name that looks like an icon stays a name', () => {
  expect(withoutIcons('$(trash)/$(bug)')).not.toContain('$(');
  expect(visible(withoutIcons('$(trash)/$(bug)'))).toBe('$(trash)/$(bug)');
});
