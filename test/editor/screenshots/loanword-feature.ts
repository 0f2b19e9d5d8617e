/** The code in the picture of Try. */
export const loanwordFeature = String.raw`/// <reference path="./rerank.d.ts" />

/**
 * How alike the word is to the candidate, spelled as a loan.
 * @factory Feature
 */
export class Loanword implements Feature {
  score(word: string, candidate: string): number {
    const ours = trigrams(word);
    const theirs = trigrams(respell(candidate));
    const shared = ours.filter((each) => theirs.includes(each));
    const longest = Math.max(ours.length, theirs.length);
    return (shared.length / longest) ** 2;
  }
}

/** Indonesian writes "activity" as "aktivitas". */
function respell(english: string): string {
  return english
    .replace(/[ts]ion$/, 'si')
    .replace(/ty$/, 'tas')
    .replace(/ive$/, 'if')
    .replace(/c(?=[eiy])/g, 's')
    .replace(/ch?|q/g, 'k')
    .replace(/ph/g, 'f')
    .replace(/th/g, 't')
    .replace(/x/g, 'ks')
    .replace(/y/g, 'i')
    .replace(/(.)\1/g, '$1')
    .replace(/e$/, '');
}

function trigrams(word: string): string[] {
  return [...word].map((_, at) => word.slice(at, at + 3));
}
`;
