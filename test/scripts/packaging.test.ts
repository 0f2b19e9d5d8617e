import fs from 'node:fs';
import { expect, test } from 'vitest';
import { inCheckout } from '../support/checkout';

test('vsce builds before it packs, however it is called', () => {
  const { scripts } = JSON.parse(fs.readFileSync(inCheckout('package.json'), 'utf8'));
  expect(scripts['vscode:prepublish']).toContain('npm run -s build');
});
