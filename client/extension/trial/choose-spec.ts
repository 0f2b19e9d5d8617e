import * as vscode from 'vscode';
import type { DeclaredFeature } from '../../../server/src/protocol/authored-features';

/** The spec that was last given for this feature, else its name. Asks if the name alone cannot construct it. */
export async function chooseSpec(memory: vscode.Memento, feature: DeclaredFeature): Promise<string | undefined> {
  if (feature.members.length === 0) return feature.name;
  const remembered = memory.get<string>(keyOf(feature));
  return remembered ?? (feature.members.some(({ required }) => required) ? askForSpec(memory, feature) : feature.name);
}

export async function askForSpec(memory: vscode.Memento, feature: DeclaredFeature): Promise<string | undefined> {
  const { name, members } = feature;
  const needed = members.flatMap((member) => (member.required ? `${member.name}()` : []));
  const value = memory.get<string>(keyOf(feature)) ?? `${name}(${needed.join(', ')})`;
  const cursor = value.indexOf(')');
  const described = members.map((member) => member.name + (member.required ? ' (required)' : ''));
  const answer = await vscode.window.showInputBox({
    title: `Members of ${name}`,
    prompt: `Write the feature as in a spec. Its members: ${described.join(', ')}.`,
    value,
    valueSelection: [cursor, cursor],
    ignoreFocusOut: true,
    validateInput: (text) =>
      text.includes(name) ? undefined : `Expected a spec such as ${name}(${members[0]?.name}(…)).`,
  });
  if (answer === undefined) return undefined;
  const spec = answer.trim().replace(/\s*;$/, '');
  const isBare = spec === name || spec === `${name}()`;
  await memory.update(keyOf(feature), isBare ? undefined : spec);
  return isBare ? name : spec;
}

function keyOf({ file, name }: DeclaredFeature): string {
  return `trialSpec ${name} ${file}`;
}
