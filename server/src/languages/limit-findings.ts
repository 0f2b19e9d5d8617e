import type { FileFinding, Finding } from './language-service';
import { languageLimits } from './limits';

/**
 * Removes duplicates and limits the number of findings. The limit is per severity, so that warnings cannot hide errors.
 * The first finding over the limit is replaced by a notice that there are more.
 */
export function limitFindings(all: Iterable<FileFinding>): FileFinding[] {
  const distinct = new Map<string, FileFinding>();
  const counts = { error: 0, warning: 0, hint: 0 };
  for (const { source, finding } of all) {
    if (counts[finding.severity] > languageLimits.findings) continue;
    const key = `${source.file}\0${finding.span.start}\0${finding.message}`;
    if (distinct.has(key)) continue;
    const isOverLimit = ++counts[finding.severity] > languageLimits.findings;
    distinct.set(key, { source, finding: isOverLimit ? createTruncationNotice(finding) : finding });
  }
  return [...distinct.values()];
}

/** Shortens a long message by removing the middle, which is where the user's text appears. */
export function limitMessage(message: string): string {
  if (message.length <= languageLimits.messageLength) return message;
  const half = languageLimits.messageLength / 2;
  return `${message.slice(0, half)}…${message.slice(1 - half)}`.toWellFormed();
}

function createTruncationNotice({ span, severity }: Finding): Finding {
  const message = `There are more than ${languageLimits.findings} ${severity}s. Those from here on are not shown.`;
  return { span, severity, code: 'too-many-problems', message, fixes: [] };
}
