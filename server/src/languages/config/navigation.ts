import type { CodeLens, InlayHint, Location } from 'vscode-languageserver-types';
import { rangeOf, startOfFile, touches, type Link, type Span } from '../language-service';
import { findLanguages } from './find-languages';
import type { ConfigModel } from './model';
import { listPathSettings, resolvePath, type PathSetting } from './paths';
import { languageVariable } from './values';

const MAX_LANGUAGES_SHOWN = 6;

/** A link has one target, so a path that resolves to different files for different languages gets no link. */
export function findConfigLinks(model: ConfigModel): Link[] {
  const languages = findLanguages(model);
  return listPathSettings(model).flatMap((each) => {
    const files = resolveFiles(model, each, languages);
    return files.length === 1 ? { span: each.setting.value, file: files[0] } : [];
  });
}

/** Returns the file that the path at `offset` resolves to, for each language. */
export function findConfigDefinition(model: ConfigModel, offset: number): Location[] {
  const found = listPathSettings(model).find(({ setting }) => touches(setting.value, offset));
  return found === undefined ? [] : resolveFiles(model, found, findLanguages(model)).map(startOfFile);
}

/** Shows the languages found on disk, after the first path that contains `$LANG$`. */
export function getConfigInlayHints(model: ConfigModel, visible: Span): InlayHint[] {
  const values = listPathSettings(model).map(({ setting }) => setting.value);
  const first = values.sort((left, right) => left.start - right.start).find(({ text }) => /\$lang\$/i.test(text));
  const languages = first !== undefined && touches(visible, first.end) ? findLanguages(model) : [];
  if (first === undefined || languages.length === 0) return [];
  const more = languages.length > MAX_LANGUAGES_SHOWN ? ` and ${languages.length - MAX_LANGUAGES_SHOWN} more` : '';
  const label = `(for ${languages.slice(0, MAX_LANGUAGES_SHOWN).join(', ')}${more})`;
  return [{ position: model.source.document.positionAt(first.end), label, paddingLeft: true }];
}

export function getConfigCodeLenses({ source: { document }, entries }: ConfigModel): CodeLens[] {
  if (entries.size === 0) return [];
  const command = { title: 'Train', command: 'rerank.trainLanguage', arguments: [document.uri] };
  return [{ range: rangeOf(document, { start: 0, end: 0 }), command }];
}

function resolveFiles({ source: { files } }: ConfigModel, { templates }: PathSetting, languages: string[]): string[] {
  const paths = [...languages, languageVariable].map((language) => resolvePath(files, templates, language));
  return [...new Set(paths)].filter((each) => files.kindOf(each) === 'file');
}
