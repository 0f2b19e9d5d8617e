import { replaceIfChanged, lineEndOf } from '../edits';
import type { Edit } from '../language-service';
import type { ConfigModel } from './model';
import type { Line } from './parse';

/** Formats as `key=value` with no spaces, one space before a comment, and no consecutive blank lines. */
export function formatConfig({ source, lines }: ConfigModel): Edit[] {
  if (lines.some(hasSyntaxError)) return [];
  const text = source.document.getText();
  const lineEnd = lineEndOf(text);
  const printed = lines.map(printLine);
  const last = printed.findLastIndex((each) => each !== '');
  return lines.flatMap((line, index) => {
    const isKept = printed[index] !== '' || (index < last && Boolean(printed[index - 1]));
    return replaceIfChanged(text, { start: line.start, end: line.end }, isKept ? printed[index] + lineEnd : '');
  });
}

function hasSyntaxError({ settings }: Line): boolean {
  // Removing the space before a leading comma or semicolon could change where the next setting starts.
  return (
    settings.length > 1 ||
    settings.some(({ key, equals, value }) => key.text === '' || equals.text === '' || /^[,;]/.test(value.text))
  );
}

function printLine({ settings, tokens }: Line): string {
  const comments = tokens.filter(({ kind }) => kind === 'comment').map(({ text }) => text);
  return [...settings.map(({ key, value }) => `${key.text}=${value.text}`), ...comments].join(' ');
}
