import {
  type SetUpInput,
  type SetUpPlan,
  type SetUpRequest,
  type SetUpRole,
  setUpRoles,
} from '../../../server/src/protocol/set-up';
import { choiceTitles, examplesOf, nameOf, splitMessage } from './describe-input';
import { heading, pickRow, type Row, showInFull } from './steps';

type Correction = () => Promise<SetUpRequest | undefined>;

/** Shows what is read from one input, and offers to change it. Returns undefined if nothing was changed. */
export async function correctInput(
  input: SetUpInput,
  plan: SetUpPlan,
  request: SetUpRequest,
): Promise<SetUpRequest | undefined> {
  const name = nameOf(input.path, plan);
  const { choices = {}, notes = [], error } = input.summary ?? {};
  const problems = plan.problems.filter(({ file }) => file === input.path);
  const choiceRows = Object.entries(choices).flatMap(([key, options = []]): Row<Correction>[] => {
    if (options.length < 2 && request.choices?.[key] === undefined) return [];
    const label = choiceTitles[key] ?? key;
    const value: Correction = () => pickChoice(label, key, options, request);
    return [{ icon: 'settings', label: `${label}…`, description: request.choices?.[key] ?? options.join(', '), value }];
  });
  const remarks = [
    ...new Set([error?.message, input.remark, ...[...problems, ...notes].map(({ message }) => message)]),
  ];
  const rows: Row<Correction>[] = [
    { icon: 'arrow-left', label: 'Back', value: () => Promise.resolve(undefined) },
    {
      icon: 'edit',
      label: 'Use as…',
      description: `now: ${setUpRoles[input.role].title}`,
      value: () => pickRole(name, input, plan, request),
    },
    ...choiceRows,
    heading('First entries'),
    ...examplesOf(input, plan).map((label) => ({ icon: 'blank', label })),
    heading('Notes'),
    ...remarks.flatMap((message) => (message === undefined ? [] : { icon: 'info', ...splitMessage(message) })),
  ];
  for (;;) {
    const row = await pickRow(name, 'Choose what to change', rows);
    if (!row || row.value) return row?.value?.();
    await showInFull(row);
  }
}

async function pickRole(
  name: string,
  input: SetUpInput,
  plan: SetUpPlan,
  request: SetUpRequest,
): Promise<SetUpRequest | undefined> {
  const rows = Object.entries(setUpRoles).map(([role, { title, meaning }]) => ({
    icon: role === input.role ? 'check' : 'blank',
    label: title,
    detail: meaning,
    value: role as SetUpRole,
  }));
  const role = (await pickRow(name, 'What is this?', rows))?.value;
  if (role === undefined) return undefined;
  const roles = { ...request.roles, [input.path]: role };
  // A role has one holder, so the two change places.
  const holder = plan.inputs.find((other) => other !== input && other.role === role && role !== 'unused');
  return { ...request, roles: holder ? { ...roles, [holder.path]: input.role } : roles };
}

async function pickChoice(
  title: string,
  key: string,
  options: readonly string[],
  request: SetUpRequest,
): Promise<SetUpRequest | undefined> {
  const { [key]: current, ...others } = request.choices ?? {};
  const rows = [...options.map((value) => ({ label: value, value })), { label: 'Choose for me', value: undefined }];
  const ticked = rows.map((row) => ({ ...row, icon: row.value === current ? 'check' : 'blank' }));
  const row = await pickRow<string>(title, 'Choose which to read', ticked);
  return row && { ...request, choices: row.value === undefined ? others : { ...others, [key]: row.value } };
}
