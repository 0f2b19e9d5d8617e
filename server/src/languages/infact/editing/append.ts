import { createInsertion, lineEndOf } from '../../edits';
import type { Edit } from '../../language-service';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import type { List } from '../syntax/tree';

/** Returns edits that append an element, matching the list's layout. The list must have no syntax errors. */
export function appendElement({ text, tree }: SourceFile, list: List, element: string): Edit[] {
  const last = list.elements.at(-1);
  if (last === undefined) return [createInsertion(list.start + 1, element)];

  const after = tree.tokens.filter(({ start, end }) => last.end <= start && end < list.end);
  const comma = after.find(({ kind }) => kind === ',');
  const indentation = indentationBefore(text, last.start);
  if (indentation === undefined) return [createInsertion(last.end, `, ${element}`)];

  const line = `${lineEndOf(text)}${indentation}${element}`;
  const end = skipTrailingComment(comma?.end ?? last.end, after);
  if (comma) return [createInsertion(end, `${line},`)];
  return end === last.end
    ? [createInsertion(end, `,${line}`)]
    : [createInsertion(last.end, ','), createInsertion(end, line)];
}

/** Returns an edit that appends a line to the text. */
export function appendLine(text: string, line: string): Edit {
  const lineEnd = lineEndOf(text);
  return createInsertion(text.length, `${/(^|[\r\n])$/.test(text) ? '' : lineEnd}${line}${lineEnd}`);
}

/** Returns undefined unless there is only white space between the start of the line and `offset`. */
function indentationBefore(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** Skips a comment on the same line as the element, so that the comment stays with that element. */
function skipTrailingComment(offset: number, tokens: readonly Token[]): number {
  const next = tokens.find(({ start }) => start >= offset);
  return next?.kind === 'comment' && !next.startsLine ? next.end : offset;
}
