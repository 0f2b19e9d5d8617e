import { describeTotals } from '../../../server/src/protocol/input-summary';
import { canTrain, type SetUpInput, type SetUpPlan, setUpRoles } from '../../../server/src/protocol/set-up';
import { examplesOf, nameOf, splitMessage } from './describe-input';
import { heading, pickRow, type Row, showInFull } from './steps';

export type Action = 'train' | 'files' | 'folders' | 'place' | SetUpInput;

const icons = { error: 'error', warning: 'warning', hint: 'lightbulb' };

/** Lists what each file was taken for, and what stands in the way. `folder` is where the config will be. */
export async function chooseAction(plan: SetUpPlan, folder: string): Promise<Action | undefined> {
  const isReady = canTrain(plan);
  const inputRows = (isUsed: boolean): Row<Action>[] =>
    plan.inputs.filter(({ role }) => (role !== 'unused') === isUsed).map((input) => rowOf(input, plan));
  const rows: Row<Action>[] = [
    ...(isReady ? [{ icon: 'play', label: 'Train', description: 'with these files', value: 'train' } as const] : []),
    ...plan.problems.map(({ file, line, severity, message }) => ({
      icon: icons[severity],
      description: nameOf(file, plan) + (line === undefined ? '' : `, line ${line}`),
      ...splitMessage(message),
      // The input's own list has the choices that would mend it.
      value: plan.inputs.find((input) => severity !== 'hint' && canMend(input, file, message)),
    })),
    heading(''),
    ...inputRows(true),
    heading(''),
    { icon: 'new-file', label: 'Add files…', value: 'files' },
    { icon: 'new-folder', label: 'Add folders…', value: 'folders' },
    { icon: 'save', label: 'Keep the set-up and the results in…', description: folder, value: 'place' },
    heading(''),
    ...inputRows(false),
  ];
  const placeHolder = `${isReady ? 'Train, or choose' : 'Add what is missing, or choose'} a file to see more of it or to correct it`;
  for (;;) {
    const row = await pickRow('your files', placeHolder, rows);
    if (!row || row.value) return row?.value;
    await showInFull(row);
  }
}

function canMend({ path, summary }: SetUpInput, file: string, message: string): boolean {
  return summary?.error?.message === message || (path === file && /\bSet \w+ to\b/.test(message));
}

function rowOf(input: SetUpInput, plan: SetUpPlan): Row<Action> {
  const { role, summary, remark } = input;
  return {
    icon: role === 'unused' ? 'circle-slash' : role === 'dictionary' ? 'book' : 'file-text',
    label: `${setUpRoles[role].title}: ${nameOf(input.path, plan)}`,
    description: summary && describeTotals(summary),
    detail: remark ?? examplesOf(input, plan).join('  ·  '),
    value: input,
  };
}
