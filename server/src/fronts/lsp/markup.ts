import { MarkupContent, MarkupKind } from 'vscode-languageserver/node';

const codeBlock = /^(?<fence>`{3,})[\w-]*\n(?<block>[^]*?)\n\k<fence>$/;
const codeSpan = /(?<ticks>`+)(?<span>.*?[^`])\k<ticks>(?!`)/;
const escape = /\\(?<escaped>[!-/:-@[-`{-~])/;
const bold = /\*\*/;
const markup = new RegExp([codeBlock, codeSpan, escape, bold].map(({ source }) => source).join('|'), 'gm');

/** Converts Markdown to plain text, unless the editor lists Markdown in `formats`. */
export function toSupportedFormat<Content>(
  formats: MarkupKind[] | undefined,
  content: Content,
): Content | MarkupContent {
  if (!MarkupContent.is(content) || content.kind === MarkupKind.PlainText) return content;
  if (formats?.includes(MarkupKind.Markdown)) return content;
  return { kind: MarkupKind.PlainText, value: withoutMarkup(content.value) };
}

/** Handles only the Markdown that the language services produce. */
function withoutMarkup(markdown: string): string {
  return markdown.replace(markup, (...match: unknown[]) => {
    const { block, ticks, span, escaped } = match.at(-1) as Partial<Record<string, string>>;
    // Only a span that contains backticks is padded with spaces.
    return block ?? (ticks === '`' ? span : span?.slice(1, -1)) ?? escaped ?? '';
  });
}
