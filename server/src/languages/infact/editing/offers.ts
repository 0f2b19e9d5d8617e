import {
  InsertTextFormat,
  type CompletionItem,
  type CompletionItemKind,
  type Range,
} from 'vscode-languageserver-types';
import type { Constraints } from '../../../factory/declarations';
import { elementTypeOf, isListType } from '../../../factory/type-names';
import { suggestAgain } from '../../suggest-again';

/** A completion, before it is given its place. */
export interface Offer {
  label: string;
  kind: CompletionItemKind;
  detail?: string;
  /** Markdown. */
  documentation?: string;
  /** Snippet text that goes before and after the label. */
  prefix?: string;
  suffix?: string;
  /** Set where it leaves the cursor at a choice. */
  continues?: boolean;
}

type Typed = Constraints & { type: string | undefined };

/** Items are listed in the order of `index`. */
export function itemOf(offer: Offer, index: number, range: Range): CompletionItem {
  const { label, kind, detail, documentation, prefix = '', suffix, continues } = offer;
  return {
    label,
    kind,
    detail,
    documentation: documentation === undefined ? undefined : { kind: 'markdown', value: documentation },
    sortText: String(index).padStart(5, '0'),
    insertTextFormat: suffix === undefined ? InsertTextFormat.PlainText : InsertTextFormat.Snippet,
    textEdit: { range, newText: suffix === undefined ? label : `${prefix}${escapeSnippet(label)}${suffix}` },
    command: continues ? suggestAgain : undefined,
  };
}

/** A snippet's tab stop, inside the quotes or braces that the type needs. */
export function holeFor({ type = '' }: Typed, stop: number): string {
  if (isListType(type)) return `{$${stop}}`;
  return type === 'string' ? `"$${stop}"` : `$${stop}`;
}

/** Whether there is a list of values to choose from. */
export function opensList({ type, choices, isFile }: Typed): boolean {
  if (type === undefined) return false;
  return choices !== undefined || isFile === true || !['int', 'double', 'string'].includes(elementTypeOf(type));
}

export function escapeSnippet(text: string): string {
  return text.replace(/[$}\\]/g, '\\$&');
}
