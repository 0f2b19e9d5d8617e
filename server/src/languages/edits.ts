import type { Edit, Fix, Span } from './language-service';

export function replaceWith({ start, end }: Span, newText: string, title = `Change to ${newText}`): Fix {
  return { title, edits: [{ span: { start, end }, newText }] };
}

export function insertAt(offset: number, newText: string, title: string): Fix {
  return { title, edits: [createInsertion(offset, newText)] };
}

export function createInsertion(offset: number, newText: string): Edit {
  return { span: { start: offset, end: offset }, newText };
}

export function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/** Returns an edit that replaces `span` with `newText`, or no edit if the text is already the same. */
export function replaceIfChanged(text: string, span: Span, newText: string): Edit[] {
  return text.slice(span.start, span.end) === newText ? [] : [{ span, newText }];
}

export function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}
