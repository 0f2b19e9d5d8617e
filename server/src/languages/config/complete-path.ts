import path from 'node:path';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver-types';
import type { PathOption } from '../../settings/option';
import type { FileKind } from '../file-access';
import { rangeOf, type Span } from '../language-service';
import { suggestAgain } from '../suggest-again';
import { findLanguages, findMatchingLanguages } from './find-languages';
import type { ConfigModel } from './model';
import { dependsOnLanguage, buildPathTemplates } from './paths';
import { languageVariable, normalisePath, withLanguage } from './values';

/** Completes the path segment at the cursor. */
export function completePath(
  model: ConfigModel,
  option: PathOption,
  written: Span & { text: string },
  offset: number,
): CompletionItem[] {
  const quote = /^["']?/.exec(written.text)?.[0] ?? '';
  const before = normalisePath(written.text.slice(quote.length, offset - written.start));
  if (offset < written.start + quote.length || (quote !== '' && before.includes(quote))) return [];
  const after = normalisePath(written.text.slice(offset - written.start));
  const folder = before.slice(0, before.lastIndexOf('/') + 1);
  const typed = before.slice(folder.length);
  const rest = after.split(new RegExp(`[/${quote}]`))[0];
  const isLastSegment = after[rest.length] !== '/';
  const range = rangeOf(model.source.document, { start: offset - typed.length, end: offset + rest.length });

  return [...listFolderEntries(model, option, folder)]
    .filter(([name]) => !name.startsWith('.') || typed.startsWith('.'))
    .filter(([, kind]) => kind === 'folder' || option.target !== 'folder')
    .map(([name, kind]) => {
      const appendsSlash = kind === 'folder' && isLastSegment;
      return {
        label: kind === 'folder' ? `${name}/` : name,
        kind: kind === 'folder' ? CompletionItemKind.Folder : CompletionItemKind.File,
        textEdit: { range, newText: appendsSlash ? `${name}/` : name },
        // Reopen the list only if a file is required. Otherwise the list would capture the Enter that ends the line.
        command: appendsSlash && option.target === 'file' ? suggestAgain : undefined,
      };
    });
}

/** Lists `folder` for all languages. A name that contains a language is also listed with `$LANG$` in its place. */
function listFolderEntries(model: ConfigModel, option: PathOption, folder: string): Map<string, FileKind> {
  const { files } = model.source;
  const known = findLanguages(model);
  const folders = buildPathTemplates(model, option.base, folder).flatMap((template) => {
    if (!dependsOnLanguage([template])) return template;
    const matching = findMatchingLanguages(files, template);
    const preferred = matching.filter((language) => known.includes(language));
    return (preferred.length > 0 ? preferred : matching).map((language) => withLanguage(template, language));
  });

  // A new config has no known languages yet, so any folder name could be a language.
  const candidateLanguages = (name: string, kind: FileKind): string[] =>
    known.length === 0 && kind === 'folder' && /^[\p{L}\p{N}_-]+$/u.test(name) ? [name] : known;

  const entries = new Map<string, FileKind>();
  for (const each of folders) {
    for (const name of files.namesIn(each)) {
      const kind = files.kindOf(path.join(each, name));
      if (kind === undefined) continue;
      for (const spelling of [
        ...candidateLanguages(name, kind).map((language) => replaceLanguageWithVariable(name, language)),
        name,
      ]) {
        if (!entries.has(spelling)) entries.set(spelling, kind);
      }
    }
  }
  return entries;
}

/** `mturk.es` becomes `mturk.$LANG$`, but `notes` stays as it is. */
function replaceLanguageWithVariable(name: string, language: string): string {
  const wholeWord = new RegExp(`(?<![\\p{L}\\p{N}])${language.replaceAll('+', '\\+')}(?![\\p{L}\\p{N}])`, 'gu');
  return name.replace(wholeWord, () => languageVariable);
}
