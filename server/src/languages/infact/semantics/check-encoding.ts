import type { FileAccess, EncodingTrait } from '../../file-access';
import type { Finding } from '../../language-service';
import { createFinding } from '../findings';
import type { SourceFile } from '../syntax/source-file';
import { isComment, type Token } from '../syntax/tokenize';

const encodingWarnings: Partial<Record<EncodingTrait, string>> = {
  gzip: 'C++ does not unpack gzip. Save the file uncompressed.',
  'utf-16': 'C++ cannot read UTF-16. Save the file as UTF-8, without a byte-order mark.',
  'utf-8-mark': 'C++ reads the byte-order mark as part of the first word. Save the file as UTF-8 without one.',
};

/** Warns if the C++ interpreter, which reads raw bytes, would misread the file's encoding or line endings. */
export function checkEncoding(source: SourceFile, files: FileAccess): Finding[] {
  const traits = files.traitsOf?.(source.file) ?? [];
  const start = { start: 0, end: 0 };
  const findings = traits
    .flatMap((trait) => encodingWarnings[trait] ?? [])
    .map((message) => createFinding('misread-encoding', start, message));
  const comment = findCommentThatHidesCode(source, traits);
  if (comment === undefined) return findings;
  const message = 'C++ ends a comment only at LF, so it skips the code after this one. Save the file with LF or CRLF.';
  return [...findings, createFinding('misread-line-end', comment, message)];
}

function findCommentThatHidesCode({ text, tree }: SourceFile, traits: readonly EncodingTrait[]): Token | undefined {
  const hasLoneCr = /\r(?!\n)/.test(text);
  // An editor converts CR line endings when it loads a file, so only the saved file shows them.
  const isConverted = !hasLoneCr && traits.includes('cr-line-ends');
  if (!(hasLoneCr || isConverted) || tree.statements.length === 0) return undefined;
  let open: Token | undefined;
  let previousEnd = 0;
  for (const token of tree.tokens) {
    if (!isConverted && text.slice(previousEnd, token.start).includes('\n')) open = undefined;
    if (token.kind === 'comment') open ??= token;
    else if (open && !isComment(token) && token.kind !== 'end') return open;
    previousEnd = token.end;
  }
  return undefined;
}
