import { toolSources } from '../../support/tool-sources';
import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

const main = `// The tools of the shed.
import "sizes.infact";

rake = Rake(teeth(many), weight(2));
`;

test.use({ trust: 'restricted' });

test('InFact is edited with full help, even in Restricted Mode', async ({ editor, workspace, page }) => {
  const files = {
    'shed.infact': main,
    'sizes.infact': 'many = 14;\n',
    'tools.h': toolSources['src/tools.h'],
    'tools.cc': toolSources['src/tools.cc'],
  };
  for (const [name, text] of Object.entries(files)) workspace.write(name, text);
  await editor.open();

  await test.step("it follows unsaved edits to a type's header", async () => {
    await editor.openFile('shed.infact');
    await editor.runCommand('Focus on Problems View');
    await expect(editor.bottomPanel).toContainText('must be of type double');

    await editor.goTo(4, 27);
    await page.keyboard.press('F12');
    await expect(editor.activeTab).toContainText('tools.h');
    await editor.goTo(14, 3);
    await page.keyboard.press('Control+Delete');
    await page.keyboard.insertText('bool');
    await expect(editor.bottomPanel).toContainText('must be of type bool');
    await saveScreenshot(page, 'header');
    await editor.runCommand('File: Revert File');
    await expect(editor.bottomPanel).toContainText('must be of type double');
    await editor.runCommand('View: Toggle Panel Visibility');
  });

  await test.step('it is checked, fixed, completed and renamed', async () => {
    await editor.openFile('shed.infact');
    await expect(editor.underlinedErrors).toHaveCount(1);
    await editor.goTo(4, 33);
    await editor.runCommand('Show or Focus Hover');
    await expect(editor.hover).toContainText('must be of type double');
    await saveScreenshot(page, 'diagnostic');

    await page.keyboard.press('Escape');
    // VS Code closes the menu if the diagnostics are refreshed, and Enter then breaks the line.
    await expect(async () => {
      await editor.runCommand('File: Revert File');
      await editor.goTo(4, 33);
      await page.keyboard.press('Control+.');
      await expect(editor.quickFixes).toContainText('Change to 2.0', { timeout: 10_000 });
      await saveScreenshot(page, 'quick-fix');
      await page.keyboard.press('Enter');
      await expect(editor.underlinedErrors).toHaveCount(0, { timeout: 10_000 });
    }).toPass({ timeout: 90_000 });

    await editor.typeAtEnd('Tool spare = ');
    await page.keyboard.press('Control+Space');
    await expect(editor.suggestions).toContainText('nullptr');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Control+Space');
    await expect(page.getByText('Gathers leaves.')).toBeVisible();
    await saveScreenshot(page, 'completion');
    await page.keyboard.press('Enter');
    await page.keyboard.type('9');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(', ');
    await expect(editor.parameterHints).toContainText('In kilograms.');
    await saveScreenshot(page, 'signature');
    await editor.typeAtEnd(';');

    await editor.goTo(4, 20);
    await page.keyboard.press('F2');
    await editor.renameInput.fill('tines');
    await saveScreenshot(page, 'rename');
    await page.keyboard.press('Enter');
    await expect.poll(() => workspace.read('sizes.infact')).toBe('tines = 14;\n');
    const edited = `${main.replace('many', 'tines').replace('(2)', '(2.0)')}Tool spare = Rake(teeth(9), );`;
    await expect.poll(() => workspace.read('shed.infact')).toBe(edited);
  });
});
