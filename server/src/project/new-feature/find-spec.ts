import path from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { InputError } from '../../base/input-error';
import type { Place } from '../../base/problem';
import { valueOf, type ConfigModel } from '../../languages/config/model';
import { appendLine } from '../../languages/infact/editing/append';
import type { Edit } from '../../languages/language-service';
import { readConfig, type SpecSearch, specsOf } from '../config-specs';
import { isInfactText } from '../../languages/infact/syntax/recognise';
import { isInfactFile } from '../source-index';

export interface FoundSpec {
  /** The spec's path. The file may not exist yet. */
  file: string;
  /** The features that training uses if the spec sets none. */
  defaults: string[];
  /** The edit that adds the `spec` key, if the config does not have one. */
  configChange?: { document: TextDocument; edits: Edit[] };
}

const configName = /\.(config|rerank)$/;

/** The spec that a new feature goes into. `preferred` decides if the config names one for each language. */
export function findSpec(search: SpecSearch, preferred?: string): FoundSpec {
  const isSpec = isInfactFile(search.file) || isInfactText(search.files.textOf(search.file) ?? '');
  if (isSpec) return { file: search.file, defaults: defaultsOf(findConfig(search)) };

  const model = readConfig(search);
  const specs = specsOf(model);
  const defaults = defaultsOf(model);
  if (specs.length === 1) return { file: specs[0], defaults };
  if (preferred !== undefined && specs.includes(preferred)) return { file: preferred, defaults };
  if (model.entries.has('spec') || model.attempted.has('spec')) {
    const message =
      'The "spec" key does not name exactly one file. Fix it, or open the spec and add the feature from there.';
    throw InputError.at(placeOfSpecKey(model), 'bad-value', message);
  }
  const { document } = model.source;
  const file = unusedSpecName(search);
  const edits = [appendLine(document.getText(), `spec=${path.basename(file)}`)];
  return { file, defaults, configChange: { document, edits } };
}

/** Finds a config that names the spec, in the spec's folder or the working directory. */
function findConfig(search: SpecSearch): ConfigModel | undefined {
  const { files } = search;
  return [path.dirname(search.file), search.workingDirectory]
    .flatMap((folder) =>
      files.namesIn(folder).flatMap((name) => (configName.test(name) ? path.join(folder, name) : [])),
    )
    .filter((file) => files.textOf(file) !== undefined)
    .map((file) => readConfig({ ...search, file }))
    .find((model) => specsOf(model).includes(search.file));
}

/** The features of `defaultRecipe`, in InFact. */
function defaultsOf(model: ConfigModel | undefined): string[] {
  const vectors = model && valueOf(model, 'vecsrc') ? ['VectorSimilarity(proposals(0))'] : [];
  if (model?.input === 'lists') return ['PaperFeatures()', ...vectors];
  const comparable =
    model && valueOf(model, 'useprefix') === false ? 'DefaultFeatures(prefix(0))' : 'DefaultFeatures()';
  if (!model || !valueOf(model, 'parallelsrc')) return [comparable];
  if (valueOf(model, 'wikisrc') || valueOf(model, 'crawlssrc')) return ['ParallelFeatures()', comparable];
  return ['ParallelFeatures()', ...vectors];
}

function placeOfSpecKey({ source: { file, document }, entries }: ConfigModel): Place {
  const setting = entries.get('spec')?.setting;
  return { file, line: setting && document.positionAt(setting.start).line + 1 };
}

function unusedSpecName({ file, files }: SpecSearch): string {
  for (let number = 1; ; number++) {
    const spec = path.join(path.dirname(file), `experiment${number > 1 ? `-${number}` : ''}.infact`);
    if (files.kindOf(spec) === undefined) return spec;
  }
}
