import { portableName } from '../../base/files/windows-names';
import type { FeatureTemplate } from '../../protocol/new-feature';
import { sampleFeatures } from './sample-features';

export const typingsName = 'rerank.d.ts';

/** `StemLength` is in `stem-length.factory.ts`, and `IDFRatio` in `idf-ratio.factory.ts`. */
export function fileNameOf(name: string): string {
  const words = name.split(/_+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
  return portableName(`${words.join('-').toLowerCase()}.factory.ts`);
}

/** The source of a working feature called `name`, and the position where editing starts. */
export function featureTemplate(
  name: string,
  template: FeatureTemplate,
): { text: string; line: number; column: number } {
  const [head, rest] = template === 'blank' ? blankFeature(name) : sampleFeature(name, sampleFeatures[template]);
  const lines = head.split('\n');
  return { text: head + rest, line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** Splits the source at the first row of its table or list of columns. */
function sampleFeature(name: string, source: string): [head: string, rest: string] {
  const text = source.replace(/(?<=^export function )\w+/m, () => name);
  const start = text.search(/(?<=\[\n +)\S/);
  return [text.slice(0, start), text.slice(start)];
}

/** Splits the source where the body of `score` starts. */
function blankFeature(name: string): [head: string, rest: string] {
  const head = `/// <reference path="./${typingsName}" />

/**
 * How alike two words are in length and in frequency.
 * @factory Feature
 */
export class ${name} implements Feature {
  constructor(
    // Injected, as a SeedDictionary, a Concordance or a Logger would be.
    private counts: CorpusCounts,
    /** The higher it is, the closer a match must be to count. */
    private power = 1.0,
  ) {}

  score(word: string, candidate: string): number {
    `;
  const rest = `const { foreign, english } = this.counts;
    const lengths = ratio(word.length, candidate.length);
    const frequencies = ratio(
      foreign.count(word) / foreign.total,
      english.count(candidate) / english.total,
    );
    return (lengths * frequencies) ** this.power;
  }
}

/** The smaller over the larger, from 0 to 1. */
function ratio(first: number, second: number): number {
  return first > 0 && second > 0 ? Math.min(first / second, second / first) : 0;
}
`;
  return [head, rest];
}
