import type {
  ChangedLine,
  ChangedWord,
  Comparison,
  Direction,
  PairedResult,
  SetupChanges,
} from '../../protocol/analysis';
import { describeObstacle, describeScope, verdictOf } from '../../protocol/comparison-wording';
import { formatSignedChange } from '../../protocol/signed-change';
import type { Metric } from '../../protocol/statistics';
import { count, percent, textTable } from '../export/results-table';

/** A result with the words whose ranks changed the most. */
export interface ListedResult extends PairedResult {
  changedWords: Record<Direction, ChangedWord[]>;
}

export interface ListedComparison extends Comparison {
  results: ListedResult[];
}

export function formatComparison(comparison: ListedComparison): string {
  return [
    ...formatLabels(comparison.runs),
    ...formatSetup(comparison.setup),
    describeObstacle(comparison) ?? [],
    ...comparison.results.flatMap((result) => [
      describeScope(result, comparison),
      formatMetrics(result),
      formatWords(result, 'gained'),
      formatWords(result, 'lost'),
    ]),
  ]
    .flat()
    .join('\n\n');
}

function formatLabels({ before, after }: Comparison['runs']): string[] {
  if (before.label === undefined && after.label === undefined) return [];
  // A record may have been edited, and a terminal would interpret its control characters.
  const show = (label = '(no name)'): string => label.replace(/\p{Cc}/gu, '\uFFFD');
  return [`Before: ${show(before.label)}\nAfter:  ${show(after.label)}`];
}

function formatSetup(setup: SetupChanges | null): string[] {
  if (!setup) return ['A run has no record of its settings, so they cannot be compared.'];
  const { settings, features, sources, inputs } = setup;
  const sections = Object.entries({
    Settings: settings.map(({ name, before, after }) => `${name}: ${before ?? '(not set)'} -> ${after ?? '(not set)'}`),
    Features: [...features.removed.map((name) => `- ${name}`), ...features.added.map((name) => `+ ${name}`)],
    'Input files': inputs.map(({ file, change }) => `${file}: ${change}`),
    ...Object.fromEntries(sources.map(({ file, lines }) => [`Lines of ${file}`, lines.map(formatLine)])),
  }).filter(([, lines]) => lines.length > 0);
  if (sections.length === 0) return ['The runs have the same settings and input files.'];
  return sections.map(([heading, lines]) => [heading, ...lines].join('\n  '));
}

function formatLine({ change, line, text }: ChangedLine): string {
  return `${change === 'added' ? '+' : '-'} ${line}: ${text}`;
}

const metricNames: Record<Metric, string> = { top1: 'top-1', top10: 'top-10', top100: 'top-100', mrr: 'MRR' };

function formatMetrics({ scope, before, after, change }: PairedResult): string {
  const rows = (Object.keys(metricNames) as Metric[]).map((metric) => {
    const show = (value: number): string => (metric === 'mrr' ? value.toFixed(3) : percent(value));
    const signed = (value: number): string =>
      metric === 'mrr' ? formatSignedChange(value, 3) : formatSignedChange(100 * value, 1);
    const { value, low, high } = change[metric];
    const figures = [show(before[metric]), show(after[metric]), signed(value), `${signed(low)} to ${signed(high)}`];
    return [metricNames[metric], ...figures, verdictOf(change[metric]).text];
  });
  return textTable([[scope, 'before', 'after', 'change', '95% interval', ''], ...rows], [0, 5]);
}

function formatWords(result: ListedResult, direction: Direction): string {
  const listed = result.changedWords[direction];
  const sideOf = ({ rank, best }: ChangedWord['after']): string =>
    `${rank === null ? 'not found' : `#${rank}`} (${best ?? '-'})`;
  const lines = listed.map(({ word, before, after }) => `${word}: ${sideOf(before)} -> ${sideOf(after)}`);
  const more = result[direction] - listed.length;
  const heading = `Words that ${direction}: ${count(result[direction])}`;
  return [heading, ...lines, ...(more > 0 ? [`and ${count(more)} more`] : [])].join('\n  ');
}
