import type { Problem } from '../base/problem';
import type { Finding, Source } from '../languages/language-service';

export function problemOf(
  { document, file }: Pick<Source, 'document' | 'file'>,
  { span, severity, code, message }: Finding,
): Problem {
  const { line, character } = document.positionAt(span.start);
  return { file, line: line + 1, column: character + 1, severity, code, message };
}
