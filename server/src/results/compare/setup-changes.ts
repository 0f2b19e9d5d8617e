import { diffArrays } from 'diff';
import type { ChangedLine, SetupChanges, BeforeAndAfter } from '../../protocol/analysis';
import { configOptions, type ConfigKey } from '../../settings/config-options';
import { storedFolderOf, storedRelative } from '../runs/records/relocate-paths';
import type { RunRecord } from '../runs/records/run-record';

/** The stored information on how a run was made. */
export interface Setup {
  readonly record: RunRecord;
  /** Missing if the run has no model, because feature names are stored only with one. */
  readonly features?: readonly string[];
}

export function setupChanges({ before, after }: BeforeAndAfter<Setup>): SetupChanges {
  const onlyIn = (one: Setup, { features: others }: Setup): string[] => {
    const known = new Set(others);
    return (others && one.features?.filter((name) => !known.has(name))) ?? [];
  };
  return {
    settings: diffValues(settingsOf(before.record), settingsOf(after.record)),
    features: { added: onlyIn(after, before), removed: onlyIn(before, after) },
    sources: changedSources(before.record, after.record),
    inputs: diffValues(inputsOf(before.record), inputsOf(after.record)).map((hashes) => ({
      file: hashes.name,
      change: hashes.before === null ? 'added' : hashes.after === null ? 'removed' : 'changed',
    })),
  };
}

type Values = Map<string, string | undefined>;

function diffValues(before: Values, after: Values): SetupChanges['settings'] {
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((name) => ({ name, before: before.get(name) ?? null, after: after.get(name) ?? null }))
    .filter((values) => values.before !== values.after);
}

function settingsOf(record: RunRecord): Values {
  const { language, config, l1, l2, nn } = record.settings;
  const keys = (Object.keys(configOptions) as ConfigKey[]).map((key): [string, string | undefined] => {
    const text = config[key]?.toString();
    return [key, text && configOptions[key].type === 'path' ? relativeToConfig(record, text) : text || undefined];
  });
  const otherModel = config.doClassification ? nameModelWithoutCurve(record) : undefined;
  return new Map([
    ['language', language],
    ...keys,
    ['--l1', String(l1)],
    ['--l2', String(l2)],
    ['--nn', nn ? String(nn) : undefined],
    ['model', record.summary.trainingCurves?.map(({ model }) => model).join(', ') || otherModel],
  ]);
}

/** Model names come from the training curves. A user's model has no curve, nor has the shipped one if used as it is. */
function nameModelWithoutCurve({ summary, sources = {} }: RunRecord): string {
  const hasOwnTypes = Object.keys(sources).some((file) => file.endsWith('.factory.ts'));
  return summary.parallelText && !hasOwnTypes ? 'ParallelModel, not adapted' : 'your own type';
}

/** Leaves out the config file, because its keys are compared one by one. */
function inputsOf(record: RunRecord): Values {
  const inputs = Object.entries(record.inputs).filter(([file]) => file !== record.settings.configFile);
  return new Map(inputs.map(([file, hash]) => [relativeToConfig(record, file), hash]));
}

/** Paths are compared relative to the config, so that moving a project does not count as a change. */
function relativeToConfig({ settings }: RunRecord, file: string): string {
  return storedRelative(storedFolderOf(settings.configFile), file) || '.';
}

/** Compares the two runs' specs even if their names differ. Matches other source files by name. */
function changedSources(before: RunRecord, after: RunRecord): SetupChanges['sources'] {
  const earlier = new Map(
    Object.entries(before.sources ?? {}).map(([file, text]) => [relativeToConfig(before, file), text]),
  );
  return Object.entries(after.sources ?? {}).flatMap(([file, text]) => {
    const { spec } = before.settings.config;
    const isSpec = file === after.settings.config.spec;
    const old = isSpec ? (spec ? before.sources?.[spec] : '') : earlier.get(relativeToConfig(after, file));
    if (file === after.settings.configFile || old === undefined) return [];
    const lines = changedLines(old, text);
    return lines.length > 0 ? { file: relativeToConfig(after, file), lines } : [];
  });
}

/** Diff time is quadratic in the number of edits. Above this limit, the whole text counts as replaced. */
const MAX_EDITS = 2000;

export function changedLines(before: string, after: string): ChangedLine[] {
  const linesOf = (text: string): string[] => (text === '' ? [] : text.trimEnd().split(/\r?\n/));
  const passed = { added: 0, removed: 0 };
  const [old, fresh] = [linesOf(before), linesOf(after)];
  const changes = diffArrays(old, fresh, { maxEditLength: MAX_EDITS }) ?? [
    { added: false, removed: true, value: old },
    { added: true, removed: false, value: fresh },
  ];
  return changes.flatMap(({ added, removed, value: lines }) => {
    const change = added ? 'added' : 'removed';
    const first = passed[change] + 1;
    if (!removed) passed.added += lines.length;
    if (!added) passed.removed += lines.length;
    return added || removed ? lines.map((text, index) => ({ change, line: first + index, text })) : [];
  });
}
