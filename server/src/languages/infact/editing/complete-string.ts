import path from 'node:path';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver-types';
import { spellPrimitive } from '../../../factory/spelling';
import { rangeOf, type Span } from '../../language-service';
import { candidatePaths } from '../semantics/paths';
import { namesFile, type Occurrence } from '../semantics/program';
import { readString } from '../syntax/literals';
import type { CursorAnalysis } from './analyser';
import { itemOf, type Offer } from './offers';

/** Completes a path, or one of a member's choices, inside a string. */
export function completeString(cursor: CursorAnalysis, occurrence: Occurrence): CompletionItem[] {
  const { token, offset, document } = cursor;
  const end = token.kind === 'string' ? token.end - 1 : token.end;
  const items = (offers: Offer[], span: Span): CompletionItem[] =>
    offers.map((offer, index) => itemOf({ ...offer, label: escaped(offer.label) }, index, rangeOf(document, span)));
  if (token.text.includes('\n')) return [];

  if (!namesFile(occurrence)) {
    const choices = (occurrence.role === 'literal' && occurrence.slot.member?.choices) || [];
    return items(
      choices.map((label) => ({ label, kind: CompletionItemKind.Value })),
      { start: token.start + 1, end },
    );
  }
  const folderLength = Math.max(token.text.lastIndexOf('/', offset - token.start - 1), 0) + 1;
  const slash = token.text.indexOf('/', offset - token.start);
  const folder = readString({ ...token, kind: 'unclosed-string', text: token.text.slice(0, folderLength) });
  const offers = offerEntries(cursor, folder).filter(
    ({ label }) => !label.startsWith('.') || token.text[folderLength] === '.',
  );
  const isImportable = ({ label }: Offer): boolean => /\/$|\.infact$/i.test(label);
  // An imported file may have any extension, but it is nearly always .infact.
  const shown = occurrence.role === 'import' ? offers.filter(isImportable) : offers;
  return items(shown, { start: token.start + folderLength, end: slash < 0 ? end : token.start + slash + 1 });
}

function offerEntries({ program: { surroundings }, visit }: CursorAnalysis, folder: string): Offer[] {
  const { files } = surroundings;
  const offers = new Map<string, Offer>();
  for (const each of candidatePaths(surroundings, folder, visit.source.file)) {
    for (const name of files.namesIn(each)) {
      const entry = path.join(each, name);
      if (entry === visit.source.file || offers.has(name)) continue;
      const asFolder = { label: `${name}/`, kind: CompletionItemKind.Folder, continues: true };
      offers.set(name, files.kindOf(entry) === 'folder' ? asFolder : { label: name, kind: CompletionItemKind.File });
    }
  }
  return [...offers.values()];
}

function escaped(text: string): string {
  return spellPrimitive(text, 'string').slice(1, -1);
}
