import path from 'node:path';
import { isFolder } from '../../base/files/folders';
import { isWithin } from '../../base/files/walk';
import { distinctProblems, type Problem } from '../../base/problem';
import type { Task } from '../../base/threads/task';
import { adviseOnAmounts } from '../../inputs/inspect/too-little';
import { isEnglish } from '../../inputs/reading/languages';
import { listOptions, type ReadOptions } from '../../inputs/reading/reading';
import type { InputSummary } from '../../protocol/input-summary';
import {
  type SetUpInput,
  type SetUpPlan,
  type SetUpRequest,
  type SetUpRole,
  setUpRoles,
  type UsedRole,
} from '../../protocol/set-up';
import { codePages } from '../../settings/code-pages';
import { type Assignment, assignRoles, likeliestDictionary } from './assign-roles';
import { findSources, type Source } from './find-sources';
import { Looks } from './looks';
import { findMissingInputs } from './missing-inputs';
import { readsAsEnglish } from './sample-words';

type Summaries = Partial<Record<UsedRole, InputSummary>>;

/** Notes that the user should see before training. The others stay with their file's summary. */
const DOUBTS = ['swapped-sides', 'zawgyi'];

const usedRoles = Object.keys(setUpRoles).filter((role): role is UsedRole => role !== 'unused');

export const planSetUpTask: Task<SetUpRequest, SetUpPlan> = { name: 'planSetUp', run: planSetUp };

/** Works out what each of the user's files is. Throws an `InputError` only if a path that was named cannot be read. */
export async function planSetUp({ paths, roles: given = {}, choices, language }: SetUpRequest): Promise<SetUpPlan> {
  const options: ReadOptions = { ...choices, language };
  const looks = new Looks(options);
  const found = await findSources(paths, new Set(Object.keys(given)), options);
  const roles = resolveRoles(given, found);
  const assignment = await assignRoles(found, roles, options, looks);
  const { sources } = assignment;
  const summaries = await summarise(assignment, looks);
  const folder = await findCommonFolder([...paths, ...Object.keys(given)], Object.values(sources));

  const used = usedRoles.flatMap((role): SetUpInput[] => {
    const source = sources[role];
    return source ? [{ path: source.path, role, summary: summaries[role], remark: doubtOf(role, assignment) }] : [];
  });
  const unused = found
    .filter((source) => !Object.values(sources).includes(source))
    .map((source): SetUpInput => {
      const remark = source.path in roles ? undefined : explainUnused(source, assignment);
      return { path: source.path, role: 'unused', remark };
    });
  const missing = findMissingInputs(assignment, folder);
  const summarised = used.flatMap(({ path: file, summary }) => (summary ? { file, summary } : []));
  const problems: Problem[] = [
    ...missing,
    ...summarised.flatMap(({ summary }) => summary.error ?? []),
    ...summarised.flatMap(({ summary }) => summary.notes.filter(({ code }) => DOUBTS.includes(code))),
    ...doubtGlossLanguage(assignment, summaries, options),
    ...(missing.length > 0 ? [] : adviseOnAmounts(summarised)),
  ];
  return {
    inputs: [...used, ...unused],
    problems: distinctProblems(problems),
    keys: keysOf(assignment),
    suggestedLanguage: choices?.wordLanguage ?? sources.dictionary?.language ?? sources.text?.language,
    folder,
  };
}

/** A folder that is left out takes its content with it, and one that is the dictionary stands for the one in it. */
function resolveRoles(given: Record<string, SetUpRole>, found: readonly Source[]): Record<string, SetUpRole> {
  const roles = { ...given };
  for (const [location, role] of Object.entries(given)) {
    const inside = found.filter((source) => !(source.path in given) && isWithin(source.path, location));
    if (role === 'unused') for (const source of inside) roles[source.path] = role;
    const dictionary = role === 'dictionary' ? likeliestDictionary(inside) : undefined;
    if (dictionary) Object.assign(roles, { [location]: 'unused', [dictionary.path]: role });
  }
  return roles;
}

async function summarise({ sources }: Assignment, looks: Looks): Promise<Summaries> {
  const { dictionary, text, translation, comparableText, comparableGlossText } = sources;
  const texts = [text, comparableText].flatMap((source) => source?.path ?? []);
  const isAlone = text?.kind === 'text' && !translation;
  const pending = {
    dictionary: () => dictionary && looks.at('dictionary', [dictionary], { texts, options: { usesPhrases: !!text } }),
    text: () => text && looks.at(isAlone ? 'text' : 'parallel', [text, translation ?? []].flat()),
    translation: () => undefined,
    comparableText: () => comparableText && looks.at('text', [comparableText]),
    comparableGlossText: () =>
      comparableGlossText && looks.at('text', [comparableGlossText], { options: { side: 'english' } }),
  };
  const summaries: Summaries = {};
  for (const role of usedRoles) {
    const summary = (await pending[role]())?.summary;
    const needsEncoding = summary?.error?.code === 'bad-encoding';
    summaries[role] = needsEncoding
      ? { ...summary, choices: { ...summary.choices, encoding: [...codePages] } }
      : summary;
  }
  return summaries;
}

/** English glosses are preferred, and teach nothing if the translation is in another language. */
function doubtGlossLanguage({ sources }: Assignment, summaries: Summaries, options: ReadOptions): Problem[] {
  const languages = summaries.dictionary?.choices.glossLanguage ?? [];
  const other = sources.translation ?? sources.comparableGlossText;
  if (!sources.dictionary || !other || options.glossLanguage || readsAsEnglish(other)) return [];
  if (languages.length < 2 || !languages.some(isEnglish)) return [];
  const message = `The English glosses are read, but ${path.basename(other.path)} does not look like English. Set glossLanguage to its language, one of ${listOptions(languages)}.`;
  return [{ file: sources.dictionary.path, severity: 'warning', code: 'gloss-language', message }];
}

function doubtOf(role: UsedRole, { sources, isSideGuessed }: Assignment): string | undefined {
  if (role !== 'text' && role !== 'comparableText') return undefined;
  if (isSideGuessed && sources[role]?.kind === 'text')
    return 'Nothing shows which of the two texts is in the language. Check that it is this one.';
  if (role === 'comparableText' && sources.comparableGlossText && !sources.text)
    return 'The two texts are not read as translations of each other, verse by verse or line by line.';
  return undefined;
}

function explainUnused({ kind, remark }: Source, { sources }: Assignment): string | undefined {
  if (kind === 'unusable') return remark;
  if (kind === 'dictionary')
    return `Only one dictionary is read, and that is ${path.basename(sources.dictionary?.path ?? '')}.`;
  return 'Another text was taken. To use several files as one text, put them in a folder of their own, one for each language.';
}

function keysOf({ sources }: Assignment): SetUpPlan['keys'] {
  const { dictionary, text, translation, comparableText, comparableGlossText } = sources;
  const collection =
    comparableText && comparableGlossText && shareOnlyDates(comparableText, comparableGlossText) ? 'crawls' : 'wiki';
  const named = {
    dictionary,
    text,
    translation,
    [`${collection}src`]: comparableText,
    [`${collection}trg`]: comparableGlossText,
  };
  return Object.fromEntries(Object.entries(named).flatMap(([key, source]) => (source ? [[key, source.path]] : [])));
}

/** Whether the documents can be compared by their dates, and not by their ids. */
function shareOnlyDates(one: Source, other: Source): boolean {
  const ids = new Set(one.documents.map(({ id }) => id));
  const haveDates = [one, other].every(({ documents }) => documents.some(({ day }) => !Number.isNaN(day)));
  return haveDates && !other.documents.some(({ id }) => ids.has(id));
}

/** The nearest folder that holds every path. It is never a Paratext project or the like, which is not ours to write in. */
async function findCommonFolder(paths: readonly string[], used: readonly (Source | undefined)[]): Promise<string> {
  const [first] = paths;
  const isProject = used.some((source) => source?.path === first && source.kind === 'text');
  const start = (await isFolder(first)) && !isProject ? first : path.dirname(first);
  for (let folder = start; folder !== path.dirname(folder); folder = path.dirname(folder))
    if (paths.every((each) => isWithin(each, folder))) return folder;
  return start;
}
