import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { InputError } from '../base/input-error';
import { findLanguages } from '../languages/config/find-languages';
import { type ConfigModel, readModel } from '../languages/config/model';
import { dependsOnLanguage, listPathSettings, resolvePath } from '../languages/config/paths';
import { configLanguageId } from '../languages/config/service';
import type { FileAccess } from '../languages/file-access';

export interface SpecSearch {
  /** The absolute path of a config or a spec. */
  file: string;
  workingDirectory: string;
  files: FileAccess;
}

/** Whether the config at `search.file` names this spec. */
export function configNamesSpec(search: SpecSearch, spec: string): boolean {
  return search.files.textOf(search.file) !== undefined && specsOf(readConfig(search)).includes(spec);
}

export function readConfig({ file, workingDirectory, files }: SpecSearch): ConfigModel {
  const text = files.textOf(file);
  if (text === undefined) throw InputError.at({ file }, 'cannot-read', 'Cannot read this as a text file.');
  const document = TextDocument.create(URI.file(file).toString(), configLanguageId, 0, text);
  return readModel({ document, file, workingDirectory, files });
}

/** The spec paths that the config names. There are several if the path depends on the language. */
export function specsOf(model: ConfigModel): string[] {
  const templates = listPathSettings(model).find(({ key }) => key === 'spec')?.templates;
  if (templates === undefined) return [];
  const languages = dependsOnLanguage(templates) ? findLanguages(model) : [''];
  return languages.map((language) => resolvePath(model.source.files, templates, language));
}
