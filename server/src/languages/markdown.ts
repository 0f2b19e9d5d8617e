import type { MarkupContent } from 'vscode-languageserver-types';
import type { FileAccess } from './file-access';

export function toMarkup(markdown: string): MarkupContent {
  return { kind: 'markdown', value: markdown };
}

/** Formats a path as code, with a note if the path does not exist. */
export function formatPath(path: string, files: FileAccess): string {
  return codeSpan(path) + (files.kindOf(path) === undefined ? ' (not found)' : '');
}

/** Shows any text literally: the fence is longer than any run of backticks in the text. */
export function codeSpan(text: string): string {
  const longestRun = longestRunOfBackticks(text);
  const fence = '`'.repeat(longestRun + 1);
  const padding = longestRun > 0 ? ' ' : '';
  return `${fence}${padding}${text.replace(/[\r\n]/g, ' ')}${padding}${fence}`;
}

export function codeBlock(text: string, languageId: string): string {
  const fence = '`'.repeat(Math.max(longestRunOfBackticks(text) + 1, 3));
  return `${fence}${languageId}\n${text}\n${fence}`;
}

/** Escapes user text so that nothing in it becomes a link, an image or markup. Keeps paragraph breaks. */
export function escapeMarkdown(text: string): string {
  return text.replace(/^[ \t]+/gm, '').replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

function longestRunOfBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
