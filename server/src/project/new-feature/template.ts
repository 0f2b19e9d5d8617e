import { portableName } from '../../base/files/windows-names';

export const typingsName = 'rerank.d.ts';

/** `StemLength` is in `stem-length.factory.ts`, and `IDFRatio` in `idf-ratio.factory.ts`. */
export function fileNameOf(name: string): string {
  const words = name.split(/_+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
  return portableName(`${words.join('-').toLowerCase()}.factory.ts`);
}

/** The source of a working example feature, and the position where the body of its `score` method starts. */
export function featureTemplate(name: string): { text: string; line: number; column: number } {
  const head = `/// <reference path="./${typingsName}" />

/**
 * How alike two words are in length and in frequency.
 * @factory Feature
 */
export class ${name} implements Feature {
  constructor(
    // Injected, as a SeedDictionary, a Language or a Logger would be.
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
  const lines = head.split('\n');
  return { text: head + rest, line: lines.length, column: lines[lines.length - 1].length + 1 };
}
