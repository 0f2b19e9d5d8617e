/** The names of the files in a workspace that Babel wrote, for the checker that looks for them and the reader. */
export const wordLists = ['context', 'time', 'edit', 'aggmrr'] as const;
export const affixLists = ['context', 'time'] as const;
export const frequencyBins = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

export function listFileName(list: string, bin?: number): string {
  return bin === undefined ? `${list}.scored` : `${list}.${bin}.scored`;
}

export function burstFileNames(language: string): [foreign: string, english: string] {
  return [`burst.${language}.${language}`, `burst.${language}.en`];
}
