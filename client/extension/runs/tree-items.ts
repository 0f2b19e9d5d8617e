import * as vscode from 'vscode';
import { withoutIcons } from '../feedback/plain-text';
import { describeProgress, type Activity } from '../training/activities';
import { describeRun } from './describe-run';
import type { GroupNode, RunNode, StoredNode } from './run-nodes';

export type TreeNode = StoredNode | Activity;

const icons: Record<GroupNode['groupKind'], string> = {
  'output folder': 'folder',
  language: 'globe',
  experiment: 'beaker',
  reranking: 'list-ordered',
};

/** Tooltips are strings, which VS Code shows as text. The menus of `package.json` match on `contextValue`. */
export function createTreeItem(node: TreeNode): vscode.TreeItem {
  if (node.kind === 'group') return createGroupItem(node);
  return node.kind === 'run' ? createRunItem(node) : createActivityItem(node);
}

function createGroupItem({ id, groupKind, name, children }: GroupNode): vscode.TreeItem {
  const label = groupKind === 'output folder' ? vscode.workspace.asRelativePath(name) : name;
  return {
    id,
    label: withoutIcons(label),
    description: groupKind === 'language' && `${children.length} ${children.length === 1 ? 'run' : 'runs'}`,
    tooltip: name,
    iconPath: new vscode.ThemeIcon(icons[groupKind]),
    collapsibleState: vscode.TreeItemCollapsibleState.Expanded,
    contextValue: groupKind === 'language' ? 'language' : 'group',
  };
}

function createRunItem(node: RunNode): vscode.TreeItem {
  const { run, previous } = node;
  const { label, description, details, trend } = describeRun(node, Date.now());
  const traits = [
    'run',
    !run.damage && !run.isOriginal && 'readable',
    run.scores && 'scored',
    run.scores && previous && 'follows',
  ];
  return {
    // The folder alone is not unique: the next training writes to the same folder.
    id: JSON.stringify([run.runFolder, run.finished]),
    label: withoutIcons(label),
    description,
    tooltip: [...details, vscode.workspace.asRelativePath(run.runFolder)].join('\n'),
    accessibilityInformation: { label: [label, description, details[0]].join(', ') },
    iconPath: iconOf(node, trend),
    contextValue: [...traits, run.kind].filter(Boolean).join(' '),
    command: { command: 'rerank.openResults', title: 'Open', arguments: [vscode.Uri.file(run.runFolder)] },
  };
}

function iconOf({ run }: RunNode, trend: number): vscode.ThemeIcon {
  const coloured = (icon: string, colour: string): vscode.ThemeIcon =>
    new vscode.ThemeIcon(icon, new vscode.ThemeColor(colour));
  if (run.damage) return coloured('warning', 'list.warningForeground');
  if (trend > 0) return coloured('arrow-up', 'charts.green');
  if (trend < 0) return coloured('arrow-down', 'charts.red');
  return new vscode.ThemeIcon(run.kind === 'language' ? 'circle-small-filled' : 'graph');
}

function createActivityItem({ id, title, progress }: Activity): vscode.TreeItem {
  return {
    id,
    label: withoutIcons(title),
    description: withoutIcons(describeProgress(progress)),
    tooltip: `${title}: ${describeProgress(progress)}`,
    iconPath: new vscode.ThemeIcon('loading~spin'),
    contextValue: 'activity',
    command: { command: 'rerank.showTraining', title: 'Show training' },
  };
}
