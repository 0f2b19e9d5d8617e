import type { ReviewGroup, Suggestion } from '../../protocol/review';
import { describeCovered } from '../../protocol/text-coverage';
import { textTable } from '../../results/export/results-table';
import { relatedForms } from '../../results/review/related-forms';
import type { ReviewedRun } from '../../results/review/reviewed-run';
import { formatCount, printJson, printLine } from './output';

interface OutputOptions {
  json?: true;
}

export function printReviewList(
  reviewed: ReviewedRun,
  { group, top, json }: OutputOptions & { group: ReviewGroup; top: number },
): void {
  const { counts, coverage } = reviewed.progress();
  const words = reviewed
    .list(group)
    .slice(0, top)
    .map((word) => reviewed.word(word));
  if (json) return printJson({ counts, coverage, words });
  const rows = words.map(({ word, frequency, gloss }) => [
    word,
    String(frequency ?? ''),
    gloss?.text ?? '',
    percentOf(gloss?.probability),
  ]);
  if (rows.length > 0) printLine(`${textTable([['word', 'count', 'gloss', ''], ...rows], [0, 2])}\n`);
  printLine(
    `${formatCount(counts.new, 'word')} to review, ${counts.same} that translate to themselves, ${counts.later} put off, ${counts.reviewed} reviewed.`,
  );
  if (coverage) printLine(describeCovered(coverage));
}

export function printReviewWord(reviewed: ReviewedRun, typed: string, { json }: OutputOptions): void {
  const [shown, related] = [reviewed.word(typed), relatedForms(reviewed, typed)];
  if (json) return printJson({ ...shown, related });
  const facts = {
    dictionary: shown.dictionary.join('; '),
    accepted: shown.accepted.join('; '),
    rejected: shown.rejected.join('; '),
    mark: shown.mark ?? '',
    note: shown.note,
    candidates: shown.candidates
      .map(({ gloss, probability }) => `${gloss} ${percentOf(probability)}`.trim())
      .join('; '),
    related: related.map(({ word, gloss }) => (gloss ? `${word}: ${gloss.text} (${gloss.source})` : word)).join('; '),
  };
  printLine(`${shown.word}  (${shown.status})`);
  for (const [name, text] of Object.entries(facts)) if (text !== '') printLine(`  ${name.padEnd(12)}${text}`);
}

export function printSuggestions(suggestions: readonly Suggestion[], { json }: OutputOptions): void {
  if (json) return printJson({ suggestions });
  if (suggestions.length === 0) return printLine('No unreviewed word has a candidate that probable.');
  printLine(
    textTable(
      suggestions.map(({ word, gloss, probability }) => [word, gloss, percentOf(probability)]),
      [0, 1],
    ),
  );
  printLine(
    `\nNothing is accepted yet. Add --yes to accept ${formatCount(suggestions.length, 'word')}; undo-batch withdraws them again.`,
  );
}

function percentOf(probability: number | undefined): string {
  return probability === undefined ? '' : `${Math.min(99, Math.round(100 * probability))}%`;
}
