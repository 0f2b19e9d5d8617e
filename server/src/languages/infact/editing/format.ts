import { countLineEnds, replaceIfChanged, lineEndOf } from '../../edits';
import type { Edit } from '../../language-service';
import type { SourceFile } from '../syntax/source-file';
import type { Token } from '../syntax/tokenize';
import { findGroups, isClosing, spaceBetween, type Group } from './format-groups';

const MAX_LINE_WIDTH = 100;

interface OpenGroup extends Group {
  /** True if each item is on its own line. */
  isBroken: boolean;
}

/**
 * Changes only the white space between tokens. Each statement starts a new line. A spec or list is printed with one
 * item per line if it is too long, contains a comment, or already has a line break after its opening bracket.
 */
export function format({ text, tree }: SourceFile, indentation: string): Edit[] {
  if (tree.findings.length > 0) return [];
  const { tokens } = tree;
  const groups = findGroups(tree);
  const lineEnd = lineEndOf(text);
  const edits: Edit[] = [];
  const open: OpenGroup[] = [];
  let column = 0;
  let isInStatement = false;

  for (const [index, token] of tokens.entries()) {
    const previous = index > 0 ? tokens[index - 1] : undefined;
    const gap = { start: previous?.end ?? 0, end: token.start };
    const group = open.at(-1);
    if (isClosing(token)) open.pop();

    let spacing = previous === undefined ? '' : spaceBetween(previous, token);
    if (previous !== undefined && startsLine(previous, token, group, column)) {
      const isBetweenItems = token.kind !== 'end' && !isClosing(token) && !groups.has(previous);
      const keepsBlankLine = isBetweenItems && countLineEnds(text.slice(gap.start, gap.end)) > 1;
      const isContinuation = isInStatement && group === undefined && token.kind !== 'end';
      const indent = indentation.repeat(open.filter(({ isBroken }) => isBroken).length + Number(isContinuation));
      spacing = lineEnd.repeat(keepsBlankLine ? 2 : 1) + indent;
      column = indent.length;
    } else {
      column += spacing.length;
    }
    edits.push(...replaceIfChanged(text, gap, spacing));

    const opened = groups.get(token);
    if (opened)
      open.push({
        ...opened,
        isBroken: opened.mustBreak || (opened.mayBreak && column + opened.width > MAX_LINE_WIDTH),
      });
    column += token.text.length;
    if (token.kind !== 'comment')
      isInStatement = token.kind !== ';' && !(isClosing(token) && isLastNonCommentToken(tokens, index));
  }
  return edits;
}

function startsLine(previous: Token, token: Token, group: OpenGroup | undefined, column: number): boolean {
  if (token.kind === 'comment') return token.startsLine;
  if (token.kind === 'end' || previous.kind === 'comment' || previous.kind === ';') return true;
  if (!group?.isBroken) return false;
  if (isClosing(token) || previous === group.opening) return true;
  return previous.kind === ',' && (!group.fillsLines || column + token.text.length + 2 > MAX_LINE_WIDTH);
}

/** True if only comments follow the token. Needed because a lone spec may end without a semicolon. */
function isLastNonCommentToken(tokens: readonly Token[], index: number): boolean {
  let next = index + 1;
  while (tokens[next].kind === 'comment') next++;
  return tokens[next].kind === 'end';
}
