import type * as vscode from 'vscode';
import type { TrialRequest } from '../../../server/src/protocol/trial';
import { applyChange } from '../authoring/apply-change';
import { formatLocation, openLocation } from '../feedback/locations';
import { showInformation } from '../feedback/notifications';
import { rerun } from '../runs/rerun';
import type { TrainingServices } from '../training/trainings';

/** Adds the feature to the spec of the run's config, shows that spec in `column`, and offers to train. */
export async function addToSpec(
  services: TrainingServices,
  { feature, runFolder }: TrialRequest,
  column: vscode.ViewColumn,
): Promise<void> {
  const { spec, status, changes } = await services.server.request('rerank/addToSpec', { feature, runFolder });
  for (const change of changes) if (!(await applyChange(change, column))) return;
  if (status === 'created') await openLocation({ file: spec }, column);
  const where = formatLocation({ file: spec });
  const messages = {
    added: `Added ${feature} to ${where}.`,
    created: `Added ${feature} to a new spec, ${where}.`,
    present: `${feature} is already in ${where}.`,
  };
  showInformation(messages[status], { Train: () => rerun(services, runFolder) });
}
