import { lineEndOf } from '../../edits';
import type { Edit } from '../../language-service';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import type { List } from '../syntax/tree';

/** The edits that add a last element to a list with no error of syntax, laid out as the list is. */
export function appendElement({ text, tree }: SourceFile, list: List, element: string): Edit[] {
  const last = list.elements.at(-1);
  if (last === undefined) return [insertion(list.start + 1, element)];

  const after = tree.tokens.filter(({ start, end }) => last.end <= start && end < list.end);
  const comma = after.find(({ kind }) => kind === ',');
  const indentation = indentationBefore(text, last.start);
  if (indentation === undefined) return [insertion(last.end, `, ${element}`)];

  const line = `${lineEndOf(text)}${indentation}${element}`;
  const end = endOfComments(comma?.end ?? last.end, after);
  if (comma) return [insertion(end, `${line},`)];
  return end === last.end ? [insertion(end, `,${line}`)] : [insertion(last.end, ','), insertion(end, line)];
}

/** The edit that adds a last line to any text. */
export function appendLine(text: string, line: string): Edit {
  const lineEnd = lineEndOf(text);
  return insertion(text.length, `${/(^|[\r\n])$/.test(text) ? '' : lineEnd}${line}${lineEnd}`);
}

/** Undefined unless only white space lies between the start of the line and `offset`. */
function indentationBefore(text: string, offset: number): string | undefined {
  const before = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  return /^[ \t]*$/.test(before) ? before : undefined;
}

/** A comment on the line of an element is about that element, and stays with it. */
function endOfComments(offset: number, tokens: readonly Token[]): number {
  const next = tokens.find(({ start }) => start >= offset);
  return next?.kind === 'comment' && !next.startsLine ? next.end : offset;
}

function insertion(offset: number, newText: string): Edit {
  return { span: { start: offset, end: offset }, newText };
}
