import { range } from '../../../base/collections/ordering';
import { rowCountOf, SparseBuilder, transpose, type SparseMatrix } from '../../../base/collections/sparse-matrix';
import type { Vocabulary } from '../../../base/collections/vocabulary';
import type { ScoredList } from '../../../inputs/babel/scored-file';
import { wordLists, type RankedLists } from '../../similarity/ranked-lists';

/** Converts a `.scored` file's words to vocabulary ids. Drops words that are not in the vocabularies. May change `list.scores`. */
export function toRankedLists(list: ScoredList, foreign: Vocabulary, english: Vocabulary): RankedLists {
  const rowOfWord = new Int32Array(foreign.size).fill(-1);
  list.foreignClasses.forEach((words, row) => {
    for (const id of knownIds(words, foreign)) rowOfWord[id] = row;
  });
  const builder = new SparseBuilder(english.size);
  for (const words of list.englishClasses) {
    for (const word of words) {
      const id = english.idOf(word);
      if (id >= 0) builder.add(id, 1);
    }
    builder.endRow();
  }
  const members = builder.build();
  const { scores } = list;
  if (members.start.every((first, group) => first === group)) {
    replaceEach(scores.column, members.column);
    return { ...wordLists({ ...scores, columnCount: english.size }), rowOfWord };
  }
  const classes = transpose(members);
  const classOfEnglish = range(english.size).map((word) =>
    classes.start[word + 1] > classes.start[word] ? classes.column[classes.start[word]] : scores.columnCount,
  );
  const overlap = classOfEnglish.some((_, word) => classes.start[word + 1] - classes.start[word] > 1);
  return { ...(overlap ? wordLists(expandClasses(scores, members)) : { scores, members, classOfEnglish }), rowOfWord };
}

/** Expands class scores to word scores, for a list whose classes overlap. A word keeps its first score in each row. */
function expandClasses(scores: SparseMatrix, members: SparseMatrix): SparseMatrix {
  const expanded = new SparseBuilder(members.columnCount);
  const lastRowOf = new Int32Array(members.columnCount).fill(-1);
  for (let row = 0; row < rowCountOf(scores); row++) {
    for (let cell = scores.start[row]; cell < scores.start[row + 1]; cell++) {
      for (let i = members.start[scores.column[cell]]; i < members.start[scores.column[cell] + 1]; i++) {
        if (lastRowOf[members.column[i]] !== row) expanded.add(members.column[i], scores.value[cell]);
        lastRowOf[members.column[i]] = row;
      }
    }
    expanded.endRow();
  }
  return expanded.build();
}

function replaceEach(ids: Int32Array, newIds: Int32Array): void {
  for (let i = 0; i < ids.length; i++) ids[i] = newIds[ids[i]];
}

function knownIds(words: string[], vocabulary: Vocabulary): number[] {
  return words.map((word) => vocabulary.idOf(word)).filter((id) => id >= 0);
}
