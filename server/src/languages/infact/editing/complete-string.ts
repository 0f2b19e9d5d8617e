import path from 'node:path';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver-types';
import { formatPrimitive } from '../../../factory/format-primitive';
import { rangeOf, type Span } from '../../language-service';
import { hasSharedEnding, isInfactText } from '../syntax/recognise';
import { listCandidatePaths, resolvePath } from '../semantics/paths';
import { isFilePath, type Occurrence } from '../semantics/program';
import { readString } from '../syntax/literals';
import type { CursorAnalysis } from './analyser';
import { toCompletionItem, type Suggestion } from './suggestions';

/** Completes a path, or one of a member's choices, inside a string. */
export function completeString(cursor: CursorAnalysis, occurrence: Occurrence): CompletionItem[] {
  const { token, offset, document } = cursor;
  const end = token.kind === 'string' ? token.end - 1 : token.end;
  const items = (suggestions: Suggestion[], span: Span): CompletionItem[] =>
    suggestions.map((suggestion, index) =>
      toCompletionItem({ ...suggestion, label: escapeString(suggestion.label) }, index, rangeOf(document, span)),
    );
  if (token.text.includes('\n')) return [];

  if (!isFilePath(occurrence)) {
    const choices = (occurrence.role === 'literal' && occurrence.slot.member?.choices) || [];
    return items(
      choices.map((label) => ({ label, kind: CompletionItemKind.Value })),
      { start: token.start + 1, end },
    );
  }
  const folderLength = Math.max(token.text.lastIndexOf('/', offset - token.start - 1), 0) + 1;
  const slash = token.text.indexOf('/', offset - token.start);
  const folder = readString({ ...token, kind: 'unclosed-string', text: token.text.slice(0, folderLength) });
  const suggestions = suggestFolderEntries(cursor, folder).filter(
    ({ label }) => !label.startsWith('.') || token.text[folderLength] === '.',
  );
  const shown = suggestions.filter(({ label }) => occurrence.role !== 'import' || isImportable(cursor, folder + label));
  return items(shown, { start: token.start + folderLength, end: slash < 0 ? end : token.start + slash + 1 });
}

/** An imported file may have any ending, but it is nearly always `.infact` or ReFr's `.config`. */
function isImportable({ program: { context }, visit }: CursorAnalysis, name: string): boolean {
  if (!hasSharedEnding(name)) return /\/$|\.infact$/i.test(name);
  return isInfactText(context.files.textOf(resolvePath(context, name, visit.source.file)) ?? '');
}

function suggestFolderEntries({ program, visit }: CursorAnalysis, folder: string): Suggestion[] {
  const context = program.context;
  const { files } = context;
  const suggestions = new Map<string, Suggestion>();
  for (const each of listCandidatePaths(context, folder, visit.source.file)) {
    for (const name of files.namesIn(each)) {
      const entry = path.join(each, name);
      if (entry === visit.source.file || suggestions.has(name)) continue;
      const asFolder = { label: `${name}/`, kind: CompletionItemKind.Folder, reopensList: true };
      suggestions.set(
        name,
        files.kindOf(entry) === 'folder' ? asFolder : { label: name, kind: CompletionItemKind.File },
      );
    }
  }
  return [...suggestions.values()];
}

function escapeString(text: string): string {
  return formatPrimitive(text, 'string').slice(1, -1);
}
