import path from 'node:path';
import { countOptionsOf, foreignTextOf, readOptionsOf } from '../../inputs/counts/configured-corpora';
import type { InputRequest } from '../../inputs/inspect/inspect';
import type { InputSummary } from '../../protocol/input-summary';
import type { FileKey } from '../../settings/config-options';
import type { TrainSettings } from '../../settings/train-settings';
import { replaceWith } from '../edits';
import type { Finding, Fix } from '../language-service';
import { findLanguages } from './find-languages';
import { createFinding } from './findings';
import { addKey } from './fixes';
import { configKeys, optionOf } from './keys';
import type { ConfigModel } from './model';
import type { Setting } from './parse';
import { listPathSettings } from './paths';
import { resolveConfig } from './resolve';
import { corpusKeys } from './rules';
import { languageVariable } from './values';

/** A dictionary or a text that the config names, with what a quick look found in it. */
export interface ConfigInput {
  readonly key: FileKey;
  readonly setting: Setting;
  readonly language: string;
  readonly request: InputRequest;
  /** Undefined until the look has finished. */
  readonly summary?: InputSummary;
}

/** Looking at the files of a hundred languages would take too long while the user types. */
const MAX_LANGUAGES = 3;
const MAX_FIXES = 10;

/** The inputs that exist, for `language` or else for the first languages found on disk. Those that the spec's readers may read are left out. */
export function lookAtInputs(model: ConfigModel, language?: string): ConfigInput[] {
  const { files, workingDirectory } = model.source;
  if (!files.lookAt) return [];
  const found = language === undefined ? findLanguages(model).slice(0, MAX_LANGUAGES) : [language];
  const inputs = (found.length > 0 ? found : [languageVariable]).flatMap((each) => {
    const settings = { language: each, config: resolveConfig(model, each) };
    const { spec } = settings.config;
    const unread = spec === undefined ? [] : files.rolesWithReaders?.(spec, files, workingDirectory);
    return listPathSettings(model).flatMap(({ key, setting }) => {
      const request = requestFor(key, settings);
      if (request && unread?.includes(request.role)) return [];
      return request?.paths.every((file) => files.kindOf(file) !== undefined)
        ? { key, setting, language: each, request }
        : [];
    });
  });
  const distinct = inputs.filter(
    (input, index) =>
      inputs.findIndex(
        (other) => other.key === input.key && other.request.paths.join() === input.request.paths.join(),
      ) === index,
  );
  return distinct.map((input) => ({ ...input, summary: files.lookAt?.(input.request) }));
}

/** Underlines each path whose file cannot be used, or is likely to be misread. */
export function checkInputs(model: ConfigModel, language?: string): Finding[] {
  return lookAtInputs(model, language).flatMap(({ setting, request, summary }) => {
    // A dictionary's look reads the text too, but a doubt about the text belongs on the text's path.
    const doubts = (summary?.notes ?? []).filter(
      ({ file, code }) => (code === 'zawgyi' || code === 'swapped-sides') && request.paths.includes(file),
    );
    return [...(summary?.error ? [summary.error] : []), ...doubts].map(({ file, line, severity, code, message }) => {
      const place = `${path.basename(file)}${line === undefined ? '' : `, line ${line}`}`;
      // A file that is still empty is work in progress.
      const isEmpty =
        code.startsWith('empty-') &&
        model.source.files.kindOf(file) === 'file' &&
        model.source.files.textOf(file) === '';
      const finding = createFinding(
        isEmpty ? 'warning' : severity,
        'unusable-file',
        setting.value,
        `${place}: ${message}`,
      );
      return { ...finding, fixes: code.endsWith('-choice') ? suggestChoices(model, setting, message, summary) : [] };
    });
  });
}

/** The values that the inputs offer for a key such as `sheet`. */
export function choicesFor(model: ConfigModel, key: FileKey): string[] {
  return [...new Set(lookAtInputs(model).flatMap(({ summary }) => summary?.choices[key] ?? []))];
}

/** Quotes a name if the config's syntax would otherwise end it early. */
export function formatName(name: string): string {
  return /^["'\s]|[#=]|\s$/.test(name) ? (name.includes('"') ? `'${name}'` : `"${name}"`) : name;
}

/** Offers the file's values for the key that `message` asks for, or whose value it refuses. */
function suggestChoices(
  model: ConfigModel,
  setting: Setting,
  message: string,
  summary: InputSummary | undefined,
): Fix[] {
  const key = configKeys.find(
    (each) => optionOf(each).type === 'name' && (message.includes(`Set ${each} `) || message.startsWith(`${each} is `)),
  );
  if (key === undefined) return [];
  const written = model.entries.get(key)?.setting.value;
  return (summary?.choices[key] ?? [])
    .slice(0, MAX_FIXES)
    .map(formatName)
    .map((name) =>
      written ? replaceWith(written, name, `Set ${key} to ${name}`) : addKey(model.lines, key, setting, name),
    );
}

function requestFor(key: FileKey, settings: Pick<TrainSettings, 'config' | 'language'>): InputRequest | undefined {
  const { config } = settings;
  if (key === 'language') return undefined;
  const paths = [String(config[key])];
  if (key === 'dictfile') {
    return {
      role: 'dictionary',
      paths,
      options: { ...readOptionsOf(settings), usesPhrases: config.parallelsrc !== undefined },
      ...foreignTextOf(config),
    };
  }
  if (key === 'parallelsrc')
    return { role: 'parallel', paths: [...paths, config.paralleltrg ?? []].flat(), options: readOptionsOf(settings) };
  if (key === 'paralleltrg' || !corpusKeys.includes(key)) return undefined;
  return { role: 'text', paths, options: countOptionsOf(settings, key.endsWith('src') ? 'foreign' : 'english') };
}
