import {
  InsertTextFormat,
  type CompletionItem,
  type CompletionItemKind,
  type Range,
} from 'vscode-languageserver-types';
import type { Constraints } from '../../../factory/declarations';
import { elementTypeOf, isListType } from '../../../factory/type-names';
import { toMarkup } from '../../markdown';
import { suggestAgain } from '../../suggest-again';

/** A completion item without its range and sort order. */
export interface Suggestion {
  label: string;
  kind: CompletionItemKind;
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** Snippet text that goes before and after the label. */
  prefix?: string;
  suffix?: string;
  /** True to reopen the completion list after this item is accepted. */
  reopensList?: boolean;
}

type Typed = Constraints & { type: string | undefined };

/** Items are listed in the order of `index`. */
export function toCompletionItem(suggestion: Suggestion, index: number, range: Range): CompletionItem {
  const { label, kind, detail, documentation, prefix = '', suffix, reopensList } = suggestion;
  return {
    label,
    kind,
    detail,
    documentation: documentation === undefined ? undefined : toMarkup(documentation),
    sortText: String(index).padStart(5, '0'),
    insertTextFormat: suffix === undefined ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
    textEdit: { range, newText: suffix === undefined ? label : `${prefix}${escapeSnippet(label)}${suffix}` },
    command: reopensList ? suggestAgain : undefined,
  };
}

/** Returns a snippet tab stop, inside the quotes or braces that the type needs. */
export function createTabStop({ type = '' }: Typed, stop: number): string {
  if (isListType(type)) return `{$${stop}}`;
  return type === 'string' ? `"$${stop}"` : `$${stop}`;
}

/** True if completion can suggest values for the type. */
export function hasSuggestions({ type, choices, isFile }: Typed): boolean {
  if (type === undefined) return false;
  return choices !== undefined || isFile === true || !['int', 'double', 'string'].includes(elementTypeOf(type));
}

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}
