import * as vscode from 'vscode';
import type { TestWord } from '../../../server/src/protocol/authored-features';
import type { FeatureTrial, TrialWord } from '../../../server/src/protocol/trial';
import { withoutIcons } from '../feedback/plain-text';
import type { Server } from '../server/server';

type Item = vscode.QuickPickItem & { word?: string };

/** Asks for one of the run's test words. Those that `trial` hurt or helped come first. */
export async function chooseWord(server: Server, runFolder: string, trial?: FeatureTrial): Promise<string | undefined> {
  const words = await server.request('rerank/testWords', { runFolder });
  if (words.length === 0)
    throw new Error('A feature is debugged on a test word, and this run has none. Train with a dictionary.');

  // Training may have replaced the run since the trial, and a test word of that run may now be a blind one.
  const others = new Map(words.map((each) => [each.word, each]));
  const [lost, gained] = [trial?.changedWords.lost, trial?.changedWords.gained].map((changed = []) =>
    changed.filter(({ word }) => others.delete(word)).map((each) => itemOf(each, describeChange(each))),
  );
  const items = [
    ...group('hurt by the last Try', lost),
    ...group('helped by the last Try', gained),
    ...group(
      'test words',
      Array.from(others.values(), (each) => itemOf(each)),
    ),
  ];
  const placeHolder = 'Choose the word whose candidates are scored';
  return (await vscode.window.showQuickPick(items, { title: 'Debug feature', placeHolder, matchOnDescription: true }))
    ?.word;
}

function group(label: string, items: Item[]): Item[] {
  return items.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...items] : [];
}

function itemOf({ word, translations }: TestWord, remark = ''): Item {
  return { word, label: withoutIcons(word), description: withoutIcons(translations.join(', ') + remark) };
}

function describeChange({ before, after }: TrialWord): string {
  return ` · rank ${before.rank ?? 'none'} → ${after.rank ?? 'none'}`;
}
