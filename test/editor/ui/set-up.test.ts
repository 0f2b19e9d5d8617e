import fs from 'node:fs';
import { fieldProject, sampleLift } from '../../support/field-project';
import { expect, test } from '../harness/fixtures';
import { saveScreenshot } from '../harness/screenshot';

test('from a LIFT file and two USFM projects, with no config typed', async ({
  editor,
  results,
  review,
  runs,
  workspace,
  page,
}) => {
  fs.rmSync(workspace.folder, { recursive: true });
  for (const [name, text] of Object.entries(fieldProject(6))) workspace.write(name, text);
  const choose = (text: string) => editor.quickPick(text).click();
  await editor.open();

  await test.step('the empty Runs view leads to what each file was taken for', async () => {
    await runs.open();
    await runs.view.getByRole('button', { name: 'Set Up a Language', exact: true }).click();
    await choose('the open folder');
    await expect(editor.quickPick('Dictionary: my words.lift')).toContainText(/LIFT: 706 entries.*cristo = christ/);
    await expect(editor.quickPick('Text: RVA')).toContainText('LUK 1:1  HABIENDO muchos');
    await expect(editor.quickPick('Translation: BSB')).toContainText('LUK 1:1  Since many');
    await expect(editor.quickPick('The text has only 302')).toBeVisible();
    await saveScreenshot(page, 'files');
  });

  await test.step('a role and a gloss language can be corrected', async () => {
    const useAsText = async (row: string) => {
      await choose(row);
      await choose('Use as…');
      await choose('Text in the language that has a translation');
    };
    await useAsText('Translation: BSB');
    await expect(editor.quickPick('The text looks like English')).toBeVisible();
    await useAsText('Translation: RVA');
    await choose('Dictionary: my words.lift');
    await expect(editor.quickPick('dios = god')).toBeVisible();
    await saveScreenshot(page, 'dictionary');
    await choose('Language of the glosses…');
    await page.getByRole('option', { name: /^en\b/ }).click();
  });

  await test.step('it suggests the language, writes the config, trains, and opens the results', async () => {
    await choose('with these files');
    await expect(editor.quickInput).toHaveValue('es');
    await page.keyboard.press('Enter');
    await expect(editor.activeTab).toHaveText('Results: es');

    expect(workspace.read('rerank.config').match(/^\w.*/gm)).toEqual([
      'language=es',
      'dictionary=my words.lift',
      'text=RVA',
      'translation=BSB',
      'glossLanguage=en',
    ]);
  });

  await test.step('the reviewed words are exported as LIFT, and the dictionary is not written to', async () => {
    await review.focus();
    await page.keyboard.type('/diciendo\n\n/sumos\nHigh <&> Mighty\n');
    await expect(results.button('Reviewed 2')).toBeVisible();
    await results.button('Export…').click();
    await choose('Reviewed entries');
    await choose('LIFT');
    await expect(editor.quickInput).toHaveValue(/es-reviewed\.lift$/);
    await expect(async () => {
      if (await editor.quickInput.isVisible()) await editor.quickInput.press('Enter', { timeout: 3000 });
      await expect(editor.notification('Exported 2 entries')).toBeVisible({ timeout: 3000 });
    }).toPass();
    expect(workspace.read('es-reviewed.lift')).toMatch(
      />diciendo<[^]*>saying<[^]*<example[^]*>sumos<[^]*>High &lt;&amp;&gt; Mighty</,
    );
    expect(workspace.read('my words.lift')).toBe(sampleLift());
  });
});
